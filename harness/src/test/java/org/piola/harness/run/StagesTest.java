package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.Execution;

class StagesTest {
    /** A unit square on rollers, which the top stretches evenly. Its material comes last. */
    private static final String STRETCHED = """
            domain = { size = [1, 1], spacing = 0.25 }
            time = { end = 1, stages = 4 }
            probe = [{ name = "corner", at = [1, 1] }]
            [[boundary]]
            side = ["left", "bottom"]
            type = "roller"
            [[boundary]]
            name = "top"
            side = "top"
            type = "displacement"
            value = ["free", "0.5 * t"]
            [[material]]
            density = 1
            """;

    private static final String RUBBER = "law = 'neo-hookean'\nc10 = 0.5\nd1 = 0\n";

    private static final String PULLED =
            STRETCHED.replace("\"displacement\"", "\"traction\"").replace("\"free\", \"0.5 * t\"", "0, 1e-4");

    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    /** In plane strain the force is mu (s - 1 / s^3), for Mooney-Rivlin's law too. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "law = 'neo-hookean';c10 = 0.5;d1 = 0",
                "law = 'neo-hookean';youngs_modulus = 3;poisson_ratio = 0.5",
                "law = 'log-nh';shear_modulus = 1;poisson_ratio = '1 / 2'",
                "law = 'mooney-rivlin';c10 = 0.3;c01 = 0.2;d1 = 0",
                "law = 'yeoh';shear_modulus = 1;poisson_ratio = 0.5;c2 = 0;c3 = 0",
                "law = 'gent';shear_modulus = 1;poisson_ratio = 0.5;jm = 1e6",
                "law = 'neo-hookean';shear_modulus = '1 + 0 * x';poisson_ratio = 0.5"
            })
    void eachStageGivesOneRowOfAnIncompressibleCurve(String law) throws Exception {
        runs.runWith(STRETCHED + law.replace(';', '\n'));
        assertThat(runs.column("t")).containsExactly(0.25, 0.5, 0.75, 1);
        for (int stage = 0; stage < 4; stage++) {
            double stretch = 1 + 0.125 * (stage + 1);
            assertThat(runs.column("top.fy")[stage]).isCloseTo(stretch - Math.pow(stretch, -3), withinPercentage(0.01));
            assertThat(runs.column("corner.ux")[stage]).isCloseTo(1 / stretch - 1, withinPercentage(0.01));
            assertThat(runs.energy("strain")[stage])
                    .isCloseTo(Math.pow(stretch - 1 / stretch, 2) / 2, withinPercentage(0.02));
        }
        assertThat(runs.energy("kinetic")).containsOnly(0);
        assertThat(runs.warnings()).isEmpty();
    }

    /** The reference is the same case with its true bulk modulus and a damping of its own. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "law = 'svk'",
                "law = 'neo-hookean'",
                "law = 'log-nh'",
                "law = 'mooney-rivlin';c01 = 0.1",
                "law = 'yeoh';c2 = 0.1;c3 = 0.01",
                "law = 'gent';jm = 5",
                "law = 'neo-hookean';fibres = [{ direction = [0, 1], k1 = 2, k2 = 0.5 }]"
            })
    void aReducedBulkModulusGivesTheAnswerOfTheTrueOne(String law) throws Exception {
        String confined =
                STRETCHED.replace("\"bottom\"]", "\"bottom\", \"right\"]").replace("0.5 * t", "0.05 * min(t, 1)")
                        + "shear_modulus = 1\nbulk_modulus = 100\n"
                        + law.replace(';', '\n');
        runs.runWith(confined, "time", "{end = 8}", "scheme.damping", "20");
        double force = runs.last("top.fy");
        double energy = runs.energy("strain")[runs.energy("strain").length - 1];
        runs.runWith(confined);
        assertThat(runs.last("top.fy")).isCloseTo(force, withinPercentage(0.01));
        assertThat(runs.energy("strain")[3]).isCloseTo(energy, withinPercentage(0.01));
    }

    @Test
    void theStepsDoNotGrowWithTheBulkModulus() throws Exception {
        runs.runWith(STRETCHED + RUBBER, "material.1.d1", "0.01");
        long steps = runs.summary().get("steps").getAsLong();
        for (String compliance : List.of("1e-4", "1e-9", "0")) {
            runs.runWith(STRETCHED + RUBBER, "material.1.d1", compliance);
            assertThat(runs.summary().get("steps").getAsLong()).isLessThan(steps * 3 / 2);
        }
    }

    /** In plane stress the force is mu (s - 1 / s^2). */
    @ParameterizedTest
    @ValueSource(strings = {"double", "single"})
    void aSheetMayBeIncompressible(String precision) throws Exception {
        runs.runWith(STRETCHED + RUBBER, "domain.plane", "stress", "scheme.precision", precision);
        assertThat(runs.last("top.fy")).isCloseTo(1.5 - 1 / 2.25, withinPercentage(0.1));
    }

    /** A standard solid creeps from 1 / 4 of the load to twice that, with a time of 2000. */
    @Test
    void aLoadFromTimeZeroCreepsInTheCasesTime() throws Exception {
        runs.runWith(PULLED + RUBBER + "prony = [[0.5, 1000]]", "time", "{stages = [0, 500, 4000, 1e9]}");
        double[] times = runs.column("t");
        assertThat(times).containsExactly(0, 500, 4000, 1e9);
        for (int stage = 0; stage < times.length; stage++) {
            assertThat(runs.column("corner.uy")[stage])
                    .isCloseTo(1e-4 / 4 * (2 - Math.exp(-times[stage] / 2000)), withinPercentage(0.3));
        }
        assertThat(runs.energy("dissipated")[3])
                .as("half of what the load does in the creep")
                .isCloseTo(1e-8 / 8, withinPercentage(2));
    }

    @Test
    void aCurveComesBackTheWayThatItWent() throws Exception {
        runs.runWith(
                STRETCHED.replace("\"free\", \"0.5 * t\"", "0, \"-0.4 * min(t, 1 - t)\"") + RUBBER,
                "domain.spacing",
                "0.125");
        double[] forces = runs.column("top.fy");
        assertThat(forces[2]).isCloseTo(forces[0], withinPercentage(0.1));
        assertThat(forces[3]).isCloseTo(0, within(1e-4));
    }

    /** A plate is pressed on a flat block, and then dragged until all of it slides. */
    @Test
    void aSlidingPlateGivesItsCoefficientTimesItsLoad() throws Exception {
        runs.runWith("""
                domain = { size = [4, 1], spacing = 0.125 }
                time = { end = 3, stages = 3 }
                boundary = [{ side = "bottom", type = "clamped" }]
                [[obstacle]]
                name = "plate"
                surface = "1 - y"
                friction = 0.2
                displacement = ["0.05 * max(0, t - 1)", "free"]
                force = [0, "-0.2 * min(t, 1)"]
                """ + Runs.MATERIAL);
        assertThat(runs.column("plate.fy")).containsExactly(new double[] {-0.2, -0.2, -0.2}, within(1e-4));
        assertThat(runs.last("plate.fx")).isCloseTo(0.2 * 0.2, withinPercentage(2));
        assertThat(runs.warnings()).isEmpty();
    }

    /** Half of a shallow arch, whose apex ends up below its feet. */
    @Test
    void anArchSaysThatItSnapsThrough() throws Exception {
        runs.runWith("""
                domain = { size = [16, 5], spacing = 0.5 }
                time = { end = 1, stages = 2 }
                [[boundary]]
                side = "right"
                type = "clamped"
                [[boundary]]
                name = "apex"
                side = "left"
                type = "rigid"
                displacement = [0, "free"]
                rotation = 0
                force = [0, "-0.01 * t"]
                [[material]]
                where = "abs(y - 1 - 3 * (1 - x / 16)) < 0.5"
                law = "neo-hookean"
                density = 1
                youngs_modulus = 10
                poisson_ratio = 0.3
                """);
        assertThat(runs.column("apex.uy")[0]).isBetween(-1.5, 0.0);
        assertThat(runs.last("apex.uy")).isLessThan(-4);
        assertThat(runs.warnings())
                .filteredOn(warning -> warning.contains("snapped through just before t = 0.6"))
                .hasSize(1);
    }

    @Test
    void aStageThatFailsKeepsTheRowsBeforeIt() {
        assertThatThrownBy(() -> runs.runWith(
                        STRETCHED.replace("0.5 * t", "-1.6 * t") + "law = 'nh'\nshear_modulus = 1\npoisson_ratio = 0"))
                .isInstanceOf(DivergedException.class)
                .hasMessageContainingAll("(stage 3)", "The stages before it are kept.");
        assertThat(runs.out.resolve("probes.csv")).content().hasLineCount(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14, 25})
    void aRunThatIsInterruptedWithinAStageEndsWithTheSameBytes(int asked, @TempDir Path other) throws Exception {
        String text = STRETCHED.replace(
                        "type = \"displacement\"\nvalue = [\"free\", \"0.5 * t\"]",
                        "type = 'rigid'\nforce = [0, '0.3 * t']")
                + RUBBER
                + "prony = [[0.3, 10]]\n[output]\nfields_every = 0.5";
        Runs whole = new Runs(other);
        whole.run(text);
        AtomicInteger count = new AtomicInteger();
        assertThatThrownBy(() -> runs.run(
                        text, Execution.automatic(), RunOptions.Earlier.RESUME, () -> count.incrementAndGet() > asked))
                .isInstanceOf(InterruptedRunException.class);
        runs.run(text, Execution.automatic().withThreads(2), RunOptions.Earlier.RESUME, StopSignal.NEVER);
        assertThat(runs.csv()).isEqualTo(whole.csv());
        for (String file : List.of("energy.csv", "fields.pvd")) {
            assertThat(runs.out.resolve(file)).hasSameBinaryContentAs(whole.out.resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stages = 4       | stages = 0              | :2: 'stages' must be a whole number from 1
            stages = 4       | stages = 2.5            | :2: 'stages' must be a whole number from 1
            stages = 4       | stages = "4"            | :2: 'stages' must be a whole number or a list
            stages = 4       | stages = [0.5, 0.25]    | :2: 'stages' must give times that rise
            stages = 4       | stages = [0]            | :2: 'stages' must give times that rise
            stages = 4       | stages = [0.5, 2]       | :2: 'stages' goes past 'end'
            stages = 4       | stages = 4, step = 0.01 | :2: 'step' has no meaning with 'stages'
            `, stages = 4`   | ` `                     | For a static answer, add 'stages'
            d1 = 0           | d1 = -1                 | Give 0 for the whole of an incompressible material
            "bottom"]        | "bottom", "right"]      | :7: this boundary changes the volume of an incompressible solid
            """)
    void badInputGetsOneMessageAndWritesNothing(String old, String changed, String message) {
        assertRefused((STRETCHED + RUBBER).replace(old, changed), message);
    }

    @Test
    void aBodyThatNothingHoldsIsRefusedUnlessItsLoadsBalance() throws Exception {
        String loose = PULLED.replace("[\"left\", \"bottom\"]", "'left'") + RUBBER;
        assertRefused(loose, "nothing holds it against its load along y");
        runs.runWith(loose + "[[boundary]]\nside = 'bottom'\ntype = 'traction'\nvalue = [0, -1e-4]");
        assertThat(runs.last("corner.uy")).isCloseTo(1e-4 / 8, withinPercentage(0.1));
        assertThat(runs.warnings()).isEmpty();
    }

    @Test
    void anObstacleThatMissesTheBodyStopsTheRun() {
        assertThatThrownBy(() -> runs.runWith(STRETCHED + RUBBER
                        + "[[obstacle]]\nsurface = 'hypot(x - 5, y) - 1'\ndisplacement = [0, 'free']\nforce = [0, -1]"))
                .isInstanceOf(DivergedException.class)
                .hasMessageContaining("nothing holds it");
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> runs.runWith(text))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.getMessage()).hasLineCount(1))
                .hasMessageContaining(message);
        assertThat(runs.out).doesNotExist();
    }

    /** Friction that followed every vibration would drive one, and this pad would never settle. */
    @Test
    void aPadThatIsDraggedOverARoughFloorFeelsCoulombsFriction() throws Exception {
        String pad = """
                domain = { size = [24, 8], spacing = 1 }
                time = { stages = [1, 2] }
                material = [{ law = "nh", density = 1, shear_modulus = 1, poisson_ratio = 0.5 }]
                boundary = [{ side = "top", type = "displacement", value = ["4 * max(0, t - 1)", "-0.2 * min(t, 1)"] }]
                obstacle = [{ name = "floor", surface = "y", friction = 0.5 }]
                """;
        runs.run(pad);
        assertThat(runs.last("floor.fx") / runs.last("floor.fy")).isCloseTo(-0.5, withinPercentage(0.1));
        double pressed = runs.column("floor.fy")[0];

        runs.run(pad.replace("[1, 2]", "[0.2, 0.4, 0.6, 0.8, 1]"));
        assertThat(runs.last("floor.fy")).as("in five stages").isCloseTo(pressed, withinPercentage(0.1));
    }
}
