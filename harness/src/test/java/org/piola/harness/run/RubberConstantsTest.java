package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;

/** Rubber from c10, c01 and d1. The displacements are those of a uniform stretch under the case's dead load. */
class RubberConstantsTest {
    private static final Path CASE = Path.of("src/test/resources/org/piola/harness/run/rubber-constants.toml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            law = 'mooney-rivlin';c10 = 0.474e6;c01 = 0.118e6 | 0.01871
            law = 'mooney-rivlin';c10 = 0.592e6               | 0.01835
            law = 'neo-hookean';c10 = 0.592e6                 | 0.01835
            law = 'yeoh';c10 = 0.592e6;c20 = 0;c30 = 0        | 0.01835
            """)
    void aPulledBlockHasItsUniformStretch(String lines, double expected, @TempDir Path scratch) throws Exception {
        Runs runs = new Runs(scratch);
        runs.run(with(lines + ";d1 = 0.8446e-7"));
        double[] corner = runs.column("corner.ux");
        assertThat(corner[corner.length - 1]).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            law = 'mr';c10 = 0.5e6;d1 = 0                        | :9: 'd1' must be positive | 4.02685e-8
            law = 'mr';c10 = 0.5e6                               | lacks 'd1'                | Poisson ratio of 0.49
            law = 'mr';c10 = 0.5e6;d1 = 1e-7;poisson_ratio = 0.4 | :10: 'poisson_ratio'      | c10, c01, d1
            law = 'mr';c10 = 0.5e6;c01 = -1e6;d1 = 1e-7          | shear modulus             | c10 + c01
            law = 'yeoh';c10 = 0.5e6;c2 = 1;d1 = 1e-7            | :9: 'c2'                  | c10, c20, c30, d1
            law = 'gent';c10 = 0.5e6;d1 = 1e-7                   | gent law does not take    | two moduli
            law = 'mr';c10 = 0.5e6;c11 = 1;d1 = 1e-7             | :9: unknown key 'c11'     | Use one of
            """)
    void aMistakeIsRefusedWithItsCure(String lines, String cause, String cure, @TempDir Path scratch) {
        Runs runs = new Runs(scratch);
        assertThatThrownBy(() -> runs.run(with(lines)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, cure);
        assertThat(runs.out).doesNotExist();
    }

    private static String with(String lines) throws IOException {
        return Files.readString(CASE).replaceFirst("(?s)law = .*d1 = [^\\n]*", lines.replace(';', '\n'));
    }
}
