package org.piola.formats.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures in a folder, in the order in which a person would count them. */
public final class Slices {
    /** Hidden files are left out, such as the "._slice1.png" that a Mac adds to a copy. */
    private static final List<Pattern> KINDS = Stream.of("png|tiff?", "bmp", "jpe?g")
            .map(endings -> Pattern.compile("[^.].*\\.(" + endings + ")", Pattern.DOTALL))
            .toList();

    /** What microscopes put before the number of a channel or a frame. */
    private static final Pattern OTHER_AXIS =
            Pattern.compile("(?:.*\\P{L})?(c|ch|channel|w|t|time|frame)[-_ ]?", Pattern.DOTALL);

    /** Positions that were rounded for a name differ by up to this many of their least step. */
    private static final double ROUNDED_STEP = 1.5;

    private Slices() {}

    /** The slices of a folder, or else the one file itself. Only the commonest kind counts, so a preview is left out. */
    public static List<Path> filesOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.sorted().toList();
            return named(KINDS.stream()
                            .map(kind -> files.stream()
                                    .filter(file -> kind.matcher(SliceName.lowerCase(file))
                                            .matches())
                                    .toList())
                            .max(Comparator.comparingInt(List::size))
                            .orElseThrow())
                    .stream()
                    .map(SliceName::file)
                    .toList();
        }
    }

    /** In order. Dashes are signs if that leaves fewer kinds of name, and points are decimal unless the names count without them. */
    private static List<SliceName> named(List<Path> files) {
        boolean hasSigns = kinds(sorted(files, true, true)) < kinds(sorted(files, false, true));
        List<SliceName> whole = sorted(files, hasSigns, false);
        List<SliceName> decimal = sorted(files, hasSigns, true);
        boolean hasTwins = IntStream.range(1, files.size())
                .anyMatch(i -> decimal.get(i - 1).compareTo(decimal.get(i)) == 0);
        boolean counts = varying(whole).size() == 1
                && Arrays.stream(steps(whole)).allMatch(step -> step == 1)
                && decimal.stream().flatMap(name -> name.numbers().stream()).allMatch(number -> number.signum() >= 0);
        return hasTwins || counts ? whole : decimal;
    }

    private static List<SliceName> sorted(List<Path> files, boolean hasSigns, boolean hasFractions) {
        return files.stream()
                .map(file -> SliceName.of(file, hasSigns, hasFractions))
                .sorted()
                .toList();
    }

    private static long kinds(List<SliceName> names) {
        return names.stream().map(SliceName::texts).distinct().count();
    }

    /** Which of their numbers count the names. */
    private static List<Integer> varying(List<SliceName> names) {
        return IntStream.range(1, names.size())
                .mapToObj(i -> names.get(i - 1).firstDifference(names.get(i)))
                .filter(at -> at >= 0)
                .distinct()
                .toList();
    }

    private static double[] steps(List<SliceName> names) {
        return IntStream.range(1, names.size())
                .mapToDouble(i -> names.get(i - 1).stepTo(names.get(i)))
                .toArray();
    }

    /** Refuses several channels or frames, and numbers that mostly rise by one step and somewhere by more. The shape would be distorted. */
    static List<Path> ofOneSeries(List<Path> files) throws ShapeException {
        List<SliceName> names = named(files);
        List<Integer> varying = varying(names);
        for (int i = 1; i < names.size() && varying.size() > 1; i++) {
            int at = names.get(i - 1).firstDifference(names.get(i));
            if (at >= 0 && OTHER_AXIS.matcher(names.get(i).texts().get(at)).matches()) {
                throw new ShapeException(
                        "holds several channels or frames, as in " + pair(names, i),
                        "Put the slices of the one that shows the part in a folder of their own.");
            }
        }
        double[] steps = steps(names);
        double least = Arrays.stream(steps).filter(step -> step > 0).min().orElse(0);
        boolean regular = 2
                        * Arrays.stream(steps)
                                .filter(step -> step > 0 && step <= ROUNDED_STEP * least)
                                .count()
                >= steps.length;
        for (int i = 0; regular && i < steps.length; i++) {
            if (steps[i] > ROUNDED_STEP * least) {
                throw new ShapeException(
                        "lacks a slice between " + pair(names, i + 1),
                        "Add it, or number the slices evenly if none is missing.");
            }
        }
        return files;
    }

    private static String pair(List<SliceName> names, int second) {
        return names.get(second - 1).file().getFileName() + " and "
                + names.get(second).file().getFileName();
    }
}
