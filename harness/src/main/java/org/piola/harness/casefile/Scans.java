package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Place;
import org.piola.formats.shape.Scan;
import org.piola.formats.shape.ShapeException;
import org.piola.kernel.geometry.Vector;

/** The scans that a case names, which may give it its box. Their mistakes are reported where their shapes are read. */
final class Scans {
    /** The endings of their files, by which one that cannot be opened is known. */
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(nii|nii\\.gz|hdr|nrrd|nhdr|mha|mhd|dcm)");

    private final List<Scan.Extent> extents = new ArrayList<>();
    private boolean hasFaulty;
    private int slices;

    Scans(Node toml, Findings findings) {
        Section quiet = new Section("", new Node.Keys(toml.keys()), Place.WHOLE_FILE, new Findings(findings.file()));
        Set<String> spaces = new HashSet<>();
        for (Section section : Stream.of("material", "hole")
                .flatMap(kind -> quiet.sections(kind).stream())
                .toList()) {
            Optional<Scan> scan = section.optional("image").flatMap(Value::file).flatMap(this::open);
            if (scan.isPresent()) {
                extents.add(scan.get()
                        .extent(section.optional("scale")
                                .flatMap(Value::positive)
                                .orElse(1.0)));
                slices = Math.max(slices, scan.get().slices());
                if (!scan.get().space().isEmpty() && spaces.add(scan.get().space()) && spaces.size() > 1) {
                    findings.warn(
                            section.place(),
                            "the case has scans in both RAS and LPS coordinates, whose x and y point opposite ways",
                            "If they show one body, save them all in one format.");
                }
            }
        }
    }

    private Optional<Scan> open(Path file) {
        try {
            Optional<Scan> scan = Scan.open(file);
            hasFaulty |= scan.isEmpty() && NAME.matcher(file.toString()).matches();
            return scan;
        } catch (ShapeException e) {
            hasFaulty = true;
            return Optional.empty();
        }
    }

    boolean areNamed() {
        return hasFaulty || !extents.isEmpty();
    }

    /** Those of a case whose domain does not tell. */
    int dimensions() {
        return hasFaulty || slices > 1 ? 3 : 2;
    }

    /** The box round them all, unless one is faulty. */
    Optional<Scan.Extent> extent(int dimensions) {
        return hasFaulty || extents.isEmpty()
                ? Optional.empty()
                : Optional.of(new Scan.Extent(
                        corner(
                                dimensions,
                                axis -> extents.stream()
                                        .mapToDouble(extent -> extent.least().get(axis))
                                        .min()
                                        .orElseThrow()),
                        corner(
                                dimensions,
                                axis -> extents.stream()
                                        .mapToDouble(extent -> extent.most().get(axis))
                                        .max()
                                        .orElseThrow()),
                        extents.stream().mapToDouble(Scan.Extent::finest).min().orElseThrow()));
    }

    private static Vector corner(int dimensions, IntToDoubleFunction coordinate) {
        return Vector.of(IntStream.range(0, dimensions).mapToDouble(coordinate).toArray());
    }
}
