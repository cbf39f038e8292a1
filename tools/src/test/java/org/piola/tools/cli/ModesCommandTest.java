package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesCommandTest {
    /** A bar between rollers, whose waves have a speed of 2. */
    private static final String BAR = """
            title = "<b>bar"
            domain = { size = [1, 0.0625], cells = [32, 2] }
            material = [{ law = "neo-hookean", shear_modulus = 1, lame_lambda = 2, density = 1 }]
            boundary = [{ type = "roller", side = ["left", "bottom", "top"] }]
            time = { end = 1 }
            """;

    @TempDir
    private Path folder;

    private Outcome modes(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "modes",
                                file.toString(),
                                "--out",
                                folder.resolve("out").toString(),
                                "--threads",
                                "1"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void theTableTheReportAndTheShapesAreWrittenAndNotOverwrittenUnasked() throws IOException {
        Outcome outcome = modes(BAR, "--count", "2");

        assertThat(outcome.out()).as(outcome.err()).contains("with no loads", "fields/ (2 files)");
        List<String> table = Files.readAllLines(folder.resolve("out/modes.csv"));
        assertThat(table).hasSize(3).startsWith("mode,frequency");
        assertThat(Double.parseDouble(table.get(1).substring(2))).isCloseTo(0.5, withinPercentage(0.1));
        assertThat(Double.parseDouble(table.get(2).substring(2))).isCloseTo(1.5, withinPercentage(0.3));
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("Mode 2")
                .doesNotContain("<b>bar");
        assertThat(modes(BAR).exitCode()).isEqualTo(2);
        assertThat(modes(BAR, "--count", "1", "--overwrite").out()).contains("fields/ (1 file)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            density = 1 | density = 1, viscosity = 0.1                       | --count=1   | case.toml:3: this material takes energy out
            roller      | absorbing                                          | --count=1   | case.toml:4: this boundary absorbs waves
            time        | scheme = { lattice = "paper" };time                | --count=1   | modes are found on the compact lattice
            time        | obstacle = [{ name = "wall", surface = "1 - x" }];time | --count=1   | only just closed
            time        | time                                               | --count=60  | too few solid cells
            time        | time                                               | --count=0   | --count must be from 1 to 100
            """)
    void badInputGetsOneMessageAndWritesNothing(String old, String changed, String option, String message)
            throws IOException {
        Outcome outcome = modes(BAR.replace(old, changed.replace(';', '\n')), option);

        assertThat(outcome.err()).contains(message);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
