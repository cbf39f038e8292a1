package org.piola.validation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.piola.validation.PinnedChecks;
import org.piola.validation.Studies;
import org.piola.validation.study.Study;

/** Holds {@code docs/validation.md} to the last run, and that run to the pinned tables. */
class CurrentManualPageTest {
    private static final String CURE = "renew it with .ci/validation-page";

    @Test
    void theLastRunMadeThePinnedChecksOfEveryStudy() throws IOException {
        List<Result> results = SavedRun.read(ManualPage.LAST_RUN, Studies.all());
        assertThat(results.stream().map(Result::name))
                .as("the studies of the last run; %s", CURE)
                .containsExactlyElementsOf(
                        Studies.all().stream().map(Study::name).toList());
        results.forEach(result -> assertThat(result).as(CURE).satisfies(PinnedChecks::assertMet));
    }

    @Test
    void thePageShowsTheLastRun() throws IOException {
        String page = Files.readString(ManualPage.FILE);
        assertThat(page)
                .as("the page; %s", CURE)
                .isEqualTo(ManualPage.rewritten(page, SavedRun.read(ManualPage.LAST_RUN, Studies.all())));
    }
}
