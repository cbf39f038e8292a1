package org.piola.formats.shape;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the header of a NRRD file, and the segments that 3D Slicer notes in it. */
final class Nrrd {
    private static final Pattern FIELD = Pattern.compile("([^#:][^:]*):=?(.*)");
    private static final Pattern DIRECTION = Pattern.compile("none|\\([^()]*\\)", Pattern.CASE_INSENSITIVE);
    private static final int MAX_AXES = 16;

    private final Path file;
    private final TextHeader header;
    private final int[] sizes;

    private Nrrd(Path file) throws IOException, ShapeException {
        this.file = file;
        header = new TextHeader(file, String::isEmpty);
        for (String line : header.lines()) {
            Matcher field = FIELD.matcher(line);
            if (field.matches()) {
                // A user's own key, as in "type:=bone", is none of the format's fields.
                header.put((line.startsWith(":=", field.end(1)) ? "=" : "") + field.group(1), field.group(2));
            }
        }
        sizes = header.sizes((int) header.whole("dimension", 0, 2, MAX_AXES), "sizes");
    }

    static ScanHeader read(Path file) throws IOException, ShapeException {
        return new Nrrd(file).scan();
    }

    private ScanHeader scan() throws IOException, ShapeException {
        List<Interleaving.Axis> axes = axes();
        int[] spatial = IntStream.range(0, sizes.length)
                .filter(axis -> axes.get(axis).kind() == Interleaving.Kind.SPACE)
                .toArray();
        if (spatial.length < 2
                || spatial.length > 3
                || axes.stream().map(Interleaving.Axis::kind).distinct().count() <= sizes.length - spatial.length) {
            throw ShapeException.damagedHeader(
                    "axes other than two or three of space, one of channels and one of time");
        }
        String space = header.text("space")
                .orElse("")
                .toUpperCase(Locale.ROOT)
                .replaceFirst("-TIME$", "")
                .replaceFirst("^(RIGHT|LEFT)-(ANTERIOR|POSTERIOR)-SUPERIOR$", "$1$2S")
                .replaceAll("IGHT(?=[AP])|EFT(?=[AP])|NTERIOR|OSTERIOR", "");
        VoxelAxes placed =
                header.text("space directions").isPresent() ? byDirections(spatial.length, space) : bySpacings(spatial);
        // A part in a left-handed space would be its own mirror image.
        boolean isLeftHanded = space.equals("LAS") || space.equals("3D-LEFT-HANDED");
        return new ScanHeader(
                new Interleaving(axes),
                isLeftHanded ? placed.mirrored(Set.of(0), new Vertex(0, 0, 0)) : placed,
                space.matches("[RL]AS") ? "RAS" : space.equals("LPS") ? space : "",
                samples(),
                segments(),
                List.of());
    }

    private List<Interleaving.Axis> axes() throws ShapeException {
        List<String> kinds = words("kinds");
        List<String> directions = header.text("space directions").stream()
                .flatMap(text -> DIRECTION.matcher(text).results())
                .map(MatchResult::group)
                .toList();
        if (header.text("space directions").isPresent() && directions.size() != sizes.length) {
            throw header.fault("space directions");
        }
        List<Interleaving.Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < sizes.length; axis++) {
            boolean isSpatial = directions.isEmpty()
                    ? kinds.get(axis).matches("domain|space|none|\\?*")
                    : directions.get(axis).startsWith("(");
            axes.add(new Interleaving.Axis(
                    isSpatial
                            ? Interleaving.Kind.SPACE
                            : kinds.get(axis).equals("time") ? Interleaving.Kind.FRAME : Interleaving.Kind.CHANNEL,
                    sizes[axis]));
        }
        return axes;
    }

    /** One for each axis, which is empty if the field is missing. */
    private List<String> words(String name) throws ShapeException {
        List<String> words = header.text(name)
                .map(text -> List.of(text.toLowerCase(Locale.ROOT).split("\\s+")))
                .orElse(Collections.nCopies(sizes.length, ""));
        if (words.size() != sizes.length) {
            throw header.fault(name);
        }
        return words;
    }

    private VoxelAxes byDirections(int spatial, String space) throws ShapeException {
        int parts = (int) header.whole("space dimension", space.isEmpty() ? spatial : 3, 2, 3);
        double[] directions =
                header.numbers(spatial * parts, "space directions").orElseThrow();
        double[] origin = header.numbers(parts, "space origin").orElse(new double[parts]);
        IntFunction<Vertex> step = index -> Vertex.of(axis -> axis < parts ? directions[index * parts + axis] : 0);
        return VoxelAxes.of(
                Vertex.of(axis -> axis < parts ? origin[axis] : 0),
                List.of(step.apply(0), step.apply(1), spatial == 3 ? step.apply(2) : new Vertex(0, 0, 1)));
    }

    /** The older way. An axis begins at the side of its first voxel, unless it says that it begins at the centre. */
    private VoxelAxes bySpacings(int[] spatial) throws ShapeException {
        double[] unknown =
                DoubleStream.generate(() -> Double.NaN).limit(sizes.length).toArray();
        double[] spacings = header.numbers(sizes.length, "spacings").orElse(unknown);
        double[] least = header.numbers(sizes.length, "axis mins").orElse(unknown);
        double[] most = header.numbers(sizes.length, "axis maxs").orElse(unknown);
        List<String> centres = words(header.text("centers").isPresent() ? "centers" : "centerings");
        double[] steps = {1, 1, 1};
        double[] first = new double[3];
        for (int index = 0; index < spatial.length; index++) {
            int axis = spatial[index];
            double margin = centres.get(axis).equals("node") ? 0 : 0.5;
            steps[index] = DoubleStream.of(
                            spacings[axis], (most[axis] - least[axis]) / (sizes[axis] - 1 + 2 * margin), 1)
                    .filter(step -> !Double.isNaN(step))
                    .findFirst()
                    .orElseThrow();
            first[index] = Double.isNaN(least[axis]) ? 0 : least[axis] + margin * steps[index];
        }
        return VoxelAxes.of(Vertex.of(axis -> first[axis]), VoxelAxes.straight(index -> steps[index]));
    }

    private Samples samples() throws IOException, ShapeException {
        SampleType type = SampleType.named(header.required("type"));
        Samples.Encoding encoding = switch (header.required("encoding").toLowerCase(Locale.ROOT)) {
            case "raw" -> Samples.Encoding.RAW;
            case "txt", "text", "ascii" -> Samples.Encoding.TEXT;
            case "gz", "gzip" -> Samples.Encoding.GZIP;
            case "bz2", "bzip2" -> Samples.Encoding.BZIP2;
            default ->
                throw new ShapeException(
                        "has the encoding " + TextHeader.quote(header.required("encoding")),
                        "Save it as raw, text, gzip or bzip2.");
        };
        String endian = type.bytes == 1 || encoding == Samples.Encoding.TEXT
                ? "little"
                : header.required("endian").toLowerCase(Locale.ROOT);
        if (!endian.matches("little|big")) {
            throw header.fault("endian");
        }
        boolean isDetached = header.text("data file").isPresent();
        Path data = isDetached ? header.dataFile("data file") : file;
        long skipped =
                header.whole("byte skip", 0, encoding == Samples.Encoding.RAW ? Samples.AT_END : 0, Integer.MAX_VALUE);
        long start =
                afterLines(data, isDetached ? 0 : header.end(), header.whole("line skip", 0, 0, Integer.MAX_VALUE));
        return new Samples(
                data,
                skipped == Samples.AT_END ? skipped : start,
                encoding,
                Math.max(0, skipped),
                type,
                endian.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                1,
                0);
    }

    private static long afterLines(Path data, long from, long lines) throws IOException {
        long position = from;
        if (lines > 0) {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(data))) {
                in.skipNBytes(Math.min(from, Files.size(data)));
                for (long passed = 0, next = 0; passed < lines && next >= 0; position++) {
                    next = in.read();
                    passed += next == '\n' ? 1 : 0;
                }
            }
        }
        return position;
    }

    /** Before version 4.11, Slicer gave each segment a layer of its own, and the value 1. */
    private List<ScanHeader.Segment> segments() throws ShapeException {
        List<ScanHeader.Segment> segments = new ArrayList<>();
        for (int index = 0;
                header.text("=Segment" + index + "_ID", "=Segment" + index + "_Name")
                        .isPresent();
                index++) {
            String key = "=Segment" + index + "_";
            segments.add(new ScanHeader.Segment(
                    header.text(key + "Name", key + "ID").orElseThrow(),
                    header.whole(key + "LabelValue", 1, Integer.MIN_VALUE, Integer.MAX_VALUE),
                    (int) header.whole(
                            key + "Layer",
                            header.text(key + "LabelValue").isPresent() ? 0 : index,
                            0,
                            Short.MAX_VALUE)));
        }
        return segments;
    }
}
