package org.piola.formats.shape;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;

/** The lines at the start of a NRRD or MetaImage file, and the fields that its reader finds in them. */
final class TextHeader {
    private static final int MAX_BYTES = 1 << 22;
    private static final int MAX_QUOTED = 40;

    private final Path file;
    private final Map<String, String> fields = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private long end;

    /** Reads up to a last line, or to the end of the file. */
    TextHeader(Path file, Predicate<String> isLast) throws IOException, ShapeException {
        this.file = file;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int next = 0; next >= 0; ) {
                next = in.read();
                if (++end > MAX_BYTES) {
                    throw ShapeException.damagedHeader("more than " + Numbers.bytes(MAX_BYTES));
                } else if (next >= 0 && next != '\n') {
                    line.write(next);
                } else {
                    String text = line.toString(StandardCharsets.UTF_8)
                            .replace("\uFEFF", "")
                            .strip();
                    line.reset();
                    lines.add(text);
                    next = isLast.test(text) ? -1 : next;
                }
            }
        }
    }

    static String quote(String text) {
        return "'" + text.substring(0, Math.min(MAX_QUOTED, text.length())).replaceAll("\\p{Cc}", " ") + "'";
    }

    List<String> lines() {
        return lines;
    }

    /** Where the bytes after it begin. */
    long end() {
        return end;
    }

    /** Case and spaces in a name do not count. */
    void put(String name, String value) {
        fields.put(fold(name), value.strip());
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").strip();
    }

    /** The first of some fields that it has. */
    Optional<String> text(String... names) {
        return Stream.of(names)
                .map(name -> fields.get(fold(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    String required(String name) throws ShapeException {
        return text(name).orElseThrow(() -> ShapeException.damagedHeader("no '" + name + "'"));
    }

    ShapeException fault(String name) {
        return ShapeException.damagedHeader(quote(text(name).orElse("")) + " for '" + name + "'");
    }

    /** So many numbers, which may be "nan" or stand in brackets, from the first of some fields that it has. */
    Optional<double[]> numbers(int count, String... names) throws ShapeException {
        Optional<String> name =
                Stream.of(names).filter(known -> text(known).isPresent()).findFirst();
        if (name.isEmpty()) {
            return Optional.empty();
        }
        try {
            double[] numbers = Pattern.compile("[\\s,()]+")
                    .splitAsStream(required(name.get()))
                    .filter(word -> !word.isEmpty() && !word.equalsIgnoreCase("none"))
                    .mapToDouble(word -> word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word))
                    .toArray();
            if (numbers.length != count) {
                throw fault(name.get());
            }
            return Optional.of(numbers);
        } catch (NumberFormatException e) {
            throw fault(name.get());
        }
    }

    /** A whole number within a range. */
    long whole(String name, long absent, long least, long most) throws ShapeException {
        double number = numbers(1, name).map(given -> given[0]).orElse((double) absent);
        if (!(number >= least && number <= most && number == Math.rint(number))) {
            throw text(name).isPresent() ? fault(name) : ShapeException.damagedHeader("no '" + name + "'");
        }
        return (long) number;
    }

    int[] sizes(int count, String name) throws ShapeException {
        required(name);
        double[] sizes = numbers(count, name).orElseThrow();
        if (!Arrays.stream(sizes).allMatch(size -> size >= 1 && size == Math.rint(size))) {
            throw fault(name);
        }
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }

    /** The one file of data that a field names, from the header's folder. */
    Path dataFile(String name) throws ShapeException {
        String given = required(name);
        if (given.matches("LIST(\\s.*)?|.*%[0-9]*d.*(\\s+-?[0-9]+){3,4}")) {
            throw new ShapeException(
                    "keeps its voxels in a series of files",
                    "Save it again as one file, from a program such as 3D Slicer.");
        }
        try {
            Path data = file.resolveSibling(given);
            if (Files.exists(data) && !Files.isRegularFile(data)) {
                throw fault(name);
            }
            return data;
        } catch (InvalidPathException e) {
            throw fault(name);
        }
    }
}
