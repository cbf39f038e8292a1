package org.piola.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.piola.validation.report.Result;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/**
 * Holds a study to the table of its checks under {@code pinned/}, so that none is loosened or dropped unseen. A row gives
 * the versions of the study that make the check, then its quantity, target, reference and source.
 */
public final class PinnedChecks {
    private static final Path TABLES = Path.of("src/test/resources/org/piola/validation/pinned");

    /** These references are results of the same run, and move when the scheme is improved. */
    private static final Pattern MEASURED =
            Pattern.compile("n = \\d+|first 10|early|160 x 40 elements|coarser grid|staircase|best fixed");

    private PinnedChecks() {}

    /** Runs the coarse version, which must make exactly the pinned checks and pass them. */
    public static Findings assertMet(Study study) {
        return assertMet(study.name(), "coarse", study.run(Effort.forTests()));
    }

    /** The same for a run of the full version. */
    public static void assertMet(Result result) {
        assertThat(result.failure()).as("what stopped %s", result.name()).isEmpty();
        assertMet(result.name(), "full", result.findings());
    }

    private static Findings assertMet(String name, String version, Findings findings) {
        assertThat(findings.checks().stream().map(PinnedChecks::describe))
                .as("the checks of %s", name)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(pinned(name, version));
        assertThat(findings.misses()).as(name).isEmpty();
        assertThat(findings.judged(Check.Verdict.KNOWN_MISS))
                .as("the known misses of %s, which must become plain checks once they are met", name)
                .noneMatch(check -> check.target().isMet(check.value(), check.reference()));
        for (Table table : findings.tables()) {
            assertThat(table.rows())
                    .as("the rows of table %s of %s", table.name(), name)
                    .allMatch(row -> row.values().size() == table.columns().size() - 1);
        }
        return findings;
    }

    private static List<String> pinned(String name, String version) {
        try {
            return Files.readAllLines(TABLES.resolve(name + ".txt")).stream()
                    .map(row -> List.of(row.split(" *\\| ", -1)))
                    .filter(cells -> List.of(version, "both").contains(cells.get(0)))
                    .map(cells -> String.join(" | ", cells.subList(1, cells.size())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(Check check) {
        String reference = MEASURED.matcher(check.source()).matches() ? "measured" : number(check.reference());
        return String.join(" | ", check.quantity(), describe(check.target()), reference, check.source());
    }

    private static String describe(Check.Target target) {
        if (target instanceof Check.Within within) {
            return "within " + number(100 * within.fraction()) + "%";
        }
        if (target instanceof Check.Near near) {
            return "within " + number(near.distance());
        }
        if (target instanceof Check.AtMost most) {
            return "at most " + number(most.factor()) + "x";
        }
        if (target instanceof Check.AtLeast least) {
            return "at least " + number(least.factor()) + "x";
        }
        Check.KnownMiss known = (Check.KnownMiss) target;
        return "known miss of " + describe(known.goal()) + ", recorded " + describe(known.bound());
    }

    /** Six digits are far finer than any tolerance, and hide the rounding of a computed reference. */
    private static String number(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) < 1 ? rounded.toString() : rounded.toPlainString();
    }
}
