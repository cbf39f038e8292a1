package org.piola.tools.converge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;

/** The text of a study: its levels, the tables of each probe and force, and a conclusion. */
final class StudyText {

    private final List<String> lines = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final int count;
    private final String end;
    private final boolean isStatic;

    /** The levels of a static case that did not come to rest, counted from 1. */
    private final List<String> restless;

    StudyText(String title, List<Level> levels, ExpectedOrder expected) {
        count = levels.size();
        end = Numbers.brief(levels.get(0).timeline().end());
        isStatic = levels.get(0).settling().isPresent();
        restless = IntStream.range(0, count)
                .filter(index -> levels.get(index).missedRest())
                .mapToObj(index -> Integer.toString(index + 1))
                .toList();
        lines.add(Tables.printable(title));
        addLevels(levels);
        lines.add(expected.text()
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
                            Double.isFinite(settling.imbalance())
                                    ? Numbers.rounded(settling.imbalance(), 2)
                                    : Tables.NONE,
                            settling.isAtRest()
                                    ? "at rest"
                                    : settling.loadsAreSteady() ? "NOT AT REST" : "NOT AT REST: loads still change")));
            rows.add(row);
        }
        lines.addAll(Tables.aligned(rows));
    }

    void add(Reading.Subject subject, Function<Reading, Series> seriesOf) {
        Map<String, Series> byLabel = new LinkedHashMap<>();
        subject.readings().forEach(reading -> byLabel.put(reading.label(), seriesOf.apply(reading)));
        byLabel.values().forEach(series -> verdicts.add(series.verdict()));
        String title = Tables.printable(subject.title());
        lines.add("");
        if (!restless.isEmpty()) {
            lines.addAll(Tables.of(
                    title + " where each level stopped", Tables.levelHeadings(count), byLabel, Tables::values));
        } else if (isStatic) {
            lines.addAll(Tables.ofValues(title + " at rest", count, byLabel));
        } else {
            lines.addAll(Tables.of(
                    title + " at t = " + end,
                    Tables.levelHeadings(count, "order", "extrapolated", "error"),
                    byLabel,
                    series -> Tables.endRow(series, Tables.number(series.endError(), 3))));
            lines.addAll(Tables.of(
                    title + " over its history",
                    List.of("order", "largest change", "largest error", "verdict"),
                    byLabel,
                    this::historyRow));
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
                    + " that change with the grid. They get no extrapolation, and an error marked ~ is rough.");
            lines.add("Add a level, or look for what is not smooth: "
                    + (isStatic ? "a curved edge, the edge of a contact" : "a sudden load, a shock")
                    + ", a clamped corner.");
        }
        if (!isStatic && verdicts.contains(Verdict.HISTORY_ONLY)) {
            lines.add("Where only the history converges, use its largest error for the end value too.");
        }
        return List.copyOf(lines);
    }

    private List<String> historyRow(Series series) {
        return List.of(
                historyOrders(series),
                Numbers.rounded(series.largestChange(), 3),
                Tables.error(series.historyError(), series),
                series.verdict().text());
    }

    private String historyOrders(Series series) {
        return series.verdict().isRounding()
                ? Tables.NONE
                : IntStream.rangeClosed(ConvergenceStudy.LEAST_LEVELS, count)
                        .mapToObj(finest -> Tables.order(series.historyOrder(count - finest)))
                        .collect(Collectors.joining(", "));
    }
}
