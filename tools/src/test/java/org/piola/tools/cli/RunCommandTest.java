package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    private static final String BLOCK = """
            [domain]
            size = [2, 1]
            cells = [16, 8]

            [[material]]
            law = "neo-hookean"
            density = 1
            shear_modulus = 1
            poisson_ratio = 0.2

            [[boundary]]
            side = "left"
            type = "clamped"

            [[boundary]]
            side = "right"
            type = "velocity"
            value = ["-0.01 * t", 0]

            [time]
            end = 1

            [[probe]]
            name = "middle"
            at = [1.5, 0.5]
            """;

    @TempDir
    Path folder;

    @Test
    void aRunSaysWhereItsResultsAreAndKeepsThemUnlessTold() throws IOException {
        Outcome outcome = run(BLOCK, "results");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains(folder.resolve("results").toString());
        assertThat(folder.resolve("results/summary.json")).content().contains("\"vector");
        assertThat(run(BLOCK, "results").exitCode()).isEqualTo(2);
        assertThat(run(BLOCK, "results", "--overwrite").exitCode()).isZero();
    }

    @Test
    void executionOptionsChangeNoResult() throws IOException {
        run(BLOCK, "automatic");
        run(BLOCK, "chosen", "--kernel", "scalar", "--threads", "3", "--depth", "2", "--tile-width", "8");
        assertThat(folder.resolve("chosen/summary.json")).content().contains("\"scalar");
        assertThat(folder.resolve("chosen/probes.csv")).hasSameBinaryContentAs(folder.resolve("automatic/probes.csv"));
    }

    @Test
    void badInputExitsWithTwoAndWritesNothing() throws IOException {
        Outcome outcome = run(BLOCK.replace("density = 1", "density = -1"), "results");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("block.toml:7", "density");
        assertThat(outcome.out()).isEmpty();
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void divergenceExitsWithThree() throws IOException {
        Outcome outcome = run(BLOCK.replace("-0.01 * t", "-50 * t"), "results");
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.err()).contains("diverged").doesNotContain("\tat ");
    }

    private Outcome run(String text, String out, String... options) throws IOException {
        Path caseFile = Files.writeString(folder.resolve("block.toml"), text);
        Stream<String> command = Stream.of(
                "run", caseFile.toString(), "--out", folder.resolve(out).toString());
        return Outcome.of(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
