package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.Execution;

/** Whole cases that read records and segmented pictures. All the data are synthetic. */
class UsersFilesTest {
    private static final Path RESOURCES = Path.of("src/test/resources/org/piola/harness/run");

    private static final Execution ONE_THREAD = Execution.automatic().withThreads(1);

    @TempDir
    Path scratch;

    /** Copies the files beside a case into the scratch folder, and gives its text. */
    private String caseOf(String folder, String name) throws IOException {
        try (Stream<Path> files = Files.list(RESOURCES.resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, scratch.resolve(file.getFileName()));
            }
        }
        return Files.readString(scratch.resolve(name));
    }

    /** The peak is that of d'Alembert's solution for the column. */
    @ParameterizedTest
    @ValueSource(strings = {"case.toml", "columns.toml"})
    void anAccelerogramShakesASoilColumn(String name) throws Exception {
        Runs runs = new Runs(scratch);
        runs.run(caseOf("accelerogram", name), ONE_THREAD, true);
        double[] sway = runs.column("top.ux");
        int peak = IntStream.range(0, sway.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(sway[row])))
                .orElseThrow();
        assertThat(Math.abs(sway[peak])).isCloseTo(0.08682, withinPercentage(0.5));
        assertThat(runs.column("t")[peak]).isCloseTo(2.15, within(0.01));
    }

    /** Four layers in series, each 0.02 thick and with a constrained modulus of 1.2 E, under a pressure of 100. */
    @ParameterizedTest
    @ValueSource(strings = {"case.toml", "tiff.toml"})
    void eachPartOfASegmentedPictureHasItsMaterial(String name) throws Exception {
        Runs runs = new Runs(scratch);
        runs.run(caseOf("label-picture", name).replace("spacing = 0.001", "spacing = 0.005"), ONE_THREAD, true);
        double[] top = runs.column("top.uy");
        double expected = -100 * 0.02 / 1.2 * (1 / 1e6 + 1 / 2e6 + 1 / 4e6 + 1 / 8e6);
        assertThat(top[top.length - 1]).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "pore.png"                           | stores the values 0, 1. Pick those of the part with 'label'
            "labels16.png";color = "#000000"     | stores the values 0, 1, 2, 3. Pick
            "pore.png";label = 2                 | Use one that it has: 0, 1.
            "pore.png";label = 0.5               | :11: 'label' must be a whole number
            "pore.png";label = 1;color = "#000000" | :11: 'label' cannot be used with 'color'
            "C:\\Users\\me\\pore.png"            | in single quotes
            "C:\\temp\\new.png"                  | in single quotes
            \u201cpore.png\u201d                 | curly quotes
            \u00a0"pore.png"                     | no-break
            """)
    void aMistakeAboutAPictureIsRefusedWithItsCure(String lines, String message) throws IOException {
        String text = caseOf("label-picture", "pore.toml").replace("\"pore.png\"", lines.replace(';', '\n'));
        assertThatThrownBy(() -> new Runs(scratch).run(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPathFromWindowsWorksAnywhere() throws IOException {
        String text = caseOf("label-picture", "pore.toml").replace("\"pore.png\"", "'.\\pore.png'");
        assertThatThrownBy(() -> new Runs(scratch).run(text)).hasMessageContaining("stores the values 0, 1");
    }
}
