package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/** Smooth edges against exact solutions. Cells have a side of 1. */
class FittedEdgesTest {
    private static final Scheme SMOOTH = Scheme.defaults();
    private static final double LAMBDA = 1.5;
    private static final double DAMPING = 0.4;
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(LAMBDA, 1)), 1);

    /** A chord of length h cuts off {@code h^3 / 12 r}, and the faces are up to a diagonal long. */
    @Test
    void theCellsOfADiscFillAPolygonInItAndItsTractionAddsUpToItsCircumference() {
        Model model = Model.on(Grid.of(1, 30, 30))
                .material(RUBBER, disc(15.2, 14.7, 12))
                .boundary(Boundary.traction(Field.constant(0, 1e-6)).reportingForce())
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH.withDamping(DAMPING))) {
            simulation.advance(1500);
            double circumference = 2 * Math.PI * 12;
            double area = Math.PI * 12 * 12;

            assertThat(total(simulation, (row, x) -> 1)).isBetween(area - circumference * 2 / (12 * 12), area);
            assertThat(simulation.sample().force(0).y()).isCloseTo(1e-6 * circumference, withinPercentage(0.2));
            assertThat(DAMPING * total(simulation, (row, x) -> row.velocity(Axis.Y)[x]))
                    .isCloseTo(simulation.sample().force(0).y(), withinPercentage(1e-3));
        }
    }

    /** Once a damped body moves steadily, its momentum is the force over the rate. Ballast would lessen it. */
    @Test
    void gravityAndAPointForceOnTheEdgeGiveTheMomentumOfTheFittedBody() {
        Model model = Model.on(Grid.of(1, 30, 30))
                .material(RUBBER, disc(15.2, 14.7, 12))
                .load(Load.acceleration(Field.constant(1e-7, 0)))
                .load(Load.point(
                        Field.constant(1e-6 * Math.cos(1), 1e-6 * Math.sin(1)),
                        Vector.of(15.2 + 12 * Math.cos(1), 14.7 + 12 * Math.sin(1))))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH.withDamping(DAMPING))) {
            simulation.advance(1500);

            assertThat(DAMPING * total(simulation, (row, x) -> row.velocity(Axis.X)[x]))
                    .isCloseTo(1e-7 * total(simulation, (row, x) -> 1) + 1e-6 * Math.cos(1), withinPercentage(0.01));
            assertThat(DAMPING * total(simulation, (row, x) -> row.velocity(Axis.Y)[x]))
                    .isCloseTo(1e-6 * Math.sin(1), withinPercentage(0.01));
        }
    }

    /** A uniform normal traction, or the same as a pressure, leaves any shape in a uniform state. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDiscThatIsPulledAllRoundHasAUniformStress(boolean asPressure) {
        Boundary pull = asPressure
                ? Boundary.pressure(Field.constant(-1e-6))
                : Boundary.traction(
                        Field.of((at, time) -> Vector.of(1e-6 * (at.x() - 15.2) / 12, 1e-6 * (at.y() - 14.7) / 12)));
        Model model = Model.on(Grid.of(1, 30, 30))
                .material(RUBBER, disc(15.2, 14.7, 12))
                .boundary(pull)
                .probe(Vector.of(15.2 + 12 * Math.cos(1), 14.7 + 12 * Math.sin(1)))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH.withDamping(DAMPING))) {
            simulation.advance(1500);

            double error = 0.005;
            Sample settled = simulation.sample();
            Sample.Energy energy = settled.energy().orElseThrow();

            assertThat(settled.probe(0).cauchyStress().get(Axis.X, Axis.X)).isCloseTo(1e-6, within(1e-6 * error));
            assertThat(settled.probe(0).cauchyStress().get(Axis.X, Axis.Y)).isCloseTo(0, within(1e-6 * error));
            assertThat(energy.strain())
                    .isCloseTo(Math.PI * 12 * 12 * 1e-12 / (2 * (LAMBDA + 1)), withinPercentage(100 * error));
        }
    }

    /** The ring comes within half a cell of the box, where the staircase has no face of its own. */
    @Test
    void aRingThatStartsInBalanceWithItsPressureNeverMoves() {
        double jacobian = 0.9 * 0.9;
        Model model = Model.on(Grid.of(1, 20, 20))
                .material(RUBBER, Region.where(at -> Math.abs(Math.hypot(at.x() - 10.2, at.y() - 9.8) - 6.2) < 3.4))
                .initialDisplacement(Field.of((at, time) -> Vector.of(-0.1 * at.x(), -0.1 * at.y())))
                .boundary(Boundary.pressure(
                        Field.constant((1 - jacobian + LAMBDA * (1 - jacobian * jacobian) / 2) / jacobian)))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH)) {
            simulation.advance(500);

            assertThat(total(simulation, (row, x) -> Math.hypot(row.velocity(Axis.X)[x], row.velocity(Axis.Y)[x])))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aSlotNarrowerThanTwoCellsStaysOpen() {
        Model model = Model.on(Grid.of(1, 20, 10))
                .material(RUBBER)
                .hole(Region.where(at -> Math.abs(at.x() - 10.2) < 0.55))
                .boundary(Boundary.traction(Field.constant(1e-3, 1e-3)).on(Side.LEFT))
                .probe(Vector.of(15, 5))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH)) {
            simulation.advance(200);

            assertThat(simulation.sample().probe(0).displacement().length()).isZero();
        }
    }

    @Test
    void aBlockSlidesFreelyDownASlantedRollerWhichThePapersLatticeRefuses() {
        double angle = 0.4;
        ToDoubleFunction<Vector> height = at -> (at.y() - 4) * Math.cos(angle) - (at.x() - 8) * Math.sin(angle);
        ToDoubleFunction<Vector> along = at -> (at.x() - 8) * Math.cos(angle) + (at.y() - 4) * Math.sin(angle);
        Model model = Model.on(Grid.of(1, 32, 24))
                .material(
                        RUBBER,
                        Region.where(at -> Math.abs(height.applyAsDouble(at) - 5) < 5
                                && Math.abs(along.applyAsDouble(at) - 10) < 10))
                .boundary(Boundary.roller().within(Region.where(at -> Math.abs(height.applyAsDouble(at)) < 1)))
                .load(Load.acceleration(Field.constant(0, -1e-7)))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH)) {
            simulation.advance(500);
            double speed = total(
                            simulation,
                            (row, x) -> row.velocity(Axis.X)[x] * Math.cos(angle)
                                    + row.velocity(Axis.Y)[x] * Math.sin(angle))
                    / total(simulation, (row, x) -> 1);

            assertThat(speed).isCloseTo(-1e-7 * Math.sin(angle) * simulation.time(), withinPercentage(0.1));
        }
        assertThatThrownBy(() -> Simulation.start(model, Scheme.defaults().withLattice(Scheme.Lattice.PAPER)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("compact");
    }

    @Test
    void aStateSavedWithStairsGoesOnWithThem() throws IOException {
        Model model = Model.on(Grid.of(1, 16, 16))
                .material(RUBBER, disc(8.2, 7.7, 6))
                .boundary(Boundary.pressure(Field.constant(0.01)))
                .probe(Vector.of(12, 8))
                .build();
        try (Simulation stairs = Simulation.start(model, Scheme.defaults().withEdges(Scheme.Edges.STAIRS));
                Simulation resumed = Simulation.start(model, SMOOTH)) {
            stairs.advance(9);
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            stairs.save(state);
            resumed.restore(new ByteArrayInputStream(state.toByteArray()));
            stairs.advance(20);
            resumed.advance(20);

            assertThat(resumed.sample()).isEqualTo(stairs.sample());
        }
    }

    private interface Density {
        double at(Row row, int x);
    }

    private static double total(Simulation simulation, Density density) {
        return simulation
                .mapRows(row -> {
                    double[] fill = row.fill();
                    return IntStream.range(0, fill.length)
                            .filter(x -> fill[x] > 0)
                            .mapToDouble(x -> fill[x] * density.at(row, x))
                            .sum();
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static Region disc(double x, double y, double radius) {
        return Region.where(at -> Math.hypot(at.x() - x, at.y() - y) < radius);
    }
}
