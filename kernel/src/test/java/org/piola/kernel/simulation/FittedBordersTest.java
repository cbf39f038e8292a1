package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.piola.kernel.simulation.Runs.PLAIN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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

/** Borders between materials that do not follow the grid, against exact solutions. Cells have a side of 1. */
class FittedBordersTest {
    private static final Scheme SMOOTH = Scheme.defaults().withEdges(Scheme.Edges.SMOOTH);
    private static final Scheme STAIRS = Scheme.defaults().withEdges(Scheme.Edges.STAIRS);
    private static final double LAMBDA = 1.5;
    private static final Region INSERT = disc(6);

    /** Lamé's solution, in a free coat under a pressure. */
    @Test
    void aCoatedDiscHasUnderAThirdOfTheErrorOfAStaircase() {
        Model model = Model.on(Grid.of(1, 24, 24))
                .material(rubber(1, 1), disc(10))
                .material(rubber(10, 3), INSERT)
                .boundary(Boundary.pressure(Fields.uniform(1e-6, Fields.ramp(30))))
                .build();
        // The coat has u = a r + b / r, and the insert the strain a + b / 36.
        double bOverA = 36 * (LAMBDA + 1) * (1 - 10) / (10 * (LAMBDA + 1) + 1);
        double a = -1e-6 / (2 * (LAMBDA + 1) - 2 * bOverA / 100);
        double exact = 20 * (LAMBDA + 1) * a * (1 + bOverA / 36);

        assertThat(errorInInsert(model, SMOOTH, exact)).isLessThan(errorInInsert(model, STAIRS, exact) / 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.3, 3.8})
    void layersThatMeetInsideACellStretchAndShearAsTheTrueOnesDo(double height) {
        Model model = layers(height, 10)
                .boundary(Boundary.clamped().on(Side.BOTTOM))
                .boundary(Boundary.traction(Fields.uniform(Vector.of(1e-7, 2e-7), Fields.ramp(100)))
                        .on(Side.TOP))
                .probe(Vector.of(1, 8))
                .probe(Vector.of(1, height - 0.01))
                .probe(Vector.of(1, height + 0.01))
                .build();
        Sample settled = Runs.until(model, SMOOTH.withDamping(0.5), 300);
        double compliance = height / 10 + 8 - height;

        assertThat(settled.probe(0).displacement().x()).isCloseTo(1e-7 * compliance, withinPercentage(1e-3));
        assertThat(settled.probe(0).displacement().y())
                .isCloseTo(2e-7 * compliance / (LAMBDA + 2), withinPercentage(1e-3));
        for (int probe : new int[] {1, 2}) {
            assertThat(settled.probe(probe).cauchyStress().get(Axis.Y, Axis.Y)).isCloseTo(2e-7, withinPercentage(1e-3));
        }
    }

    @Test
    void eachSideOfABorderShowsTheStressOfItsOwnMaterial() {
        for (double height : new double[] {3.3, 3.8}) {
            Model model = Model.on(Grid.of(1, 4, 8))
                    .material(rubber(1, 1))
                    .material(rubber(10, 3), Region.where(at -> at.y() < height))
                    .initialDisplacement(
                            Field.of((at, time) -> Vector.of(1e-8 * at.x(), -1e-8 * at.y() * LAMBDA / (LAMBDA + 2))))
                    .build();
            double soft = 1e-8 * (LAMBDA + 2 - LAMBDA * LAMBDA / (LAMBDA + 2));
            try (Simulation simulation = Simulation.start(model, SMOOTH, PLAIN)) {
                assertThat(Runs.largestError(
                                simulation,
                                row -> row.cauchyStress(Axis.X, Axis.X),
                                at -> at.y() < height ? 10 * soft : soft))
                        .isLessThan(1e-5 * soft);
            }
        }
    }

    @Test
    void aPointForceOnABorderMovesTheMassOfBothMaterials() {
        Model model = Model.on(Grid.of(1, 24, 24))
                .material(rubber(1, 1))
                .material(rubber(10, 3), Region.where(at -> Math.hypot(at.x() - 12.13, at.y() - 12) < 6))
                .load(Load.point(Fields.uniform(Vector.of(1e-6, 0), Fields.pulse(10)), Vector.of(17.9, 12)))
                .initialVelocity(Field.constant(0, 1e-6))
                .build();
        try (Simulation simulation = Simulation.start(model, SMOOTH.withDamping(0.2), PLAIN)) {
            double mass = simulation
                    .mapRows(row -> IntStream.range(0, 24)
                            .mapToDouble(x -> row.fill()[x] * (row.materials()[x] == 1 ? 3 : 1))
                            .sum())
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            assertThat(simulation.sample().energy().orElseThrow().kinetic())
                    .isCloseTo(mass * Math.pow(1e-6, 2) / 2, withinPercentage(0.02));
            Runs.until(simulation, 200);

            // Damping stops a body after its impulse over its mass and the rate.
            assertThat(Runs.largestError(simulation, row -> row.displacement(Axis.X), at -> 5e-6 / mass / 0.2))
                    .isCloseTo(0, within(2e-4 * 5e-6 / mass / 0.2));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 10, true", "3.3, 100, false", "3.3, 20, false"})
    void cellsAreFittedAtAnyContrastButNotAlongALineOfTheGrid(double height, double contrast, boolean isSame) {
        Model model = layers(height, contrast)
                .initialVelocity(new Ripple(0.01, 0, 0.7, 0, false))
                .build();

        assertThat(Arrays.equals(Results.of(model, SMOOTH, PLAIN, 20), Results.of(model, STAIRS, PLAIN, 20)))
                .isEqualTo(isSame);
    }

    @ParameterizedTest
    @EnumSource
    void aSavedStateGoesOnWithTheEdgesThatItHad(Scheme.Edges edges) throws IOException {
        Model model = layers(3.3, 10)
                .initialVelocity(new Ripple(0.01, 0, 0.7, 0, false))
                .build();
        try (Simulation saved = Simulation.start(model, SMOOTH.withEdges(edges), PLAIN);
                Simulation resumed = Simulation.start(model, SMOOTH, PLAIN)) {
            saved.advance(9);
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            saved.save(state);
            resumed.restore(new ByteArrayInputStream(state.toByteArray()));
            saved.advance(20);
            resumed.advance(20);

            assertThat(Results.now(resumed, model)).isEqualTo(Results.now(saved, model));
        }
    }

    /** The two materials have one wave speed, so either sets the limit. */
    @Test
    void fittingKeepsTheStableStep() {
        Model model = Model.on(Grid.of(1, 24, 24))
                .material(rubber(1, 1))
                .material(rubber(20, 20), INSERT)
                .initialVelocity(new Ripple(1e-6, 2.9, 2.3, 0, false))
                .build();
        double step = 0.45 / Math.sqrt(LAMBDA + 2);
        try (Simulation simulation = Simulation.start(model, SMOOTH.withTimeStep(step), PLAIN)) {
            // A start that is as rough as the grid settles into the links first.
            simulation.advance(500);
            double before = Runs.held(simulation.sample());
            simulation.advance(3000);

            assertThat(Runs.held(simulation.sample())).isLessThan(1.05 * before);
        }
    }

    private static double errorInInsert(Model model, Scheme scheme, double exact) {
        try (Simulation simulation = Simulation.start(model, scheme.withDamping(0.6), PLAIN)) {
            Runs.until(simulation, 80);
            return Math.sqrt(simulation
                    .mapRows(row -> IntStream.range(0, 24)
                            .filter(x -> row.materials()[x] == 1)
                            .mapToDouble(x -> Math.pow(row.cauchyStress(Axis.X, Axis.X)[x] / exact - 1, 2))
                            .sum())
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .sum());
        }
    }

    private static Model.Builder layers(double height, double contrast) {
        return Model.on(Grid.of(1, 2, 8).periodicIn(Axis.X))
                .material(rubber(1, 1))
                .material(rubber(contrast, 3), Region.where(at -> at.y() < height));
    }

    private static Material rubber(double shear, double density) {
        return Material.of(Laws.neoHookean(Moduli.lame(LAMBDA * shear, shear)), density);
    }

    private static Region disc(double radius) {
        return Region.where(at -> Math.hypot(at.x() - 12.13, at.y() - 11.69) < radius);
    }
}
