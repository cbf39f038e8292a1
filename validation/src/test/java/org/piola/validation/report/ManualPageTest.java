package org.piola.validation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.validation.Studies;
import org.piola.validation.study.Check;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

class ManualPageTest {
    private static final Check KNOWN = new Check(
            "grip",
            1.1,
            1,
            "theory",
            new Check.KnownMiss(new Check.Within(0.01), new Check.AtMost(1.2), "It slips, \"a little\"."));

    @Test
    void aKnownMissStandsApartWithItsCause() {
        Check met = new Check("|u|", 2, 2, "theory", new Check.Near(0.1));
        String page = ManualPage.rewritten(
                "Prose\n" + ManualPage.MARK + "stale",
                List.of(result("a", List.of(KNOWN, met)), result("b", List.of(met))));
        assertThat(page)
                .startsWith("Prose\n")
                .doesNotContain("stale")
                .containsOnlyOnce("grip")
                .containsSubsequence(
                        "| Cases | 2 | 1 | 1 | 0 |",
                        "| Checks | 3 | 2 | 1 | 0 |",
                        "| <a id=\"a\"></a>`a`: A title | \\|u\\| | 2 | 2, theory |",
                        "## Known misses",
                        "| a: grip | 1.1 | 1, within 1% | It slips");
    }

    @Test
    void aFamilyOfChecksIsShownByTheOneNearestToItsLimit() {
        Map.of(
                        new Check.Near(0.5),
                        "1.7",
                        new Check.Within(0.5),
                        "1.7",
                        new Check.AtMost(2),
                        "2.2",
                        new Check.AtLeast(0.5),
                        "1.7")
                .forEach((target, worst) -> {
                    List<Check> checks = Stream.of(2.0, 1.7, 2.2, 2.1)
                            .map(value -> new Check("q", value, 2, "s", target))
                            .toList();
                    assertThat(ManualPage.rewritten(ManualPage.MARK, List.of(result("a", checks))))
                            .contains("| q | " + worst + " | 2, s |");
                });
    }

    @Test
    void aSavedRunReadsBackWithEveryKindOfTarget(@TempDir Path folder) throws IOException {
        Study study = Studies.all().get(0);
        Result written = result(
                study.name(),
                List.of(
                        KNOWN,
                        new Check("a", 1 / 3.0, 0, "exact", new Check.Near(1e-12)),
                        new Check("b", 1, 2, "paper", new Check.AtMost(1)),
                        new Check("c", 3, 2, "paper", new Check.AtLeast(1)),
                        new Check("d", 3, 2, "paper", new Check.AtLeast(0.25))));
        SavedRun.write(folder, List.of(written));
        assertThat(SavedRun.read(folder, Studies.all()))
                .extracting(Result::findings)
                .containsExactly(written.findings());
    }

    private static Result result(String name, List<Check> checks) {
        Findings findings = new Findings(List.of("A note, with a comma."), checks, List.of(), List.of());
        return new Result(name, "A title", findings, Optional.empty(), Duration.ZERO);
    }
}
