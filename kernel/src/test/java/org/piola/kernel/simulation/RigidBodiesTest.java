package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;

class RigidBodiesTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(2, 1)), 1);

    /** A slab with a rigid plate on one side, a rigid insert, and a ball that strikes it with friction. Nothing holds any of them. */
    static Model struck(int dimensions) {
        double depth = dimensions == 2 ? 0 : 1;
        Rigid ball = Rigid.free().withMass(3);
        return Model.on(Grid.of(1, Arrays.copyOf(new int[] {9, 12, 5}, dimensions)))
                .material(RUBBER)
                .boundary(Boundary.rigid(Rigid.free().withMass(20))
                        .onBox(BoxSide.LEFT)
                        .reportingForce())
                .boundary(Boundary.rigid(Rigid.free().withDensity(4))
                        .filling(Region.where(at -> Math.hypot(at.x() - 4.3, at.y() - 5.6) < 2.2), 1))
                .obstacle(Obstacle.of((x, y, z, time) -> Math.hypot(Math.hypot(x - 13.1, y - 7), depth * (z - 2)) - 4)
                        .withFriction(0.3)
                        .movedAs(ball))
                .initialVelocity(Field.of(
                        dimensions,
                        (at, time) -> Vector.of(Arrays.copyOf(new double[] {0.03, 0.01, 0.005}, dimensions))))
                .probe(Vector.of(Arrays.copyOf(new double[] {8, 6, 2}, dimensions)))
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void threadsRanksAndSavedStatesChangeNoBit(int dimensions) throws IOException {
        Model model = struck(dimensions);
        Scheme scheme = Scheme.defaults();
        RanksTest.assertSameOnThreadsAndRanks(model, scheme, 41, 49);

        try (Simulation first = Simulation.start(model, scheme, Runs.PLAIN);
                Simulation second = Simulation.start(model, scheme, Runs.PLAIN.withThreads(2))) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            first.advance(50);
            first.save(saved);
            second.restore(new ByteArrayInputStream(saved.toByteArray()));
            first.advance(40);
            second.advance(40);
            assertThat(Results.now(second, model)).isEqualTo(Results.now(first, model));
            assertThat(second.sample().obstacleMotion(0).rotation().length())
                    .as("the ball has been set spinning")
                    .isGreaterThan(1e-4);
        }
    }

    @Test
    void stagesHaveTheSameBitsOnRanks() {
        Model model = Model.on(Grid.of(1, 5, 9))
                .material(RUBBER.incompressible().withRelaxation(0.2, 30))
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.rigid(Rigid.free().withForce(Field.constant(0.02, -0.1)))
                        .onBox(BoxSide.TOP)
                        .reportingForce())
                .build();
        Scheme scheme = Scheme.defaults().inStages(1, 2);
        assertThat(RanksTest.lead(
                        QueueTransport.connect(2),
                        model,
                        scheme,
                        Runs.PLAIN,
                        shared -> Results.of(model, scheme, shared, 1, 1)))
                .isEqualTo(Results.of(model, scheme, Runs.PLAIN.withThreads(2), 2));
    }

    /** The ball is lighter than the faces that it meets. The block's centre of mass is the mean of its nodes. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 3, 200})
    void aBallAndAFreeBlockKeepTheirMomentumAndGainNoEnergy(double mass) {
        Model model = Model.on(Grid.of(1, 10, 10))
                .material(RUBBER)
                .obstacle(Obstacle.of((x, y, z, time) -> Math.hypot(x - 16.1, y - 5.5) - 6)
                        .withFriction(0.2)
                        .movedAs(Rigid.free().withMass(mass)))
                .initialVelocity(Field.constant(0.02, 0))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double energy = Runs.balance(simulation.sample());
            Sample last = Runs.until(simulation, 120);
            double block = simulation
                    .mapRows(row -> Arrays.stream(row.displacement(0)).sum())
                    .stream()
                    .reduce(0.0, Double::sum);
            double ball = last.obstacleMotion(0).displacement().x();
            assertThat(ball).isGreaterThan(0.5);
            assertThat(block + mass * ball).isCloseTo(100 * 0.02 * last.time(), withinPercentage(1e-8));
            assertThat(Runs.held(last)).isLessThanOrEqualTo(energy * (1 + 1e-4));
            assertThat(last.energy().orElseThrow().work()).isCloseTo(0, within(1e-3 * energy));
            assertThat(Runs.balance(last)).isCloseTo(energy, withinPercentage(0.1));
        }
    }

    /** A cube spins steadily round any axis, so its rotation vector grows along that axis through whole turns. */
    @Test
    void aFreeCoreTurnsWithItsBodyThroughWholeTurns() {
        Vector spin = Vector.of(0.001, 0.002, 0.002);
        Model model = Model.on(Grid.of(1, 4, 4, 4).withOrigin(Vector.of(-2, -2, -2)))
                .material(RUBBER)
                .boundary(Boundary.rigid(Rigid.free().withDensity(50))
                        .filling(
                                Region.where(at ->
                                        Math.max(Math.abs(at.x()), Math.max(Math.abs(at.y()), Math.abs(at.z()))) < 1),
                                1))
                .initialVelocity(Field.of(
                        3,
                        (at, time) -> Vector.of(
                                spin.y() * at.z() - spin.z() * at.y(),
                                spin.z() * at.x() - spin.x() * at.z(),
                                spin.x() * at.y() - spin.y() * at.x())))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double energy = Runs.held(simulation.sample());
            Sample last = Runs.until(simulation, 2600);
            for (int axis = 0; axis < 3; axis++) {
                assertThat(last.motion(0).rotation().get(axis))
                        .isCloseTo(spin.get(axis) * last.time(), withinPercentage(0.05));
            }
            assertThat(Runs.held(last)).isCloseTo(energy, withinPercentage(0.01));
        }
    }

    /** The front plate is free, and must follow. */
    @Test
    void aPlateThatIsTurnedFarLeavesAFreeBodyUnstrained() {
        Field turn = Field.of(3, (at, time) -> Vector.of(2 * time, 0, 0));
        Model model = Model.on(Grid.of(1, 3, 3, 3))
                .material(RUBBER)
                .boundary(Boundary.rigid(Rigid.held().withRotation(turn))
                        .onBox(BoxSide.BACK)
                        .about(Vector.of(0, 0, 0)))
                .boundary(Boundary.rigid(Rigid.free()).onBox(BoxSide.FRONT).about(Vector.of(0, 0, 3)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().inStages(1), Runs.PLAIN)) {
            simulation.advance(1);
            Sample.Motion front = simulation.sample().motion(1);
            assertThat(front.rotation().x()).isCloseTo(2, within(1e-4));
            assertThat(front.displacement().y()).isCloseTo(-3 * Math.sin(2), within(1e-4));
            assertThat(front.displacement().z()).isCloseTo(3 * Math.cos(2) - 3, within(1e-4));
        }
    }

    @Test
    void aTrueMotionRefusesAnIncompressibleMaterial() {
        Model model =
                Model.on(Grid.of(1, 3, 3)).material(RUBBER.incompressible()).build();
        assertThatThrownBy(() -> Simulation.start(model, Scheme.defaults().withAutomaticDamping()))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("ask for a static answer");
    }
}
