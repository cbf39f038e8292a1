package org.piola.validation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.piola.validation.PinnedChecks;
import org.piola.validation.Studies;
import org.piola.validation.study.Study;

/** Run by {@code .ci/validation-page}. A study that the folder of {@code -Dresults} lacks keeps its last figures. */
class RenewManualPage {
    @Test
    void renew() throws IOException {
        List<Study> studies = Studies.all();
        List<Result> fresh = SavedRun.read(Path.of(System.getProperty("results")), studies);
        assertThat(fresh).as("the studies in the folder").isNotEmpty().allSatisfy(PinnedChecks::assertMet);
        List<Result> last = SavedRun.read(ManualPage.LAST_RUN, studies);
        SavedRun.write(
                ManualPage.LAST_RUN,
                studies.stream()
                        .flatMap(study -> Stream.concat(fresh.stream(), last.stream())
                                .filter(result -> result.name().equals(study.name()))
                                .limit(1))
                        .toList());
        Files.writeString(
                ManualPage.FILE,
                ManualPage.rewritten(Files.readString(ManualPage.FILE), SavedRun.read(ManualPage.LAST_RUN, studies)));
    }
}
