package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;

class SelfContactTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(2, 1)), 1);
    private static final double SPEED = 0.06;

    /** Two balls, one above the other and off its axis, fly at each other. */
    static Model.Builder glancing(int dimensions, double offset) {
        double middle = dimensions == 2 ? 0 : 4;
        return Model.on(Grid.of(1, Arrays.copyOf(new int[] {11, 17, 8}, dimensions)))
                .material(
                        RUBBER,
                        Region.where(at -> Math.hypot(
                                        Math.hypot(
                                                at.x() - 5.5 + Math.copySign(offset, at.y() - 8.5),
                                                Math.abs(at.y() - 8.5) - 4.4),
                                        at.z() - middle)
                                < 3.7))
                .initialVelocity(Field.of(
                        dimensions, (at, time) -> along(dimensions, 0, at.y() < 8.5 ? SPEED : -SPEED)))
                .probe(Vector.of(Arrays.copyOf(new double[] {5.5, 4, 4}, dimensions)));
    }

    private static Vector along(int dimensions, double x, double y) {
        return Vector.of(Arrays.copyOf(new double[] {x, y}, dimensions));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void threadsRanksAndSavedStatesChangeNoBit(int dimensions) throws IOException {
        Model model = glancing(dimensions, 0.8).selfFriction(0.3).build();
        Scheme scheme = Scheme.defaults();
        RanksTest.assertSameOnThreadsAndRanks(model, scheme, 41, 149);
        try (Simulation first = Simulation.start(model, scheme, Runs.PLAIN);
                Simulation second = Simulation.start(model, scheme, Runs.PLAIN.withThreads(2))) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            first.advance(dimensions == 2 ? 101 : 173);
            assertThat(first.contactPressures()).as("the balls are touching").isNotEmpty();
            first.save(saved);
            second.restore(new ByteArrayInputStream(saved.toByteArray()));
            assertThat(second.contactPressures()).isEqualTo(first.contactPressures());
            first.advance(60);
            second.advance(60);
            assertThat(Results.now(second, model)).isEqualTo(Results.now(first, model));
        }
    }

    /** A block of whole cells rattles in a closed box of them, so the mean of the nodes is the centre of mass. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aRattleKeepsItsMomentumAndGainsNoEnergy(double friction) {
        ToDoubleFunction<Vector> reach = at -> Math.max(Math.abs(at.x() - 8), Math.abs(at.y() - 8));
        Model model = Model.on(Grid.of(1, 16, 16))
                .material(RUBBER, Region.where(at -> Math.abs(reach.applyAsDouble(at) - 3.5) > 0.5))
                .initialVelocity(Field.of((at, time) -> reach.applyAsDouble(at) < 3.5
                        ? Vector.of(0.05 - 0.01 * (at.y() - 8), 0.02 + 0.01 * (at.x() - 8))
                        : Vector.of(0, 0)))
                .selfFriction(friction)
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double energy = Runs.balance(simulation.sample());
            for (int time = 100; time <= 3000; time += 100) {
                Sample sample = Runs.until(simulation, time);
                assertThat(sample.energy().orElseThrow().dissipated())
                        .as("at %s", time)
                        .isPositive();
                assertThat(Runs.balance(sample)).isCloseTo(energy, withinPercentage(0.5));
            }
            double travel = simulation
                    .mapRows(row -> Arrays.stream(row.displacement(0)).sum())
                    .stream()
                    .reduce(0.0, Double::sum);

            assertThat(travel).isCloseTo(36 * 0.05 * simulation.time(), withinPercentage(1e-7));
            assertThat(simulation.deepestOverlap()).isLessThan(0.1);
            assertThat(simulation.warnings()).as("only friction may chatter").hasSize(friction > 0 ? 1 : 0);
        }
    }

    @Test
    void theOrderOfTheFacesFavoursNeitherSide() {
        Model model = glancing(2, 0).selfFriction(0.3).probe(Vector.of(5.5, 13)).build();
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults().withEdges(Scheme.Edges.STAIRS), Runs.PLAIN)) {
            Sample last = Runs.until(simulation, 60);

            assertThat(last.probe(0).velocity().y())
                    .as("the lower ball has bounced")
                    .isLessThan(-SPEED / 2);
            assertThat(last.probe(0).displacement().x()).isCloseTo(0, within(1e-9));
            assertThat(last.probe(1).displacement().y())
                    .isCloseTo(-last.probe(0).displacement().y(), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void withNoContactAnOverlapIsToldWithItsPlaceAndTime(int dimensions) {
        try (Simulation simulation =
                Simulation.start(glancing(dimensions, 0).selfContact(false).build(), Scheme.defaults(), Runs.PLAIN)) {
            Sample last = Runs.until(simulation, 30);

            assertThat(last.probe(0).velocity().y()).isCloseTo(SPEED, withinPercentage(1e-6));
            // The gap of 1.4 and half a cell more have closed at 15.8.
            assertThat(simulation.warnings())
                    .singleElement()
                    .asString()
                    .containsPattern("overlaps itself by over half a cell at t = 1[56].*near \\(5.5, (7|9).5");
        }
    }

    @Test
    void piecesThatStartInEachOtherAreTold() {
        Model model = Model.on(Grid.of(1, 6, 9))
                .material(RUBBER, Region.where(at -> Math.abs(at.y() - 4.5) > 0.5))
                .initialDisplacement(Field.of((at, time) -> Vector.of(0, at.y() > 4.5 ? -1.6 : 0)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            assertThat(simulation.deepestOverlap()).isCloseTo(0.6, within(1e-9));
            assertThat(simulation.warnings()).singleElement().asString().contains("at t = 0,");
        }
    }

    @Test
    void aHeldFaceThatIsDrivenIntoTheBodyIsTold() {
        Model model = Model.on(Grid.of(1, 6, 9))
                .material(RUBBER, Region.where(at -> Math.abs(at.y() - 4.5) > 0.5))
                .boundary(Boundary.velocity(Field.constant(0, -0.01)).within(Region.where(at -> at.y() > 4.5)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            Runs.until(simulation, 200);

            assertThat(simulation.warnings()).singleElement().asString().contains("t = 150", "held face");
        }
    }

    /** One block crosses the periodic side to hit the other. They then part as rods do, but for some ringing. */
    @Test
    void piecesMeetAcrossAPeriodicSide() {
        Model model = Model.on(Grid.of(1, 1, 50).periodicAlong(0, 1))
                .material(RUBBER, Region.where(at -> Math.abs(Math.abs(at.y() - 25) - 13) < 10))
                .initialVelocity(Field.of((at, time) -> Vector.of(0, at.y() > 25 ? SPEED : 0)))
                .probe(Vector.of(0.5, 12))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), Runs.PLAIN)) {
            double before = Runs.until(simulation, 100).probe(0).displacement().y();
            double after = Runs.until(simulation, 160).probe(0).displacement().y();

            assertThat((after - before) / 60).isCloseTo(SPEED, withinPercentage(5));
        }
    }
}
