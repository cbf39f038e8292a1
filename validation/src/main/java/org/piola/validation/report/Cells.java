package org.piola.validation.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.piola.formats.input.Numbers;
import org.piola.validation.study.Check;
import org.piola.validation.study.Table;

/** The words and numbers that every format shows, as rows of cells with the headings first. */
final class Cells {
    static final String PASS = "pass";
    static final String MISS = "MISS";

    private Cells() {}

    static List<List<String>> ofChecks(List<Check> checks, DoubleFunction<String> number) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("quantity", "result", "reference", "source", "target", "verdict"));
        for (Check check : checks) {
            rows.add(List.of(
                    check.quantity(),
                    number.apply(check.value()),
                    number.apply(check.reference()),
                    check.source(),
                    target(check.target()),
                    isJudged(check) ? verdict(check.passes()) : "shown"));
        }
        return rows;
    }

    static List<List<String>> ofTable(Table table, DoubleFunction<String> number) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns());
        for (Table.Row row : table.rows()) {
            List<String> cells = new ArrayList<>(List.of(row.label()));
            row.values().forEach(value -> cells.add(value.isNaN() ? "" : number.apply(value)));
            rows.add(cells);
        }
        return rows;
    }

    static List<List<String>> ofSummary(List<Result> results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("case", "checks met", "time", "verdict"));
        for (Result result : results) {
            long judged =
                    result.findings().checks().stream().filter(Cells::isJudged).count();
            long met = judged - result.findings().misses().size();
            String score = result.failure().isPresent() ? "stopped" : met + " of " + judged;
            rows.add(List.of(result.name(), score, seconds(result.time()), verdict(result.passes())));
        }
        return rows;
    }

    static String conclusion(List<Result> results) {
        List<String> missed = results.stream()
                .filter(result -> !result.passes())
                .map(Result::name)
                .toList();
        return (results.size() - missed.size()) + " of " + results.size() + " passed."
                + (missed.isEmpty() ? "" : " Missed: " + String.join(", ", missed) + ".");
    }

    /** Four digits, with small values in the exponent form in which errors are usually compared. */
    static String brief(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e7) {
            return Long.toString((long) value);
        }
        return String.format(Locale.ROOT, Math.abs(value) < 0.1 ? "%.3e" : "%.4g", value);
    }

    static String verdict(boolean passes) {
        return passes ? PASS : MISS;
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", 1e-3 * (double) time.toMillis());
    }

    private static boolean isJudged(Check check) {
        return !(check.target() instanceof Check.Shown) || !check.passes();
    }

    private static String target(Check.Target target) {
        if (target instanceof Check.Within within) {
            return "within " + Numbers.brief(100 * within.fraction()) + "%";
        }
        if (target instanceof Check.Near near) {
            return "within " + Numbers.brief(near.distance());
        }
        if (target instanceof Check.AtMost most) {
            return most.factor() == 1 ? "no larger" : "at most " + Numbers.brief(most.factor()) + "x";
        }
        if (target instanceof Check.AtLeast least) {
            return least.factor() == 1 ? "no smaller" : "at least " + Numbers.brief(least.factor()) + "x";
        }
        return "none";
    }
}
