package org.piola.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What divides a line into cells, in the order in which they are preferred. */
enum Separator {
    SEMICOLON(";", ';'),
    COMMA(",", ','),
    TAB("\t", '\t'),
    SPACE("\\s+", ' ');

    /** Between two numbers of fixed width, the second of which fills its field with a sign. */
    private static final Pattern TOUCH = Pattern.compile("(?<=\\d)(?=[-+]\\d*+\\.\\d)");

    private final Pattern pattern;
    private final char delimiter;

    Separator(String pattern, char delimiter) {
        this.pattern = Pattern.compile(pattern);
        this.delimiter = delimiter;
    }

    /** The one that finds two or more numbers in a line, and the least else. */
    static Optional<Separator> ofNumbers(String line) {
        Separator best = null;
        long fewest = Long.MAX_VALUE;
        for (Separator separator : values()) {
            List<String> cells = filled(separator.split(line));
            long numbers = cells.stream()
                    .filter(cell -> separator.isNumber(cell, line))
                    .count();
            if (numbers >= 2 && cells.size() - numbers < fewest && separator.mayDivide(line, cells)) {
                best = separator;
                fewest = cells.size() - numbers;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Among bare commas, the "5 125" of {@code 0,5 125,5} is the halves of two numbers. */
    private boolean isNumber(String cell, String line) {
        return Numerals.isNumber(cell) && (this != COMMA || !cell.contains(" ") || line.contains("\""));
    }

    private boolean mayDivide(String line, List<String> cells) {
        return switch (this) {
            case COMMA -> cells.stream().noneMatch(cell -> cell.contains("\t"));
            case TAB -> isIn(line.strip());
            case SEMICOLON, SPACE -> true;
        };
    }

    boolean isIn(String line) {
        return line.indexOf(delimiter) >= 0;
    }

    /** The cells of a line, without quotes or padding. Some may be empty. */
    List<String> split(String line) {
        if (this == TAB && !isIn(line.strip())) {
            return SPACE.split(line);
        }
        String text = this == SPACE ? pattern.matcher(line.strip()).replaceAll(" ") : line;
        List<String> cells = (text.indexOf('"') < 0 ? Arrays.asList(pattern.split(text, -1)) : unquote(text))
                .stream().map(String::strip).toList();
        return this == SPACE ? apart(cells) : cells;
    }

    /** Only in a line of numbers, so that a title such as "0.5-1.5 Hz" stays one. */
    private static List<String> apart(List<String> cells) {
        List<String> parts = cells.stream().flatMap(TOUCH::splitAsStream).toList();
        return parts.size() > cells.size() && parts.stream().allMatch(Numerals::isNumber) ? parts : cells;
    }

    /** The cells without the empty columns that a spreadsheet leaves on either side, or the tabs that align them. */
    List<String> trimmed(String line) {
        List<String> cells = split(line);
        if (this == TAB) {
            return filled(cells);
        }
        return cells.subList(0, width(cells)).stream()
                .dropWhile(String::isEmpty)
                .toList();
    }

    static List<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number of cells up to the last that is not empty. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether two rows have the same columns, be the empty ones at the end written or not. */
    static boolean areAligned(List<String> one, List<String> other) {
        return one.size() == other.size() || width(one) == width(other);
    }

    private List<String> unquote(String line) {
        CSVFormat quoted = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, quoted)) {
            return parser.stream().flatMap(row -> row.stream()).toList();
        } catch (IOException | UncheckedIOException unbalancedQuotes) {
            return Arrays.asList(pattern.split(line, -1));
        }
    }
}
