package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.Execution;

class ObstacleTest {
    private static final String SQUEEZED = """
            table.travel.points = [[0, 0], [5, 0.001]]
            domain = { size = [1, 1], spacing = 0.125 }
            time = { end = 1000, until = "rest" }
            boundary = [{ name = "wall", side = "left", type = "roller" }]
            [[obstacle]]
            surface = "y"
            [[obstacle]]
            name = "plate"
            surface = "3 * (1 - travel(t) - y)"
            """ + Runs.MATERIAL;

    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    /** In plane strain with free sides, the modulus is 4 mu (lambda + mu) / (lambda + 2 mu) = 9. */
    @Test
    void aNamedObstacleReportsItsForceWithTheSameBitsOnAnyThreads() throws Exception {
        runs.run(SQUEEZED, Execution.automatic().withThreads(1), true);
        assertThat(runs.header())
                .containsExactly("t", "wall.fx", "wall.fy", "plate.fx", "plate.fy", "wall.mz", "plate.mz");
        assertThat(runs.last("plate.fy")).isCloseTo(-9 * 0.001, withinPercentage(0.3));
        assertThat(runs.warnings()).isEmpty();
        String alone = runs.csv();
        runs.run(SQUEEZED, Execution.automatic().withThreads(2), true);
        assertThat(runs.csv()).isEqualTo(alone);
        assertThatThrownBy(() -> runs.run(
                        SQUEEZED.replace("surface = \"y\"", "surface = \"y\"\nfriction = 0.1"),
                        Execution.automatic(),
                        RunOptions.Earlier.RESUME,
                        StopSignal.NEVER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(":7: 'friction' in [[obstacle]] 1 was not there");
    }

    /** The block speeds up until the damping balances the friction, at mu g over the rate of damping. */
    @Test
    void aBeltDragsABlockByCoulombsLaw() throws Exception {
        runs.run("""
                domain = { size = [1, 0.5], spacing = 0.125 }
                time.end = 20
                scheme.damping = 2
                load = [{ type = "acceleration", value = [0, "-0.01 * min(t / 10, 1)"] }]
                obstacle = [{ name = "belt", surface = "y", friction = "0.6 / 2", velocity = [0.5, 0] }]
                probe = [{ name = "block", at = [0.5, 0.25] }]
                """ + Runs.MATERIAL);
        assertThat(runs.last("belt.fx") / runs.last("belt.fy")).isCloseTo(0.3, withinPercentage(0.1));
        // The mean speed, because a sliding block chatters.
        double[] time = runs.column("t");
        int from = 2 * time.length / 3;
        double travel = runs.last("block.ux") - runs.column("block.ux")[from];
        assertThat(travel / (20 - time[from])).isCloseTo(0.3 * 0.01 / 2, withinPercentage(1));
        assertThat(runs.warnings()).isEmpty();
    }

    @Test
    void anObstacleThatGoesWrongStopsTheRunAndIsBlamed() throws Exception {
        assertThatThrownBy(() -> runs.run(SQUEEZED.replace("travel(t)", "0.5 * (t > 1)")))
                .isInstanceOf(DivergedException.class)
                .hasMessageContaining("obstacle");
        assertThatThrownBy(() -> runs.run(SQUEEZED.replace("travel(t)", "0.001 * (1 - sqrt(1 - t))")))
                .isInstanceOf(DivergedException.class)
                .hasMessageContainingAll("its surface is not finite", "'surface' must be finite");
        assertThat(runs.summary().getAsJsonObject("failure").get("kind").getAsString())
                .isEqualTo("penetration");
    }
}
