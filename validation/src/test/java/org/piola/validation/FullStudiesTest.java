package org.piola.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.Execution;
import org.piola.validation.report.ReportFolder;
import org.piola.validation.report.Result;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Study;

/**
 * The studies as {@code piola validate} runs them. Together they take minutes, so {@code -Dfull=REGEX} chooses among them.
 * It leaves their report in {@code target/full-studies}, from which {@code .ci/validation-page} can write the manual's page.
 */
@EnabledIfSystemProperty(named = "full", matches = ".+")
class FullStudiesTest {
    private static final Map<String, Result> RESULTS = new ConcurrentHashMap<>();

    @TestFactory
    Stream<DynamicTest> theFullVersionMeetsItsPinnedChecks() {
        String names = System.getProperty("full");
        List<Study> chosen = new ArrayList<>(Studies.all());
        chosen.removeIf(study -> !study.name().matches(names));
        assertThat(chosen).as("the studies that match %s", names).isNotEmpty();
        // They run side by side, and the longest, which come last in the list, should start first.
        Collections.reverse(chosen);
        Execution each = chosen.size() > 1 ? Execution.automatic().withThreads(1) : Execution.automatic();
        return DynamicTest.stream(chosen.stream(), Study::name, study -> {
            Result result = Result.of(study, new Effort(false, OptionalInt.empty(), each, line -> {}));
            RESULTS.put(study.name(), result);
            PinnedChecks.assertMet(result);
        });
    }

    @AfterAll
    static void writeTheReport() throws InputException, IOException {
        List<String> names = Studies.all().stream().map(Study::name).toList();
        ReportFolder.claim(Path.of("target/full-studies"), names)
                .write(names.stream()
                        .filter(RESULTS::containsKey)
                        .map(RESULTS::get)
                        .toList());
    }
}
