package org.piola.tools.converge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;

/** The tables of a study, as lines of text. */
final class Tables {
    static final String NONE = "-";
    private static final int VALUE_DIGITS = 9;

    private Tables() {}

    /** Returns a table with a row for each series. */
    static List<String> of(
            String title, List<String> header, Map<String, Series> byLabel, Function<Series, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>(List.of(joined(List.of(""), header)));
        byLabel.forEach((label, series) -> rows.add(joined(List.of(label), cells.apply(series))));
        return joined(List.of(title), aligned(rows));
    }

    /** The same for values that have no history. */
    static List<String> ofValues(String title, int levels, Map<String, Series> byLabel) {
        return of(
                title,
                levelHeadings(levels, "order", "extrapolated", "error", "verdict"),
                byLabel,
                series -> joined(
                        endRow(series, error(series.endError(), series)),
                        List.of(series.verdict().textAtRest())));
    }

    static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> "  " + row.get(i)
                                + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .toList();
    }

    static List<String> levelHeadings(int levels, String... more) {
        return joined(
                IntStream.rangeClosed(1, levels)
                        .mapToObj(level -> "level " + level)
                        .toList(),
                List.of(more));
    }

    static List<String> values(Series series) {
        int digits = series.verdict() == Verdict.ZERO ? 2 : VALUE_DIGITS;
        return Arrays.stream(series.endValues())
                .mapToObj(value -> Numbers.rounded(value, digits))
                .toList();
    }

    static List<String> endRow(Series series, String error) {
        return joined(
                values(series),
                List.of(
                        order(series.endOrder().orElse(Double.NaN)),
                        number(series.extrapolated(), VALUE_DIGITS),
                        error));
    }

    /** Returns an estimate, or else the rough one with a mark. */
    static String error(OptionalDouble estimate, Series series) {
        return series.roughError().isPresent() ? "~" + number(series.roughError(), 2) : number(estimate, 3);
    }

    static String order(double order) {
        return Double.isFinite(order) ? String.format(Locale.ROOT, "%.2f", order) : NONE;
    }

    static String number(OptionalDouble value, int digits) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), digits) : NONE;
    }

    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
