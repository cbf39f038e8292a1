package org.piola.validation.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.piola.formats.input.Numbers;
import org.piola.validation.study.Check;
import org.piola.validation.study.Check.Verdict;

/** The generated part of {@code docs/validation.md}. */
final class ManualPage {
    static final Path FILE = Path.of("../docs/validation.md");

    /** Holds the run that the page shows. */
    static final Path LAST_RUN = Path.of("src/test/resources/org/piola/validation/last-run");

    static final String MARK = "<!-- .ci/validation-page writes everything below this line. -->\n";

    /** More checks than this with one target and source are shown by their worst. */
    private static final int MOST_LISTED = 2;

    private static final String HEAD = "\n| Quantity | Result | Reference | Target |\n|---|---|---|---|\n";

    private final StringBuilder text = new StringBuilder();

    /** Several studies may share a note, which stands under the first. */
    private final Map<String, String> firstWithNote = new HashMap<>();

    private ManualPage() {}

    /** Returns the page with these results after its mark. */
    static String rewritten(String page, List<Result> results) {
        if (!page.contains(MARK)) {
            throw new IllegalArgumentException("the page lacks the line " + MARK);
        }
        ManualPage generated = new ManualPage();
        generated.summary(results);
        generated.text.append("\n## Known misses\n");
        results.forEach(generated::knownMisses);
        generated.text.append("\n## The cases\n");
        results.forEach(generated::study);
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

    private void knownMisses(Result result) {
        Cells.byCause(result.findings()).forEach((cause, checks) -> {
            text.append("\n" + link(result.name()) + ": " + escape(cause) + "\n" + HEAD);
            checks.forEach(check -> row(check, ""));
        });
    }

    private void study(Result result) {
        text.append("\n### " + result.name() + "\n\n" + escape(result.title()) + ".");
        Set<String> sharers = new LinkedHashSet<>();
        for (String note : result.findings().notes()) {
            String first = firstWithNote.putIfAbsent(note, result.name());
            if (first == null) {
                text.append("\n" + escape(note));
            } else {
                sharers.add(link(first));
            }
        }
        if (!sharers.isEmpty()) {
            text.append("\nIt shares its other notes with " + String.join(" and ", sharers) + ".");
        }
        int known = result.findings().judged(Verdict.KNOWN_MISS).size();
        if (known > 0) {
            text.append(
                    "\n**It has " + (known == 1 ? "a [known miss]" : known + " [known misses]") + "(#known-misses).**");
        }
        text.append('\n');
        passes(result.findings().judged(Verdict.PASS));
    }

    private void passes(List<Check> checks) {
        text.append(checks.isEmpty() ? "" : HEAD);
        Map<String, List<Check>> families = checks.stream()
                .collect(Collectors.groupingBy(
                        check -> Cells.target(check.target()) + check.source(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Check> family : families.values()) {
            if (family.size() > MOST_LISTED) {
                Check worst = family.stream()
                        .max(Comparator.comparingDouble(ManualPage::nearnessToLimit))
                        .orElseThrow();
                row(worst, " (worst of " + family.size() + ")");
            } else {
                family.forEach(check -> row(check, ""));
            }
        }
    }

    /** It only orders checks that have the same target. */
    private static double nearnessToLimit(Check check) {
        double gap = check.value() - check.reference();
        double relative = gap / Math.max(Math.abs(check.reference()), Double.MIN_NORMAL);
        if (check.target() instanceof Check.Near) {
            return Math.abs(gap);
        }
        if (check.target() instanceof Check.Within) {
            return Math.abs(relative);
        }
        return check.target() instanceof Check.AtMost ? relative : -relative;
    }

    private void row(Check check, String remark) {
        // Fewer digits could make a pass of a tight target look like a miss.
        boolean isClose = Math.abs(check.value() - check.reference()) < 0.002 * Math.abs(check.reference());
        int digits = isClose ? 6 : 4;
        text.append("| " + escape(check.quantity()) + remark + " | " + Numbers.rounded(check.value(), digits) + " | "
                + Numbers.rounded(check.reference(), digits) + ", " + escape(check.source()) + " | "
                + Cells.target(check.target())
                + " |\n");
    }

    private static String link(String study) {
        return "[" + study + "](#" + study + ")";
    }

    private static String escape(String words) {
        return words.replaceAll("[\\\\|*_<\\[`]", "\\\\$0");
    }
}
