package org.piola.validation.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.piola.formats.input.Numbers;
import org.piola.validation.study.Check;
import org.piola.validation.study.Check.Verdict;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Table;

/** The words and numbers that every format shows, as rows of cells with the headings first. */
final class Cells {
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
                    verdict(check.verdict())));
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
        rows.add(List.of("case", "checks met", "known misses", "time", "verdict"));
        for (Result result : results) {
            Findings findings = result.findings();
            String score = result.failure().isPresent()
                    ? "stopped"
                    : findings.judged(Verdict.PASS).size() + " of "
                            + findings.checks().size();
            int known = findings.judged(Verdict.KNOWN_MISS).size();
            rows.add(List.of(
                    result.name(),
                    score,
                    known == 0 ? "" : Integer.toString(known),
                    seconds(result.time()),
                    verdict(result.verdict())));
        }
        return rows;
    }

    static String conclusion(List<Result> results) {
        List<String> known = names(results, Verdict.KNOWN_MISS);
        List<String> missed = names(results, Verdict.MISS);
        return names(results, Verdict.PASS).size() + " of " + results.size() + " passed."
                + (known.isEmpty() ? "" : " Known misses in " + known.size() + ": " + String.join(", ", known) + ".")
                + (missed.isEmpty() ? "" : " Missed: " + String.join(", ", missed) + ".");
    }

    private static List<String> names(List<Result> results, Verdict verdict) {
        return results.stream()
                .filter(result -> result.verdict() == verdict)
                .map(Result::name)
                .toList();
    }

    /** Empty unless the check's target is a known miss. */
    static String cause(Check check) {
        return check.target() instanceof Check.KnownMiss known ? known.cause() : "";
    }

    /** The known misses among some checks, each cause with the checks that share it. */
    static Map<String, List<Check>> byCause(Findings findings) {
        return findings.judged(Verdict.KNOWN_MISS).stream()
                .collect(Collectors.groupingBy(Cells::cause, LinkedHashMap::new, Collectors.toList()));
    }

    /** A sentence for each cause. */
    static List<String> knownMisses(Findings findings) {
        return byCause(findings).entrySet().stream()
                .map(entry -> entry.getValue().stream()
                                .map(Check::quantity)
                                .collect(Collectors.joining("; ", "Known miss (", "): "))
                        + entry.getKey())
                .toList();
    }

    /** Four digits, with small values in the exponent form in which errors are usually compared. */
    static String brief(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e7) {
            return Long.toString((long) value);
        }
        return String.format(Locale.ROOT, Math.abs(value) < 0.1 ? "%.3e" : "%.4g", value);
    }

    static String verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "pass";
            case KNOWN_MISS -> "known miss";
            case MISS -> "MISS";
        };
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", 1e-3 * (double) time.toMillis());
    }

    static String target(Check.Target target) {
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
        Check.KnownMiss known = (Check.KnownMiss) target;
        return target(known.goal()) + " (recorded: " + target(known.bound()) + ")";
    }
}
