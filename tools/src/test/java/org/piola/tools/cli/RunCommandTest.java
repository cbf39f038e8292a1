package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void overridesGiveTheResultsOfTheEditedFileAndAreRecorded() throws IOException {
        run(BLOCK.replace("density = 1", "density = 2").replace("[16, 8]", "[8, 4]"), "edited");
        Outcome outcome = run(
                BLOCK.replace("end = 1", "end = 1\nstep = 0.001"),
                "set",
                "--set",
                "material.density=2",
                "--set=domain.spacing=0.25",
                "--set",
                "title=<b>",
                "--unset",
                "time.step");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(folder.resolve("set/probes.csv")).hasSameBinaryContentAs(folder.resolve("edited/probes.csv"));
        assertThat(folder.resolve("set/summary.json"))
                .content()
                .containsSubsequence("\"overrides\"", "\"--unset time.step\"", "\"--set material.density=2\"");
        assertThat(folder.resolve("set/report.html"))
                .content()
                .contains("--set domain.spacing=0.25 --set title=&lt;b&gt;");
    }

    @Test
    void aResumedRunTakesOverridesForEditsOfTheFile() throws IOException {
        String saved = BLOCK + "[output]\ncheckpoint_every = 0.5\n";
        run(saved, "results", "--set", "material.density=2");

        Outcome forgotten = run(saved, "results", "--resume");
        assertThat(forgotten.exitCode()).isEqualTo(2);
        assertThat(forgotten.err()).contains("block.toml:7", "from 2 to 1 (the run had --set material.density=2)");
        assertThat(run(saved, "results", "--resume", "--set", "material.density=3")
                        .err())
                .contains("block.toml: --set material.density=3: 'density'");

        Outcome extended =
                run(saved.replace("density = 1", "density = 2"), "results", "--resume", "--set", "time.end=2");
        assertThat(extended.exitCode()).as(extended.err()).isZero();
        assertThat(extended.err()).contains("Resuming from t = 1");
    }

    @ParameterizedTest
    @CsvSource({"run", "check", "converge"})
    void everyCommandThatReadsACaseRefusesAMistypedOverride(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("block.toml"), BLOCK);
        Outcome outcome = Outcome.of(command, file.toString(), "--set", "material.densty=2");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("--set material.densty=2", "Did you mean 'density'?");
    }

    @Test
    void badInputExitsWithTwoAndWritesNothing() throws IOException {
        Outcome outcome = run(BLOCK.replace("density = 1", "density = -1"), "results");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("block.toml:7", "density");
        assertThat(outcome.out()).isEmpty();
        assertThat(folder.resolve("results")).doesNotExist();
    }

    /** In the table, '|' stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            not_finite; "neo-hookean"; "traction"|value = ["sqrt(0.5 - t) / 100", 0]; end = 1; undefined; if(...)
            not_finite; "neo-hookean"; "traction"|value = ["if(t < 0.98, 0, log(-t))", 0]; end = 1; undefined; if(...)
            crushed; "neo-hookean"; "velocity"|value = ["-50 * t", 0]; end = 1; crushed flat; No step can help
            inverted; "neo-hookean"; "velocity"|value = ["-50 * t", 0]; end = 1|[scheme]|lattice = "paper"; inside out; Try the compact lattice
            law_limit; "gent"|jm = 0.1; "velocity"|value = ["5 * t", 0]; end = 1; limit of the law; larger jm
            step_limit; "svk"; "velocity"|value = [0.05, 0]; end = 40|step = 0.025|[scheme]|lattice = "paper"; wave speed; Set step = 0.0
            step_limit; "gent"|jm = 0.5; "velocity"|value = [0.05, 0]; end = 60|[scheme]|lattice = "paper"; after 3 restarts; Set step =
            step_limit; "gent"|jm = 0.5; "velocity"|value = [0.05, 0]; end = 60; a 64th of the first step; larger jm
            energy_growth; "neo-hookean"; "traction"|value = [0, 0.01]; end = 5000|[scheme]|lattice = "paper"; beyond the work; Try the compact lattice
            """)
    void eachDivergenceExitsWithThreeAndSaysWhatToTry(
            String kind, String law, String boundary, String time, String cause, String cure) throws IOException {
        String text = BLOCK.replace("\"neo-hookean\"", law)
                .replace("\"velocity\"\nvalue = [\"-0.01 * t\", 0]", boundary + "|name = 'grip'")
                .replace("end = 1", time)
                .replace('|', '\n');
        Outcome outcome = run(text + "[output]\nprobes_every = " + (time.contains("end = 1") ? 0.001 : 1), "results");
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.err())
                .contains((kind.equals("crushed") ? "stopped" : "diverged") + " at t = ", "near (", cause, cure)
                .doesNotContain("\tat ");
        assertThat(folder.resolve("results/summary.json"))
                .content()
                .contains("\"diverged\"", "\"" + kind + "\"")
                .doesNotContain("NaN");
        for (String table : List.of("probes.csv", "energy.csv")) {
            assertThat(folder.resolve("results").resolve(table))
                    .content()
                    .contains("\n0.0,")
                    .endsWith("\n")
                    .doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void aStepPastTheLimitIsRefusedWithTheLargestAllowed() throws IOException {
        Outcome outcome = run(BLOCK.replace("end = 1", "end = 1\nstep = 0.05"), "results");
        assertThat(outcome.exitCode()).isEqualTo(2);
        // Half a cell of 1/8 at a speed of sqrt(8/3) takes 0.03827.
        assertThat(outcome.err()).contains("at most 0.038");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void omegaBelowTwoWarnsOfCreep() throws IOException {
        Outcome outcome = run(BLOCK + "[scheme]\nomega = 1.9", "results");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.err()).contains("Warning", "a held load will creep");
    }

    private Outcome run(String text, String out, String... options) throws IOException {
        Path caseFile = Files.writeString(folder.resolve("block.toml"), text);
        Stream<String> command = Stream.of(
                "run", caseFile.toString(), "--out", folder.resolve(out).toString());
        return Outcome.of(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
