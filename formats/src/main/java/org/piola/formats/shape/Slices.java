package org.piola.formats.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures in a folder, in the order in which a person would count them. */
public final class Slices {
    /** Hidden files are left out, such as the "._slice1.png" that a Mac adds to a copy. */
    private static final List<Pattern> KINDS = Stream.of("png|tiff?", "bmp", "jpe?g")
            .map(endings -> Pattern.compile("[^.].*\\.(" + endings + ")", Pattern.DOTALL))
            .toList();

    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    /** A name's last number, and what stands before it. */
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]{1,15})[^0-9]*", Pattern.DOTALL);

    private Slices() {}

    /** The slices of a folder, or else the one file itself. Only the commonest kind counts, so a preview is left out. */
    public static List<Path> filesOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.sorted(
                            Comparator.comparing(Slices::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
            return KINDS.stream()
                    .map(kind -> files.stream()
                            .filter(file -> kind.matcher(name(file)).matches())
                            .toList())
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }
    }

    /** Refuses a series whose numbers mostly rise by one step, and somewhere by more: the shape would be distorted. */
    static List<Path> withoutGaps(List<Path> files) throws ShapeException {
        long[] steps = IntStream.range(1, files.size())
                .mapToLong(i -> step(files.get(i - 1), files.get(i)))
                .toArray();
        long least = Arrays.stream(steps).filter(step -> step > 0).min().orElse(0);
        boolean regular = 2 * Arrays.stream(steps).filter(step -> step == least).count() >= steps.length;
        for (int i = 0; regular && i < steps.length; i++) {
            if (steps[i] > least) {
                throw new ShapeException(
                        "lacks a slice between " + files.get(i).getFileName() + " and "
                                + files.get(i + 1).getFileName(),
                        "Add it, or number the slices evenly if none is missing.");
            }
        }
        return files;
    }

    /** Returns 0 for two files that are not of one numbered series. */
    private static long step(Path file, Path next) {
        Matcher first = NUMBERED.matcher(name(file));
        Matcher second = NUMBERED.matcher(name(next));
        return first.matches() && second.matches() && first.group(1).equals(second.group(1))
                ? Long.parseLong(second.group(2)) - Long.parseLong(first.group(2))
                : 0;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Puts each number's length before it, so that 2 comes before 10. */
    private static String sortKey(Path file) {
        return DIGITS.matcher(name(file))
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }
}
