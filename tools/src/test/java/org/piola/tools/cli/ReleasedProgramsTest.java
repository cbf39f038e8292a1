package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.piola.tools.release.Release;

/** Users have copied the programs in the manual of a release, whatever the manual says now. */
class ReleasedProgramsTest {
    static Stream<Arguments> programs() {
        return Release.all().stream()
                .flatMap(release ->
                        release.namesIn("programs", ".java").stream().map(name -> Arguments.of(release, name)));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramStillCompilesAndPrintsItsAnswer(Release release, String name) throws Exception {
        Path folder = release.file("programs");
        Outcome outcome = Launched.run(folder, Launched.java(List.of(), name + ".java"));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).isEqualToNormalizingNewlines(Files.readString(folder.resolve(name + ".txt")));
    }
}
