package org.piola.kernel.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** What must hold for the fitted cells of any shape. */
class RandomShapesTest {
    private static final Execution PLAIN = Execution.automatic().withThreads(1).withLanes(1);

    /** Of a plain cell's limit. Runs go up to 0.96 of {@link Fit#SHARE_OF_STEP}. */
    private static final double SHARE_OF_STEP = 0.73;

    private static final double NOISE = 1e-9;

    /** More shapes are tried with, say, {@code -Dshapes=1000}. */
    static Stream<Arguments> bodies() {
        int count = Integer.getInteger("shapes", 24);
        return IntStream.range(0, count).mapToObj(seed -> Arguments.of(seed, seed % 3 == 0 ? 3 : 2));
    }

    private static Model.Builder body(int seed, int dimensions) {
        return dimensions == 2 ? RandomBody.of(seed, 16, 14) : RandomBody.of(seed, 8, 7, 7);
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void everyCellHasAVolumeAndEveryFaceAMass(int seed, int dimensions) {
        Model model = body(seed, dimensions).build();
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            Fit fit = Fit.smooth(layout, layout.band(), crew);
            for (Place cell : solidCells(layout)) {
                assertThat(fit.shape(cell).volume()).isBetween(0.25, 3.5);
                for (Direction side : Direction.all(dimensions)) {
                    Place next = cell.moved(side, 1);
                    double given = layout.cells().at(next) == layout.cells().at(cell)
                            ? fit.shares(next, fit.shape(next))[side.opposite().index()]
                            : 0;
                    assertThat(given + fit.shares(cell, fit.shape(cell))[side.index()])
                            .isPositive();
                }
            }
        }
    }

    /** A step that is too long by a thousandth would make the noise grow by ten powers of ten. */
    @ParameterizedTest
    @MethodSource("bodies")
    void noiseDoesNotGrow(int seed, int dimensions) {
        Field noise = Field.of(dimensions, (at, time) -> {
            SplittableRandom random = new SplittableRandom(at.hashCode());
            return Vectors.of(dimensions, axis -> random.nextDouble(-NOISE, NOISE));
        });
        Setup setup = Setup.of(body(seed, dimensions).initialVelocity(noise).build(), PLAIN);
        Scheme scheme = Scheme.defaults()
                .withTimeStep(SHARE_OF_STEP * setup.largestTimeStep())
                .ignoringStepLimit();
        try (Simulation simulation = setup.start(scheme)) {
            simulation.advance(300);

            assertThat(largestSpeed(simulation, dimensions)).isBetween(NOISE / 100, 100 * NOISE);
        }
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void aRigidTurnMakesNoForce(int seed, int dimensions) {
        Field turn = Field.of(dimensions, (at, time) -> {
            Vector turned = turned(turned(at, 0, 0.7), dimensions - 2, 0.5);
            return Vectors.sum(turned, Vectors.times(at, -1));
        });
        Model model = body(seed, dimensions).initialDisplacement(turn).build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), PLAIN)) {
            simulation.advance(20);

            assertThat(largestSpeed(simulation, dimensions)).isLessThan(1e-10);
            assertThat(simulation.deepestOverlap() / model.grid().spacing())
                    .as("no wall or edge passes for an overlap")
                    .isLessThan(0.15);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 2", "3, 2", "4, 2", "5, 2", "6, 2", "7, 2", "8, 2", "9, 2", "10, 3", "11, 3"})
    void aBandGetsTheBitsOfTheWhole(int seed, int dimensions) {
        Model model = (dimensions == 2 ? RandomBody.of(seed, 120, 120) : RandomBody.of(seed, 6, 5, 90)).build();
        try (Crew one = new Crew(1);
                Crew several = new Crew(3)) {
            Layout whole = Layout.of(model, Band.whole(model.grid()), one);
            Fit expected = Fit.smooth(whole, whole.band(), one);
            for (Band band : List.of(new Band(0, 7), new Band(41, 48))) {
                Layout part = Layout.of(model, band, several);
                Fit fit = Fit.smooth(part, band, several);
                for (Place cell : solidCells(part)) {
                    assertThat(numbers(fit, cell)).isEqualTo(numbers(expected, cell));
                }
            }
        }
    }

    private static double[] numbers(Fit fit, Place cell) {
        CellShape shape = fit.shape(cell);
        int dimensions = cell.dimensions();
        return DoubleStream.concat(
                        IntStream.range(0, dimensions * (1 << dimensions))
                                .mapToDouble(entry -> shape.corner(entry / dimensions, entry % dimensions)),
                        Arrays.stream(fit.shares(cell, shape)))
                .toArray();
    }

    private static List<Place> solidCells(Layout layout) {
        return Arrays.stream(layout.band().rows(layout.order()))
                .boxed()
                .flatMap(row -> IntStream.range(0, layout.width())
                        .mapToObj(x -> layout.order().place(x, row)))
                .filter(cell -> layout.cells().at(cell) != CellMap.EMPTY)
                .toList();
    }

    /** Turns a point in the plane of an axis and the next. */
    private static Vector turned(Vector at, int first, double angle) {
        return Vectors.of(at.dimensions(), axis -> {
            if (axis == first) {
                return Math.cos(angle) * at.get(first) - Math.sin(angle) * at.get(first + 1);
            }
            return axis == first + 1 ? Math.sin(angle) * at.get(first) + Math.cos(angle) * at.get(axis) : at.get(axis);
        });
    }

    private static double largestSpeed(Simulation simulation, int dimensions) {
        return simulation
                .mapRows(row -> IntStream.range(0, dimensions)
                        .boxed()
                        .flatMapToDouble(axis -> Arrays.stream(row.velocity(axis)))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .stream()
                .reduce(0.0, Math::max);
    }
}
