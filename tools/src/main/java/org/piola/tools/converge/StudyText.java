package org.piola.tools.converge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;

/** The text of a study: its levels, the tables of each probe and force, and a conclusion. */
final class StudyText {
    private static final String NONE = "-";
    private static final int VALUE_DIGITS = 9;

    private final List<String> lines = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final int count;
    private final String end;
    private final boolean isStatic;

    /** The levels of a static case that did not come to rest, counted from 1. */
    private final List<String> restless;

    StudyText(String title, List<Level> levels, int expectedOrder) {
        count = levels.size();
        end = Numbers.brief(levels.get(0).timeline().end());
        isStatic = levels.get(0).settling().isPresent();
        restless = IntStream.range(0, count)
                .filter(index -> levels.get(index).missedRest())
                .mapToObj(index -> Integer.toString(index + 1))
                .toList();
        lines.add(printable(title));
        addLevels(levels);
        lines.add("Expected order: " + expectedOrder + (expectedOrder == 1 ? ", as omega is below 2" : "")
                + (isStatic
                        ? ". Only the final values are compared"
                        : ". Histories share " + levels.get(0).instants().size() + " instants")
                + ". Errors are estimates for level " + count + ".");
    }

    private void addLevels(List<Level> levels) {
        List<String> header = new ArrayList<>(List.of("level", "cells", "spacing", "steps", "step"));
        if (isStatic) {
            header.addAll(List.of("stopped at", "imbalance", "state"));
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Level level : levels) {
            List<String> row = new ArrayList<>(List.of(
                    Integer.toString(rows.size()),
                    Numbers.cells(level.grid()),
                    Numbers.brief(level.grid().spacing()),
                    Long.toString(level.steps()),
                    Numbers.brief(level.timeline().timeStep())));
            level.settling()
                    .ifPresent(settling -> row.addAll(List.of(
                            Numbers.brief(level.timeline().timeAt(level.steps())),
                            Double.isFinite(settling.imbalance()) ? Numbers.rounded(settling.imbalance(), 2) : NONE,
                            settling.isAtRest()
                                    ? "at rest"
                                    : settling.loadsAreSteady() ? "NOT AT REST" : "NOT AT REST: loads still change")));
            rows.add(row);
        }
        addTable(rows);
    }

    void add(Reading.Subject subject, Function<Reading, Series> seriesOf) {
        Map<String, Series> byLabel = new LinkedHashMap<>();
        subject.readings().forEach(reading -> byLabel.put(reading.label(), seriesOf.apply(reading)));
        byLabel.values().forEach(series -> verdicts.add(series.verdict()));
        String title = printable(subject.title());
        lines.add("");
        if (!restless.isEmpty()) {
            addTable(title + " where each level stopped", levelHeadings(), byLabel, StudyText::values);
        } else if (isStatic) {
            addTable(
                    title + " at rest",
                    levelHeadings("order", "extrapolated", "error", "verdict"),
                    byLabel,
                    series -> joined(endRow(series), List.of(series.verdict().textAtRest())));
        } else {
            addTable(
                    title + " at t = " + end,
                    levelHeadings("order", "extrapolated", "error"),
                    byLabel,
                    StudyText::endRow);
            addTable(
                    title + " over its history",
                    List.of("order", "largest change", "largest error", "verdict"),
                    byLabel,
                    this::historyRow);
        }
    }

    List<String> finish() {
        long judged = verdicts.stream().filter(verdict -> !verdict.isRounding()).count();
        long failed = judged - verdicts.stream().filter(Verdict::isAsymptotic).count();
        lines.add("");
        if (!restless.isEmpty()) {
            lines.add((restless.size() == 1 ? "Level " : "Levels ") + String.join(", ", restless)
                    + " did not come to rest by t = " + end
                    + ", so the values are not static answers and get no order.");
            lines.add("Give a later 'end', by which the loads are steady and the body has had time to settle.");
        } else if (judged == 0) {
            lines.add("Every quantity is zero or agrees to " + (isStatic ? "the tolerance" : "rounding")
                    + ", so there is no order to observe.");
        } else if (failed == 0) {
            lines.add("Every " + (isStatic ? "value" : "history")
                    + " that changes with the grid is in the asymptotic range.");
        } else {
            lines.add("Not yet in the asymptotic range: " + failed + " of the " + judged
                    + (isStatic ? " values" : " histories")
                    + " that change with the grid. They get no extrapolation or error estimate.");
            lines.add("Add a level, or look for what is not smooth: "
                    + (isStatic ? "a curved edge, the edge of a contact" : "a sudden load, a shock")
                    + ", a clamped corner.");
        }
        if (!isStatic && verdicts.contains(Verdict.HISTORY_ONLY)) {
            lines.add("Where only the history converges, use its largest error for the end value too.");
        }
        return List.copyOf(lines);
    }

    private List<String> levelHeadings(String... more) {
        return joined(
                IntStream.rangeClosed(1, count)
                        .mapToObj(level -> "level " + level)
                        .toList(),
                List.of(more));
    }

    private List<String> historyRow(Series series) {
        return List.of(
                historyOrders(series),
                Numbers.rounded(series.largestChange(), 3),
                number(series.historyError(), 3),
                series.verdict().text());
    }

    private static List<String> values(Series series) {
        int digits = series.verdict() == Verdict.ZERO ? 2 : VALUE_DIGITS;
        return Arrays.stream(series.endValues())
                .mapToObj(value -> Numbers.rounded(value, digits))
                .toList();
    }

    private static List<String> endRow(Series series) {
        return joined(
                values(series),
                List.of(
                        order(series.endOrder().orElse(Double.NaN)),
                        number(series.extrapolated(), VALUE_DIGITS),
                        number(series.endError(), 3)));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private String historyOrders(Series series) {
        return series.verdict().isRounding()
                ? NONE
                : IntStream.rangeClosed(ConvergenceStudy.LEAST_LEVELS, count)
                        .mapToObj(finest -> order(series.historyOrder(count - finest)))
                        .collect(Collectors.joining(", "));
    }

    private void addTable(
            String title, List<String> header, Map<String, Series> byLabel, Function<Series, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>(List.of(joined(List.of(""), header)));
        byLabel.forEach((label, series) -> rows.add(joined(List.of(label), cells.apply(series))));
        lines.add(title);
        addTable(rows);
    }

    private void addTable(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(i -> "  " + row.get(i)
                            + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }

    private static String order(double order) {
        return Double.isFinite(order) ? String.format(Locale.ROOT, "%.2f", order) : NONE;
    }

    private static String number(OptionalDouble value, int digits) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), digits) : NONE;
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
