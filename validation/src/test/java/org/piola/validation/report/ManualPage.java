package org.piola.validation.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.piola.formats.input.Numbers;
import org.piola.validation.study.Check;
import org.piola.validation.study.Check.Verdict;

/** The generated part of {@code docs/validation.md}. */
final class ManualPage {
    static final Path FILE = Path.of("../docs/validation.md");

    /** Holds the run that the page shows. */
    static final Path LAST_RUN = Path.of("src/test/resources/org/piola/validation/last-run");

    static final String MARK = "<!-- .ci/validation-page writes everything below this line. -->\n";

    private final StringBuilder text = new StringBuilder();

    private ManualPage() {}

    /** Returns the page with these results after its mark. */
    static String rewritten(String page, List<Result> results) {
        if (!page.contains(MARK)) {
            throw new IllegalArgumentException("the page lacks the line " + MARK);
        }
        ManualPage generated = new ManualPage();
        generated.summary(results);
        generated.text.append(
                "\n## The cases\n\n| Case | One of its checks | Result | Reference |\n|---|---|---|---|\n");
        results.forEach(generated::study);
        generated.text.append("\n## Known misses\n\n| Case and check | Result | Goal | Cause |\n|---|---|---|---|\n");
        results.forEach(generated::knownMisses);
        return page.substring(0, page.indexOf(MARK)) + MARK + generated.text;
    }

    private void summary(List<Result> results) {
        List<Check> checks = results.stream()
                .flatMap(result -> result.findings().checks().stream())
                .toList();
        text.append("\n## Summary\n\n| | All | Pass | Known miss | Miss |\n|---|---|---|---|---|\n");
        counts("Cases", results.stream().map(Result::verdict).toList());
        counts("Checks", checks.stream().map(Check::verdict).toList());
    }

    private void counts(String name, List<Verdict> verdicts) {
        text.append("| " + name + " | " + verdicts.size() + " |");
        for (Verdict verdict : List.of(Verdict.PASS, Verdict.KNOWN_MISS, Verdict.MISS)) {
            text.append(" " + verdicts.stream().filter(verdict::equals).count() + " |");
        }
        text.append('\n');
    }

    /** Of the checks that share a cause, it shows the furthest from the goal of the first. */
    private void knownMisses(Result result) {
        Cells.byCause(result.findings()).forEach((cause, checks) -> {
            Check worst = worstLike(checks);
            row(
                    result.name() + ": " + escape(worst.quantity()), number(worst, worst.value()),
                    number(worst, worst.reference()) + ", " + Cells.target(goal(worst)), escape(cause));
        });
    }

    private void study(Result result) {
        String name = "<a id=\"" + result.name() + "\"></a>`" + result.name() + "`: " + escape(result.title());
        List<Check> passes = result.findings().judged(Verdict.PASS);
        if (passes.isEmpty()) {
            row(name, "[Known misses](#known-misses)", "", "");
            return;
        }
        Check worst = worstLike(passes);
        row(
                name,
                escape(worst.quantity()),
                number(worst, worst.value()),
                number(worst, worst.reference()) + ", " + escape(worst.source()));
    }

    /** Of the checks with the target and the source of the first, the nearest to its limit. */
    private static Check worstLike(List<Check> checks) {
        Check first = checks.get(0);
        return checks.stream()
                .filter(check ->
                        goal(check).equals(goal(first)) && check.source().equals(first.source()))
                .max(Comparator.comparingDouble(ManualPage::nearnessToLimit))
                .orElseThrow();
    }

    private static Check.Target goal(Check check) {
        return check.target() instanceof Check.KnownMiss known ? known.goal() : check.target();
    }

    /** It only orders checks that have the same target. */
    private static double nearnessToLimit(Check check) {
        double gap = check.value() - check.reference();
        double relative = gap / Math.max(Math.abs(check.reference()), Double.MIN_NORMAL);
        if (goal(check) instanceof Check.Near) {
            return Math.abs(gap);
        }
        if (goal(check) instanceof Check.Within) {
            return Math.abs(relative);
        }
        return goal(check) instanceof Check.AtMost ? relative : -relative;
    }

    private void row(String... cells) {
        text.append("| " + String.join(" | ", cells) + " |\n");
    }

    /** Fewer digits could hide the gap to a close reference. */
    private static String number(Check check, double value) {
        boolean isClose = Math.abs(check.value() - check.reference()) < 0.002 * Math.abs(check.reference());
        return Numbers.rounded(value, isClose ? 6 : 4);
    }

    private static String escape(String words) {
        return words.replaceAll("[\\\\|*_<\\[`]", "\\\\$0");
    }
}
