package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parts that are round, slanted, off the grid or hard pressed, each with an answer that is known without Piola. */
class AwkwardPartsTest {
    private Runs runs;

    @BeforeEach
    void start(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    /** The closed form is that of a ring in plane strain, bonded to two rigid cylinders. The model is half of it. */
    @Test
    void aLongBushHasTheStiffnessOfTheClosedForm() throws Exception {
        settle(part("long-bush"));
        double poisson = (3 * 1000.0 - 2) / (2 * (3 * 1000.0 + 1));
        double kolosov = 3 - 4 * poisson;
        double stiffness = 2 * Math.PI * (kolosov + 1) / (kolosov * Math.log(2) - (4.0 - 1) / (4 + 1) / kolosov);
        assertThat(runs.last("pin.fx")).isCloseTo(0.01 * stiffness / 2, withinPercentage(1.5));
    }

    @Test
    void aSlantedCantileverSagsAsOneAlongTheGrid() throws Exception {
        settle(part("slanted-cantilever")
                .replace("angle = 30", "angle = 0")
                .replace("[0.0259807621135, 0.015]", "[0.03, 0]"));
        double straight = Math.hypot(runs.last("tip.ux"), runs.last("tip.uy"));
        settle(part("slanted-cantilever"));
        assertThat(Math.hypot(runs.last("tip.ux"), runs.last("tip.uy"))).isCloseTo(straight, withinPercentage(2));
    }

    @Test
    void aFreeRingUnderPressureStaysWhereItIs() throws Exception {
        settle(part("thin-ring"));
        assertNoNetForce("o", 2e3 * 0.016);
        double swelling = (runs.last("q.ux") - runs.last("w.ux")) / 2;
        // Lamé's solution in plane strain, at a radius of 0.01.
        assertThat(swelling).isCloseTo(2e3 * 64 / (144 - 64) * (0.4 * 0.01 + 144e-6 / 0.01) / 2e6, withinPercentage(1));
        assertThat(Math.hypot(runs.last("q.ux") + runs.last("w.ux"), runs.last("q.uy") + runs.last("w.uy")) / 2)
                .isLessThan(0.01 * swelling);
    }

    /** Nothing damps it, so a probe's mean place is compared between the last two thirds of the run. */
    @Test
    void pressureInAnEccentricBoreDoesNotPropelTheBody() throws Exception {
        runs.run(part("eccentric-bore"));
        assertNoNetForce("p", 2e5 * 0.008);
        for (String name : new String[] {"c.ux", "c.uy"}) {
            double[] values = runs.column(name);
            assertThat(meanOfThird(values, 2)).as(name).isCloseTo(meanOfThird(values, 1), within(1e-6));
        }
    }

    /** A known miss: with 48 cells across in place of 24, it has turned by 1.5 degrees at t = 0.04, and is still turning. */
    @Test
    void aCoarseRingOffTheGridComesToRestBetweenSmoothPlates() throws Exception {
        settle(part("ring-between-plates"));
        assertThat(runs.last("a.fy")).isPositive().isCloseTo(-runs.last("b.fy"), withinPercentage(0.01));
        // It has turned by under a degree.
        assertThat(Math.abs(runs.last("q.uy"))).isLessThan(0.009 * Math.toRadians(1));
    }

    @Test
    void aGyroidIsSqueezedInOneGo() throws Exception {
        runs.run(part("gyroid"));
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        assertThat(runs.last("t")).isEqualTo(0.005);
        assertThat(runs.last("floor.fy")).isPositive().isCloseTo(-runs.last("plate.fy"), withinPercentage(1));
    }

    @Test
    void aCubeThatIsTakenRoundALoopRemembersNothing() throws Exception {
        settle(part("closed-loop"));
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        double[] pull = runs.column("grip.fy");
        double peak = Arrays.stream(pull).max().orElseThrow();
        assertThat(pull[0]).isLessThan(0.1 * peak);
        for (String name : runs.header().subList(1, runs.header().size())) {
            // The grip moves by 5 in 0.002, and the shear modulus is 1.
            double scale = name.contains(".f") ? peak : name.contains(".v") ? 2500 : name.contains(".u") ? 5 : 1;
            assertThat(runs.last(name)).as(name).isCloseTo(0, within(1e-5 * scale));
        }
    }

    /** The top would reach the bottom after a travel of 10. One cell may be flat a little before the rest. */
    @Test
    void aPadThatIsPushedThroughItselfIsCalledCrushed() throws Exception {
        assertThatThrownBy(() -> runs.run(part("crushed-pad")))
                .isInstanceOf(DivergedException.class)
                .hasMessageContaining("crushed flat")
                .hasMessageNotContainingAny("undefined", "step =", "restart");
        assertThat(runs.summary().getAsJsonObject("failure").get("kind").getAsString())
                .isEqualTo("crushed");
        double travel = 12 * runs.summary().get("time").getAsDouble() / 0.005;
        assertThat(travel).isBetween(8.0, 10.0);
    }

    private void settle(String text) throws Exception {
        runs.run(text);
        assertThat(runs.summary().getAsJsonObject("rest").get("reached").getAsBoolean())
                .isTrue();
    }

    private void assertNoNetForce(String boundary, double forceOnHalf) throws IOException {
        assertThat(runs.column(boundary + ".fx")).containsOnly(new double[] {0}, within(1e-12 * forceOnHalf));
        assertThat(runs.column(boundary + ".fy")).containsOnly(new double[] {0}, within(1e-12 * forceOnHalf));
    }

    private static double meanOfThird(double[] values, int third) {
        return Arrays.stream(values, third * values.length / 3, (third + 1) * values.length / 3)
                .average()
                .orElseThrow();
    }

    private static String part(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(AwkwardPartsTest.class.getResourceAsStream("parts/" + name + ".toml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
