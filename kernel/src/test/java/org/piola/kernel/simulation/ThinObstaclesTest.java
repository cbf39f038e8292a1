package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;

class ThinObstaclesTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(1.5, 1)), 1);

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01})
    void aBlockBouncesOffAPlateAsOffASolidFloor(double thickness) {
        double solid = heightAfterBounce((x, y, z, time) -> y + 0.31);

        assertThat(solid).isPositive();
        assertThat(heightAfterBounce((x, y, z, time) -> Math.abs(y + 0.31 + thickness / 2) - thickness / 2))
                .isCloseTo(solid, withinPercentage(0.01));
    }

    private static double heightAfterBounce(SpaceFunction floor) {
        Model model = Model.on(Grid.of(1, 5, 5))
                .material(RUBBER)
                .initialVelocity(Field.constant(0, -0.2))
                .obstacle(Obstacle.of(floor))
                .probe(Vector.of(2.5, 2.5))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            return Runs.until(simulation, 30).probe(0).displacement().y();
        }
    }

    /** A plate of no mass that is swept at the block must carry it along. */
    @Test
    void aPlateThatMovesDoesNotPassThrough() {
        Model model = Model.on(Grid.of(1, 4, 4))
                .material(RUBBER)
                .obstacle(Obstacle.of((x, y, z, time) -> Math.abs(y + 2.03 - 0.15 * time) - 0.002))
                .probe(Vector.of(2, 0))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            Sample last = Runs.until(simulation, 60);

            assertThat(last.probe(0).displacement().y()).isGreaterThan(0.15 * last.time() - 2.03);
        }
    }

    /** In space the blade is a needle. It comes down by 0.6 of a cell, anywhere between the middles of the faces. */
    @ParameterizedTest
    @CsvSource({"2, 0.8, 0", "2, 0.3, 0.2", "2, 0.01, 0", "2, 0.01, 0.3", "2, 0.01, 0.5", "3, 0.02, 0", "3, 0.3, 0.2"})
    void aBladeThatFitsBetweenTwoFacesPressesTheSurfaceDown(int dimensions, double width, double offset) {
        double across = dimensions == 2 ? 0 : 3;
        Model model = Model.on(Grid.of(1, Arrays.copyOf(new int[] {6, 4, 6}, dimensions)))
                .material(RUBBER)
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .obstacle(Obstacle.of((x, y, z, time) ->
                                Math.max(Math.hypot(x - 3 - offset, z - across) - width / 2, 4 - 0.6 * time - y))
                        .reportingForce())
                .probe(Vector.of(Arrays.copyOf(new double[] {3 + offset, 4, 3}, dimensions)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().inStages(1), Runs.PLAIN)) {
            simulation.advance(1);

            assertThat(simulation.sample().obstacleForce(0).y()).isLessThan(-0.3);
            assertThat(simulation.sample().probe(0).displacement().y())
                    .as("a probe rounds off the dent")
                    .isBetween(-0.65, -0.2);
        }
    }
}
