package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.Execution;

/** Runs of cases whose materials are more than elastic, uniform and in plane strain. */
class MaterialOptionsTest {
    private static final String FIRST_FIELDS = "fields/step-000000000.vti";
    private static final String PERIODIC = """
            time.end = 1
            output.fields_every = 1
            probe = [{ name = "p", at = [0.0625, 0.5] }]
            [domain]
            size = [0.125, 1]
            cells = [4, 32]
            periodic = ["x", "y"]
            """;
    private static final String ALL_OPTIONS = """
            time = { end = 0.5, step = 0.005 }
            output = { probes_every = 0.05, checkpoint_every = 0.25 }
            probe = [{ name = "p", at = [1, 0.5] }]
            initial.velocity = ["0.1 * x", "0.05 * x * y"]
            domain = { size = [1, 1], cells = [8, 8] }
            [[material]]
            law = "anisotropic"
            density = "1 + x"
            stiffness = { c11 = 4, c22 = 3, c33 = 3, c12 = 1, c13 = 1, c66 = 1 }
            angle = 0.3
            prony = [[0.5, 0.2]]
            viscosity = 0.01
            fibres = [{ direction = [1, "y"], k1 = 2, k2 = 0.8 }]
            """;

    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    @Test
    void aHeldShearRelaxesByItsPronySeries() throws Exception {
        run(PERIODIC + Runs.MATERIAL + "prony = [[0.5, 0.4], [0.25, 2]]\n[initial]\ndisplacement = ['1e-4 * y', 0]");
        double share = 0.25 + 0.5 * Math.exp(-1 / 0.4) + 0.25 * Math.exp(-1 / 2.0);
        assertThat(last(runs.column("p.sxy"))).isCloseTo(3e-4 * share, withinPercentage(0.1));
        assertThat(Files.readString(runs.out.resolve(FIRST_FIELDS), StandardCharsets.ISO_8859_1))
                .contains("jacobian")
                .doesNotContain("thickness_stretch");
    }

    @Test
    void aShearWaveLosesEnergyAtTheRateOfItsViscosity() throws Exception {
        run(PERIODIC + Runs.MATERIAL + "viscosity = 0.03\n[initial]\nvelocity = ['1e-4 * sin(2 * pi * y)', 0]");
        // Over a whole period, a lightly damped wave keeps exp(-viscosity k^2 t / density) of its energy.
        double lost = -Math.expm1(-0.03 * 4 * Math.PI * Math.PI / 3);
        assertThat(last(runs.energy("dissipated")) / runs.energy("kinetic")[0]).isCloseTo(lost, withinPercentage(2));
    }

    /** A row of one cell leaves most of any vector empty. */
    @ParameterizedTest
    @ValueSource(strings = {"[4, 32]", "[1, 8]"})
    void theFieldsOfASheetHaveItsThicknessStretch(String cells) throws Exception {
        run(PERIODIC.replace("[4, 32]", cells) + "plane = 'stress'\n" + Runs.MATERIAL
                + "[initial]\ndisplacement = ['0.2 * x', 0]");
        // The neo-Hookean stress along z vanishes where mu (s^2 - 1) + lambda (J^2 - 1) / 2 = 0, with J = 1.2 s.
        assertThat(firstValue("thickness_stretch")).isCloseTo(Math.sqrt(2 / (1 + 1.2 * 1.2)), within(1e-8));
    }

    @Test
    void aSheetThatIsPulledToNoThicknessIsNotToldOfGentsLimit() {
        // This law's sheet has no thickness left at a Green strain of (1 - nu) / (2 nu), which is a stretch of 1.73.
        String pulled = """
                time = { end = 20, step = 0.02 }
                domain = { size = [1, 1], cells = [4, 4], periodic = ["y"], plane = "stress" }
                boundary = [{ side = ["left", "right"], type = "velocity", value = ["0.1 * (x - 0.5) * min(t, 1)", 0] }]
                """ + Runs.MATERIAL.replace("neo-hookean", "svk");
        assertThatThrownBy(() -> run(pulled))
                .isInstanceOf(DivergedException.class)
                .hasMessageContaining("no thickness")
                .hasMessageNotContaining("jm");
    }

    @Test
    void aRunResumesOnlyWithTheSameOptions() throws Exception {
        String longer = ALL_OPTIONS.replace("end = 0.5", "end = 1");
        run(longer);
        String whole = runs.csv();
        run(ALL_OPTIONS);
        for (List<String> change : List.of(
                List.of("[8, 8]", "[8, 8], plane = 'stress'", "'plane' in [domain] was not there"),
                List.of("1 + x", "1 + y", "'density' in [[material]] 1 has changed"),
                List.of("c12 = 1", "c12 = 0.5", "'stiffness' in [[material]] 1 has changed"),
                List.of("0.3", "0.4", "'angle' in [[material]] 1 has changed"),
                List.of("0.2]", "0.3]", "'prony' in [[material]] 1 has changed"),
                List.of("viscosity = 0.01", "", "'viscosity' in [[material]] 1 is gone"),
                List.of("k2 = 0.8", "k2 = 0.9", "to [{direction = [1, y], k1 = 2, k2 = 0.9}]"))) {
            assertThatThrownBy(() -> resume(longer.replace(change.get(0), change.get(1))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(change.get(2));
        }
        resume(longer.replace("c11 = 4, c22 = 3", "c22 = 3.0, c11 = 4").replace("[8, 8]", "[8, 8], plane = 'Strain'"));
        assertThat(runs.log.toString()).contains("Resuming from t = 0.5");
        assertThat(runs.csv()).isEqualTo(whole);
    }

    private void run(String text) throws Exception {
        runs.run(text, Execution.automatic().withThreads(1), true);
    }

    private void resume(String text) throws Exception {
        runs.run(text, Execution.automatic().withThreads(1), RunOptions.Earlier.RESUME, StopSignal.NEVER);
    }

    private static double last(double[] column) {
        return column[column.length - 1];
    }

    /** Of an array that is small enough for one block, which then follows a table of four numbers. */
    private double firstValue(String array) throws IOException {
        Matcher element = Pattern.compile("Name=\"" + array + "\"[^>]*>[^=]*=([^<]*)")
                .matcher(Files.readString(runs.out.resolve(FIRST_FIELDS)));
        assertThat(element.find()).isTrue();
        try (var values = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(element.group(1))))) {
            return ByteBuffer.wrap(values.readNBytes(Double.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getDouble();
        }
    }
}
