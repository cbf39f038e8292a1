package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.piola.kernel.simulation.Runs.PLAIN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Blob.Loading;

/** What must hold for any shape, any materials and any small load. */
@PropertyDefaults(tries = 12, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class BlobsTest {
    @Property(seed = "6")
    void theEnergyStaysBoundedOnceTheLoadHasEnded(@ForAll("blobs") Blob blob) {
        try (Simulation simulation = Simulation.start(blob.model(Loading.PULSE, Blob.AS_DRAWN), blob.scheme(), PLAIN)) {
            simulation.advance((long) (0.25 / simulation.timeStep()));
            double afterLoad = Runs.held(simulation.sample());
            for (int look = 0; look < 10; look++) {
                simulation.advance(300);
                assertThat(Runs.held(simulation.sample())).isPositive().isLessThan(1.1 * afterLoad);
            }
        }
    }

    @Property(seed = "6")
    void aFreeBodyKeepsItsMomentum(@ForAll("blobs") Blob blob) {
        Model model = blob.model(Loading.NONE, Blob.AS_DRAWN);
        try (Simulation simulation = Simulation.start(model, blob.scheme().withEdges(Scheme.Edges.STAIRS), PLAIN)) {
            // A row does not give the masses of a fitted cell's faces. FittedEdgesTest has momentum with those.
            double alongX = momentum(simulation, model, Axis.X);
            double alongY = momentum(simulation, model, Axis.Y);
            simulation.advance(400);
            assertThat(momentum(simulation, model, Axis.X)).isCloseTo(alongX, withinPercentage(1e-9));
            assertThat(momentum(simulation, model, Axis.Y)).isCloseTo(alongY, withinPercentage(1e-9));
        }
    }

    @Property(seed = "6")
    void mirroringTheCaseMirrorsTheResult(@ForAll("blobs") Blob blob, @ForAll Axis axis) {
        double[] expected = displacements(blob, Blob.AS_DRAWN);
        double[] actual = displacements(blob, axis == Axis.X ? Vector.of(-1, 1) : Vector.of(1, -1));
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        double error = IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow();
        assertThat(error / largest).isLessThan(1e-11);
    }

    @Property(seed = "6", tries = 20)
    void noExecutionChangesABit(
            @ForAll("blobs") Blob blob,
            @ForAll @IntRange(min = 1, max = 7) int threads,
            @ForAll @IntRange(min = 1, max = 12) int depth,
            @ForAll @IntRange(min = 1, max = 6) int tileEighths,
            @ForAll boolean vectors) {
        Model model = blob.model(Loading.PULSE, Blob.AS_DRAWN);
        Execution execution = (vectors ? Results.onVectors() : PLAIN)
                .withThreads(threads)
                .withDepth(depth)
                .withTileWidth(8 * tileEighths);
        assertThat(Arrays.mismatch(
                        Results.of(model, blob.scheme(), execution, 17, 23),
                        Results.of(model, blob.scheme(), PLAIN, 40)))
                .as("the first result that differs")
                .isEqualTo(-1);
    }

    @Property(seed = "6", tries = 6)
    void samplingBetweenStepsChangesNoLaterBit(@ForAll("blobs") Blob blob) {
        Model model = blob.model(Loading.PULSE, Blob.AS_DRAWN);
        try (Simulation watched = Simulation.start(model, blob.scheme(), PLAIN.withThreads(2));
                Simulation alone = Simulation.start(model, blob.scheme(), PLAIN)) {
            for (int step = 0; step < 25; step++) {
                watched.sample();
                watched.previewRows(y -> y % 3 == 0, Row::jacobian);
                watched.advance(1);
            }
            alone.advance(25);
            assertThat(Arrays.mismatch(Results.now(watched, model), Results.now(alone, model)))
                    .as("the first result that differs")
                    .isEqualTo(-1);
        }
    }

    @Provide
    Arbitrary<Blob> blobs() {
        Arbitrary<Boolean> periodic = Arbitraries.of(true, false);
        return Combinators.combine(
                        Arbitraries.longs(),
                        periodic,
                        periodic,
                        Arbitraries.of(Scheme.Lattice.COMPACT, Scheme.Lattice.COMPACT, Scheme.Lattice.PAPER))
                .as(Blob::new);
    }

    private static double momentum(Simulation simulation, Model model, Axis axis) {
        List<Double> rows = simulation.mapRows(row -> IntStream.range(0, Blob.COLUMNS)
                .filter(x -> row.materials()[x] >= 0)
                .mapToDouble(x -> model.materials().get(row.materials()[x]).density() * row.velocity(axis)[x])
                .sum());
        return rows.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Runs the image of a blob, and maps its displacements back onto the blob as drawn. */
    private static double[] displacements(Blob blob, Vector signs) {
        double[] values = new double[2 * Blob.COLUMNS * Blob.ROWS];
        try (Simulation simulation = Simulation.start(blob.model(Loading.PULSE, signs), blob.scheme(), PLAIN)) {
            simulation.advance(200);
            simulation.forEachRow(row -> {
                int y = signs.y() > 0 ? row.index(Axis.Y) : Blob.ROWS - 1 - row.index(Axis.Y);
                for (int x = 0; x < Blob.COLUMNS; x++) {
                    int node = y * Blob.COLUMNS + (signs.x() > 0 ? x : Blob.COLUMNS - 1 - x);
                    values[2 * node] = signs.x() * row.displacement(Axis.X)[x];
                    values[2 * node + 1] = signs.y() * row.displacement(Axis.Y)[x];
                }
            });
        }
        return values;
    }
}
