package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;

/** Rigid obstacles. Cells, the density and the shear modulus are all 1. */
class ContactTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0.3)), 1);

    /** A spinning oval rattles in a still cage of any friction, whose formulas are not distances. */
    @Property(seed = "3", tries = 12)
    void aStillObstacleNeverAddsEnergy(@ForAll long seed) {
        Random random = new Random(seed);
        double friction = random.nextBoolean() ? 0 : random.nextDouble(1.5);
        double tilt = random.nextDouble(-0.3, 0.3);
        double[] motion = random.doubles(3, -0.04, 0.04).toArray();
        Model model = Model.on(Grid.of(1, 16, 16).withOrigin(Vector.of(-8, -8)))
                .material(RUBBER, Region.where(at -> Math.hypot(at.x() / 7.3, at.y() / 6) < 1))
                .obstacle(Obstacle.of((x, y, z, t) -> 64 - x * x - y * y).withFriction(friction))
                .obstacle(Obstacle.of((x, y, z, t) -> 3 * Math.min(y + tilt * x + 6.6, 7.5 - x))
                        .withFriction(friction))
                .initialVelocity(Field.of((at, t) -> Vector.of(
                        0.03 + motion[0] - motion[2] * at.y() / 6, motion[1] - 0.05 + motion[2] * at.x() / 6)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double start = Runs.held(simulation.sample());
            double lost = 0;
            for (int check = 0; check < 60; check++) {
                simulation.advance(25);
                Sample.Energy energy = simulation.sample().energy().orElseThrow();
                assertThat(energy.work()).isZero();
                assertThat(energy.dissipated()).isGreaterThanOrEqualTo(lost - 1e-9 * start);
                assertThat(Runs.balance(simulation.sample()) / start).isCloseTo(1, within(0.01));
                lost = energy.dissipated();
            }
            assertThat(lost).as("it has touched").isPositive();
        }
    }

    /** The block is squeezed into a corner that is one formula. By symmetry it stays uniform, and it must not sink in. */
    @Test
    void aMovingCornerSqueezesABlockUniformlyAndItsWorkIsCounted() {
        DoubleUnaryOperator rise = Fields.ramp(60);
        Model model = Model.on(Grid.of(1, 8, 8))
                .material(RUBBER)
                .boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .obstacle(Obstacle.of((x, y, z, t) -> 8 - 0.8 * rise.applyAsDouble(t) - Math.max(x, y))
                        .reportingForce())
                .probe(Vector.of(8, 8))
                .build();
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults().withAutomaticDamping().untilRest(1e4), Runs.PLAIN)) {
            simulation.advance(10_000);
            Sample sample = simulation.sample();
            double stress = RUBBER.stress(Tensor.ofRows(Vector.of(-0.1, 0), Vector.of(0, -0.1)))
                    .get(0, 0);
            assertThat(simulation.settling().orElseThrow().isAtRest()).isTrue();
            assertThat(sample.obstacleForce(0).x() / (8 * stress)).isCloseTo(1, within(1e-4));
            assertThat(sample.probe(0).displacement().y()).isCloseTo(-0.8, within(1e-4));
            assertThat(Runs.balance(sample) / sample.energy().orElseThrow().work())
                    .isCloseTo(0, within(1e-3));
        }
    }

    /** Only the far end of the plate shows that it moves. Sliding friction accelerates the block at its coefficient times gravity. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlateThatSlidesAlongItselfDragsABlock(boolean givesVelocity) {
        Obstacle plate = givesVelocity
                ? Obstacle.of((x, y, z, t) -> y).withVelocity(List.of((x, y, z, t) -> 0.05, (x, y, z, t) -> 0))
                : Obstacle.of((x, y, z, t) -> Math.max(y, 0.1 * (x - 0.05 * t - 16)));
        Model model = Model.on(Grid.of(1, 12, 4))
                .material(RUBBER)
                .load(Load.acceleration(Fields.uniform(Vector.of(0, -1e-3), Fields.ramp(50))))
                .obstacle(plate.withFriction(0.2))
                .probe(Vector.of(6, 2))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            Sample sample = Runs.until(simulation, 200);
            assertThat(sample.probe(0).velocity().x() / (0.2e-3 * (sample.time() - 25)))
                    .isCloseTo(1, within(0.01));
            assertThat(simulation.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"2, DOUBLE", "2, SINGLE", "3, DOUBLE"})
    void aRestoredRunGoesOnWithTheSameBitsUnderAnyExecution(int dimensions, Scheme.Precision precision)
            throws IOException {
        Model model = pressedBall(dimensions);
        Scheme scheme = Scheme.defaults().withAutomaticDamping().withPrecision(precision);
        try (Simulation whole = Simulation.start(model, scheme, Runs.PLAIN);
                Simulation resumed = Simulation.start(
                        model, scheme, Runs.PLAIN.withThreads(3).withDepth(3).withTileWidth(8))) {
            whole.advance(64);
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            whole.save(saved);
            resumed.restore(new ByteArrayInputStream(saved.toByteArray()));
            whole.advance(130);
            resumed.advance(130);
            assertThat(whole.sample().obstacleForce(0).y()).isNegative();
            assertThat(resumed.sample()).isEqualTo(whole.sample());
            assertThat(resumed.settling()).isEqualTo(whole.settling());
            assertThat(Results.now(resumed, model)).isEqualTo(Results.now(whole, model));
        }
    }

    @Test
    void aBodyThatStartsInsideIsRefusedThoughNoNodeIs() {
        Model model = Model.on(Grid.of(1, 6, 6))
                .material(RUBBER)
                .obstacle(Obstacle.of((x, y, z, t) -> y - 0.2))
                .build();
        assertThatThrownBy(() -> Setup.of(model, Runs.PLAIN)).hasMessageContaining("obstacle 0 overlaps the body");
    }

    @Test
    void frictionOnAGrowingObstacleIsWarnedOf() {
        Model model = Model.on(Grid.of(1, 6, 6))
                .material(RUBBER)
                .obstacle(Obstacle.of((x, y, z, t) -> Math.hypot(x + 2, y - 3) - 1 - 0.01 * t)
                        .withFriction(0.1))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            simulation.advance(10);
            assertThat(simulation.warnings()).singleElement().asString().contains("give its velocity");
        }
    }

    /** A slope of 0.55 is just steeper than the roughest of these, and one of 0.3 lets that stick. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.55, 0, true", "0.5, 0.55, 0.8, false", "0.2, 0.55, 0, false", "0.5, 0.3, 0, false"})
    void aRunWarnsIfAndOnlyIfItsFrictionFallsShortOfCoulombs(
            double friction, double slope, double viscosity, boolean chatters) {
        double weight = 1e-3 / 16;
        DoubleUnaryOperator rise = Fields.ramp(600);
        Model model = Model.on(Grid.of(1, 16, 4))
                .material(RUBBER.withViscosity(viscosity))
                .load(Load.acceleration(Fields.uniform(Vector.of(0, -weight), rise)))
                .load(Load.acceleration(Fields.uniform(
                        Vector.of(slope * weight, 0), time -> rise.applyAsDouble(Math.max(0, time - 600)))))
                .obstacle(Obstacle.of((x, y, z, t) -> y).withFriction(friction))
                .probe(Vector.of(8, 2))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double[] travel = new double[3];
            long steps = Math.round(600 / simulation.timeStep());
            simulation.advance(steps);
            for (int i = 0; i < travel.length; i++) {
                simulation.advance(steps);
                travel[i] = simulation.sample().probe(0).displacement().x();
            }
            double acceleration = (travel[2] - 2 * travel[1] + travel[0]) / Math.pow(steps * simulation.timeStep(), 2);
            double felt = slope - acceleration / weight;

            assertThat(Math.abs(felt / Math.min(friction, slope) - 1) > 0.01).isEqualTo(chatters);
            assertThat(simulation.warnings())
                    .hasSize(chatters ? 1 : 0)
                    .allSatisfy(warning -> assertThat(warning.toString()).contains("chattered", "viscosity"));
        }
    }

    @Test
    void anObstacleThatAppearsInsideTheBodyStopsTheRun() {
        Model model = Model.on(Grid.of(1, 6, 6))
                .material(RUBBER)
                .obstacle(Obstacle.of((x, y, z, t) -> t < 5 ? y + 20 : y - 4))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            assertThatThrownBy(() -> simulation.advance(200)).isInstanceOf(DivergenceException.class);
        }
    }

    /** A ball with fitted cells, under a pressure, between a rough floor and a round punch that comes down at a slant. */
    static Model pressedBall(int dimensions) {
        double radius = dimensions == 2 ? 11.3 : 4.3;
        int cells = (int) Math.ceil(2 * radius);
        double middle = dimensions == 2 ? 0 : radius;
        return Model.on(dimensions == 2 ? Grid.of(1, cells, cells) : Grid.of(1, cells, cells, cells))
                .material(
                        RUBBER,
                        Region.where(at -> Vector.of(at.x() - radius, at.y() - radius, at.z() - middle)
                                        .length()
                                < radius))
                .boundary(Boundary.pressure(Field.constant(0.002)).within(Region.where(at -> at.x() > radius)))
                .obstacle(Obstacle.of((x, y, z, t) ->
                                StrictMath.hypot(x - radius - 0.01 * t, y - 2 * radius - 20 + 0.04 * t) - 20)
                        .withFriction(0.4)
                        .reportingForce())
                .obstacle(Obstacle.of((x, y, z, t) -> y).withFriction(0.2))
                .build();
    }
}
