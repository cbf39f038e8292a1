package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;

/** Users' cases whose static answers release 0.2.0 got wrong, or could not give. */
class StaticCasesTest {
    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    private static String text(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/org/piola/harness/run/statics", name + ".toml"));
    }

    /** The deflections are those of long damped runs. */
    @ParameterizedTest
    @CsvSource({"false-rest-single, -4.20e-4", "false-rest-double, -4.20e-7"})
    void aSoftLoadIsNotHiddenByAStiffOne(String name, double deflection) throws Exception {
        runs.runWith(text(name));
        assertThat(runs.last("q.uy")).isCloseTo(deflection, withinPercentage(0.5));
        assertThat(runs.warnings()).isEmpty();
        assertThat(isStable()).isTrue();
    }

    @Test
    void aColumnPastItsBucklingLoadSaysSoAndBuckles() throws Exception {
        runs.runWith(text("false-rest-column"));
        assertThat(Math.abs(runs.last("q.uy")))
                .as("that of a long damped run")
                .isCloseTo(0.0479, withinPercentage(0.5));
        assertThat(runs.warnings()).singleElement().asString().contains("was unstable at t = ");
        assertThat(isStable()).isTrue();
    }

    /** The post is square, so it may fall any way. Its hinges make it a little stiff at three cells across. */
    @Test
    @Tag("slow")
    void aPostUnderTwiceItsEulerLoadTakesTheShapeOfTheElastica() throws Exception {
        runs.runWith(text("euler-post"), "domain.spacing", "3.3333333333333335", "time.end", "1");
        assertThat(Math.hypot(runs.last("tip.ux"), runs.last("tip.uz"))).isCloseTo(95.64, withinPercentage(1));
        assertThat(runs.last("tip.uy")).isCloseTo(-111.5, withinPercentage(3));
        assertThat(runs.warnings()).anyMatch(warning -> warning.contains("was unstable at t = "));
    }

    /** The whole ring can roll on its facets, and its upper half on a mirror plane cannot. */
    @Test
    @Tag("slow")
    void aWholeORingBetweenSmoothPlatesEndsWithTheForceOfItsHalf() throws Exception {
        String ring = """
                domain = { plane = "axisymmetric", origin = [10, -1.5], size = [3, 3], spacing = 0.09375 }
                time = { end = 1, stages = 1 }
                obstacle = [{ surface = "y + 1.5" }, { name = "lid", surface = "1.5 - 0.15 * t - y" }]
                [[material]]
                where = "hypot(x - 11.5, y) < 1.5"
                density = 1.2e-9
                law = "mooney-rivlin"
                c10 = 0.5
                c01 = 0.12
                d1 = 0
                """;
        runs.runWith(
                ring.replace("0.15 * t", "0.075 * t") + "[[boundary]]\nside = 'bottom'\ntype = 'roller'\n",
                "domain.origin.2",
                "0",
                "domain.size.2",
                "1.5");
        double half = runs.last("lid.fy");
        runs.runWith(ring);
        assertThat(runs.last("lid.fy")).isCloseTo(half, withinPercentage(1));
        assertThat(runs.warnings())
                .anyMatch(warning -> warning.contains("kept rocking"))
                .noneMatch(warning -> warning.contains("snapped"));
    }

    /** CalculiX gives these for the symmetric shape, at 1, 2, 4 and 6 mm. */
    @Test
    void halfOfADoorSealGivesItsCurveWithNoDrag() throws Exception {
        runs.runWith(
                text("door-seal").replace("11.5*t/0.04", "t") + "[[boundary]]\nside = 'left'\ntype = 'roller'",
                "domain",
                "{origin = [0, 0], size = [8, 14], spacing = 0.25}",
                "time",
                "{stages = [1, 2, 4, 6]}",
                "output",
                "{}");
        double[] forces = runs.column("plate.fy");
        double[] expected = {0.0572, 0.0993, 0.2312, 0.4694};
        for (int stage = 0; stage < expected.length; stage++) {
            assertThat(-2 * forces[stage]).isCloseTo(expected[stage], withinPercentage(1.5));
        }
        assertThat(runs.warnings()).isEmpty();
    }

    /** The strain comes in 0.005 s, so the force is that of a step, which relaxes by 30% with a time of 100 s. */
    @Test
    void aSlowRelaxationTakesFewSteps() throws Exception {
        runs.runWith(text("slow-relaxation"), "time.stages", "10");
        double[] forces = runs.column("top.fy");
        double lasting = -0.7 * 3 * 10 * (1 / (0.99 * 0.99) - 0.99) / 3;
        assertThat(forces[9]).isCloseTo(lasting, withinPercentage(0.2));
        assertThat(forces[0]).isCloseTo(lasting * (1 + 0.3 / 0.7 / Math.E), withinPercentage(0.2));
        assertThat(runs.summary().get("steps").getAsLong()).isLessThan(10_000);
    }

    /** The closed form is for rigid sleeves. */
    @Test
    void steelSleevesDoNotShortenTheStep() throws Exception {
        runs.runWith(text("bush-with-sleeves"));
        double step = runs.summary().get("time_step").getAsDouble();
        assertThat(runs.last("pin.fx")).isCloseTo(0.657, withinPercentage(1));
        runs.runWith(text("bush-with-sleeves").replace("210000", "21"));
        assertThat(runs.summary().get("time_step").getAsDouble())
                .isGreaterThanOrEqualTo(step)
                .isLessThan(3 * step);
    }

    /** Rivlin's solution. The hinges stiffen a twisted rod by the square of the spacing. */
    @Test
    @Tag("slow")
    void aRigidGripReportsTheTorqueAndTheThrustOfATwistedRod() throws Exception {
        runs.runWith(
                text("twisted-rod"),
                "time",
                "{end = 1, stages = 1}",
                "material.1.d1",
                "0",
                "boundary.2",
                "{name = 'grip', side = 'front', type = 'rigid', displacement = 0, rotation = [0, 0, '2 * t']}");
        assertThat(runs.last("grip.rz")).isEqualTo(2);
        assertThat(runs.last("grip.mz")).isCloseTo(1047.2, withinPercentage(2));
        assertThat(runs.last("grip.fz")).isCloseTo(-34.91, withinPercentage(2));
    }

    private boolean isStable() throws IOException {
        return runs.summary().getAsJsonObject("rest").get("stable").getAsBoolean();
    }

    /** The closed form is that of an incompressible sheet. */
    @Test
    void anOgdenSheetThatIsStretchedToThreeTimesItsSizeHasItsClosedForm() throws Exception {
        String sheet = text("ogden-sheet").replace("spacing = 1,", "spacing = 2.5,");
        runs.runWith(sheet);
        assertThat(runs.last("east.fx")).isCloseTo(12.31, withinPercentage(1.5));

        runs.runWith(sheet.replace("bulk_modulus = 200", "d1 = 0"));
        assertThat(runs.last("east.fx")).isCloseTo(12.31, withinPercentage(0.05));
    }

    @Test
    void anUnknownLawIsTheOnlyMistakeOfItsMaterial() {
        assertThatThrownBy(() ->
                        runs.runWith(text("ogden-sheet").replace("law = \"ogden\"", "law = \"marlow\"\nsmoothing = 1")))
                .satisfies(mistake -> assertThat(mistake.getMessage().lines())
                        .singleElement()
                        .asString()
                        .contains(":8: ", "marlow", "ogden"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convention = "ogden" | name = "a"            | 'convention', since programs mean different things
            convention = "ogden" | convention = "ansys"  | ogden, abaqus
            [1.3, 5, -2]         | [1.3, 5]              | 3 values of mu, but 2 of alpha
            [1.3, 5, -2]         | [1.3, 0, -2]          | each alpha must be
            [0.63,               | [-0.63,               | give a shear modulus of
            bulk_modulus = 200   | shear_modulus = 1     | is not a parameter of the ogden law
            law = "ogden"        | law = "yeoh"          | is not a parameter of the yeoh law
            law = "ogden"        | law = "arruda-boyce"  | lambda_m
            """)
    void aMistakeInOgdensConstantsIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> runs.runWith(text("ogden-sheet").replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
