package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergeCommandTest {
    /** A neo-Hookean shear wave is linear at any amplitude: uy = 0.1 sin(2 pi x) sin(2 pi t) / (2 pi). */
    private static final String WAVE = """
            [domain]
            size = [1, 0.125]
            origin = [0.125, 0]
            cells = [32, 4]
            periodic = ["x", "y"]
            [[material]]
            law = "neo-hookean"
            shear_modulus = 1
            lame_lambda = 1
            density = 1
            [initial]
            velocity = [0, "0.1 * sin(2 * pi * x)"]
            [time]
            end = 0.9
            """;

    private static final String PROBE = "[[probe]]\nname = \"p\"\nat = [0.3125, 0.0625]\n";

    /** A column, periodic across, stands on a floor under a gravity that varies along it. Its weight is 0.002 / pi. */
    private static final String COLUMN = """
            domain = { size = [1, 1], cells = [4, 4], periodic = ["x"] }
            material = [{ law = "neo-hookean", shear_modulus = 1, lame_lambda = 1, density = 1 }]
            load = [{ type = "acceleration", value = [0, "-0.001 * sin(pi * y)"] }]
            obstacle = [{ name = "floor", surface = "y" }]
            scheme = { damping = "auto" }
            time = { end = 1000, until = "rest" }
            """;

    @TempDir
    private Path folder;

    private Outcome converge(String text, int levels) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        Outcome outcome =
                Outcome.of("converge", file.toString(), "--levels", Integer.toString(levels), "--threads", "1");
        assertThat(folder.toFile().list()).containsExactly("case.toml");
        return outcome;
    }

    /** The cells of a quantity's row: table 0 is at the end time, and table 1 is over the history. */
    private static List<String> row(Outcome outcome, String quantity, int table) {
        String line = outcome.out()
                .lines()
                .filter(text -> text.startsWith("  " + quantity + " "))
                .toList()
                .get(table);
        return List.of(line.strip().split(" {2,}", -1));
    }

    @Test
    void aSmoothWaveHasOrderTwoABetterLimitAndAnHonestError() throws IOException {
        Outcome outcome = converge(WAVE + PROBE, 3);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("level 3 of 3", "128 x 16 cells");
        double amplitude = 0.1 * Math.sin(2 * Math.PI * 0.3125);
        double exactVy = amplitude * Math.cos(2 * Math.PI * 0.9);
        List<Double> vy =
                row(outcome, "vy", 0).stream().skip(1).map(Double::valueOf).toList();
        double error = Math.abs(vy.get(2) - exactVy);
        assertThat(vy.get(3)).isBetween(1.9, 2.1);
        assertThat(Math.abs(vy.get(4) - exactVy)).isLessThan(error / 10);
        assertThat(vy.get(5)).isBetween(error, 2 * error);

        // The end value of uy has not settled on these grids, but the estimate from its history must still cover it.
        double exactUy = amplitude * Math.sin(2 * Math.PI * 0.9) / (2 * Math.PI);
        double uyError = Math.abs(Double.parseDouble(row(outcome, "uy", 0).get(3)) - exactUy);
        assertThat(Double.valueOf(row(outcome, "uy", 1).get(1))).isBetween(1.9, 2.1);
        assertThat(Double.valueOf(row(outcome, "uy", 1).get(3))).isBetween(uyError, 2 * uyError);
        assertThat(row(outcome, "ux", 1)).endsWith("zero to rounding");
    }

    @Test
    void theExpectedOrderKnowsOfCorners() throws IOException {
        String block = """
        domain = { size = [1, 1], cells = [8, 8] }
        material = [{ law = "neo-hookean", shear_modulus = 1, lame_lambda = 1, density = 1 }]
        boundary = [{ name = "base", side = "bottom", type = "roller" }]
        time = { end = 0.01 }
        """;

        assertThat(converge(block, 3).out()).contains("Expected order: 2.");
        assertThat(converge(block.replace("roller", "clamped"), 3).out())
                .contains("Expected order: 1 to 2, as a held face meets a free one near");
        assertThat(converge(block + "hole = [{ where = 'min(x, y) > 0.5' }]", 3).out())
                .contains("1 to 2, as the cells form an inner corner");
    }

    /** Its lowest wave of shear has a frequency of 1. */
    @Test
    void frequenciesConverge() throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), WAVE.replace("[32, 4]", "[16, 2]"));

        Outcome outcome = Outcome.of("converge", file.toString(), "--modes", "3", "--threads", "1");

        assertThat(row(outcome, "mode 1", 0)).as(outcome.err()).endsWith("zero to the tolerance");
        List<String> wave = row(outcome, "mode 3", 0);
        double error = Math.abs(Double.parseDouble(wave.get(3)) - 1);
        assertThat(Math.abs(Double.parseDouble(wave.get(5)) - 1))
                .as(outcome.out())
                .isLessThan(error / 10);
        assertThat(Double.parseDouble(wave.get(6))).isBetween(error, 2 * error);
    }

    @Test
    void relaxationBelowTwoIsFirstOrder() throws IOException {
        Outcome outcome = converge(WAVE + PROBE + "[scheme]\nomega = 1.5\n", 3);
        assertThat(outcome.out()).contains("Expected order: 1");
        assertThat(row(outcome, "uy", 1)).endsWith("converging");
    }

    @Test
    void aJumpAndAnUnresolvedWaveAreFlaggedAndNotExtrapolated() throws IOException {
        for (String shape : List.of("if(x < 0.625, 1, -1)", "sin(28 * pi * x)")) {
            Outcome outcome = converge(WAVE.replace("sin(2 * pi * x)", shape) + PROBE, 3);
            assertThat(outcome.out()).as(outcome.err()).contains("Not yet in the asymptotic range");
            assertThat(row(outcome, "vy", 1).get(4)).startsWith("NOT ASYMPTOTIC");
            assertThat(row(outcome, "vy", 0)).endsWith("-", "-");
        }
    }

    @Test
    void aRigidFlightAgreesToRounding() throws IOException {
        Outcome outcome = converge(WAVE.replace("sin(2 * pi * x)", "3") + PROBE, 3);
        assertThat(row(outcome, "uy", 1)).endsWith("levels agree to rounding");
        assertThat(outcome.out()).contains("no order to observe");
    }

    @Test
    void aStaticCaseComparesItsForceAtRest() throws IOException {
        Outcome outcome = converge(COLUMN, 3);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("Obstacle 'floor' at rest").doesNotContain("NOT AT REST", "histor");
        List<String> force = row(outcome, "fy", 0);
        double weight = 0.002 / Math.PI;
        double error = Math.abs(Double.parseDouble(force.get(3)) - weight);
        assertThat(force).as(outcome.out()).endsWith("converging");
        assertThat(Math.abs(Double.parseDouble(force.get(5)) - weight)).isLessThan(error / 10);
        assertThat(Double.parseDouble(force.get(6))).isBetween(error, 2 * error);
        assertThat(row(outcome, "fx", 0)).endsWith("zero to the tolerance");
    }

    @Test
    void levelsThatMissRestAreNamedAndNotExtrapolated() throws IOException {
        for (String time : List.of("end = 2, until = \"rest\"", "end = 2")) {
            Outcome outcome = converge(COLUMN.replace("end = 1000, until = \"rest\"", time) + PROBE, 3);
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(outcome.out())
                    .contains("NOT AT REST", "Levels 1, 2, 3 did not come to rest by t = 2")
                    .doesNotContain("extrapolated", "converging", "vy");
        }
    }

    @Test
    void refusesBeforeAnyLevelRuns() throws IOException {
        assertRefused(converge(WAVE + PROBE, 2), "at least 3 levels");
        assertRefused(converge(WAVE, 3), "no probe");
        assertRefused(converge(WAVE + PROBE, Integer.MAX_VALUE), "of memory");
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(cause).doesNotContain("Starting");
    }

    /** Halving the step would pass the viscous limit, and show the first order of viscosity in time. */
    @Test
    void aViscousGradedCaseQuartersItsStepAndHasOrderTwo() throws IOException {
        String text = WAVE.replace("density = 1", "density = '1 + 0.2 * sin(2 * pi * x)'\nviscosity = 0.05");
        Outcome outcome = converge(text.replace("end = 0.9", "end = 0.3") + PROBE, 3);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(Double.parseDouble(row(outcome, "uy", 1).get(1)))
                .as(outcome.out())
                .isBetween(1.7, 2.3);
    }

    @Test
    void namesTheLevelThatDiverges() throws IOException {
        // The first level has no node under this load.
        String load = "[[load]]\ntype = \"acceleration\"\nvalue = [\"if(x < 0.135, 1e5, 0)\", 0]\n";
        Outcome outcome = converge(WAVE + PROBE + load, 3);
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("on level 2 of 3 (64 x 8 cells), the run diverged");
    }
}
