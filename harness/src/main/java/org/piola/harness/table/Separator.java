package org.piola.harness.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What divides a line into cells, in the order in which they are tried. */
enum Separator {
    SEMICOLON(";", ';'),
    COMMA(",", ','),
    SPACE("\\s+", ' ');

    private final Pattern pattern;
    private final char delimiter;

    Separator(String pattern, char delimiter) {
        this.pattern = Pattern.compile(pattern);
        this.delimiter = delimiter;
    }

    /** The cells of a line, without quotes, padding or the empty columns that a spreadsheet leaves on either side. */
    List<String> split(String line) {
        List<String> cells = (line.indexOf('"') < 0 ? Arrays.asList(pattern.split(line)) : unquote(line))
                .stream().map(String::strip).toList();
        int from = 0;
        int to = cells.size();
        while (from < to && cells.get(from).isEmpty()) {
            from++;
        }
        while (from < to && cells.get(to - 1).isEmpty()) {
            to--;
        }
        return cells.subList(from, to);
    }

    private List<String> unquote(String line) {
        CSVFormat quoted = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(SPACE.pattern.matcher(line).replaceAll(" "), quoted)) {
            return parser.stream().flatMap(row -> row.stream()).toList();
        } catch (IOException | UncheckedIOException unbalancedQuotes) {
            return Arrays.asList(pattern.split(line));
        }
    }
}
