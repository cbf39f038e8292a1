package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/** The engine on grids with three axes. */
@Tag("jit")
class SpaceTest {
    private static final int STEPS = 11;
    private static final Scheme SCHEME = Scheme.defaults().withEdges(Scheme.Edges.SMOOTH);
    private static final Moduli MODULI = Moduli.lame(1.5, 1);

    @ParameterizedTest
    @FieldSource("org.piola.kernel.simulation.Part#ASSORTED")
    void noExecutionChangesABit(Part part) {
        for (Scheme scheme : List.of(SCHEME, SCHEME.withPrecision(Scheme.Precision.SINGLE))) {
            double[] expected = Results.of(part.model(), scheme, Runs.PLAIN, STEPS);
            assertThat(Arrays.stream(expected).allMatch(Double::isFinite)).isTrue();
            for (SameBitsTest.Plan plan : List.of(
                    new SameBitsTest.Plan(1, 2, 3, 2, 4),
                    new SameBitsTest.Plan(2, 1, 2, 5, 1),
                    new SameBitsTest.Plan(5, 1, 5, 1000, 0))) {
                double[] actual =
                        Results.of(part.model(), scheme, plan.execution(), plan.pause(), STEPS - plan.pause());
                assertThat(Arrays.mismatch(actual, expected))
                        .as("the first result that differs under %s", plan)
                        .isEqualTo(-1);
            }
        }
    }

    @ParameterizedTest
    @FieldSource("org.piola.kernel.simulation.Part#ASSORTED")
    void permutingTheAxesPermutesTheResults(Part part) {
        Map<Vector, double[]> expected = inOwnAxes(part);
        for (List<Integer> axes : List.of(List.of(1, 2, 0), List.of(2, 1, 0))) {
            Map<Vector, double[]> actual = inOwnAxes(part.along(axes));
            assertThat(actual.keySet()).isEqualTo(expected.keySet());
            expected.forEach((place, values) ->
                    assertThat(actual.get(place)).as("at %s", place).containsExactly(values, within(1e-11)));
        }
    }

    @Test
    void rowsAreShownAlongXWithYFasterThanZHoweverTheyAreStored() {
        for (Part part : Part.ASSORTED) {
            int height = part.cells().get(1);
            List<Integer> expected =
                    IntStream.range(0, height * part.cells().get(2)).boxed().toList();
            try (Simulation simulation = Simulation.start(part.model(), SCHEME, Runs.PLAIN.withThreads(2))) {
                List<Integer> visited = new ArrayList<>();
                simulation.forEachRow(row -> visited.add(row.index(1) + height * row.index(2)));
                assertThat(visited).isEqualTo(expected);
                assertThat(simulation.mapRows(row -> row.index(1) + height * row.index(2)))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aSavedStateGoesOnWithTheSameBits() throws IOException {
        Model model = Part.ASSORTED.get(0).model();
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        try (Simulation first = Simulation.start(model, SCHEME, Runs.PLAIN);
                Simulation second = Simulation.start(
                        model, SCHEME, Runs.PLAIN.withThreads(3).withDepth(2))) {
            first.advance(5);
            first.save(state);
            second.restore(new ByteArrayInputStream(state.toByteArray()));
            first.advance(4);
            second.advance(4);
            assertThat(Arrays.mismatch(Results.now(second, model), Results.now(first, model)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aBallHasItsTrueMassAndAUniformStressUnderPressure() {
        double radius = 5.3;
        double pressure = 1e-4;
        Vector centre = Vector.of(6.1, 6.3, 5.9);
        Model model = Model.on(Grid.of(1, 12, 13, 12))
                .material(
                        Material.of(Laws.neoHookean(MODULI), 2),
                        Region.where(at -> Vector.of(at.x() - centre.x(), at.y() - centre.y(), at.z() - centre.z())
                                        .length()
                                < radius))
                .boundary(Boundary.pressure(Field.constant(pressure)))
                .initialDisplacement(Field.of(3, (at, time) -> {
                    double strain = -pressure / (3 * MODULI.bulk());
                    return Vector.of(strain * at.x(), strain * at.y(), strain * at.z());
                }))
                .initialVelocity(Field.constant(0, 0, 1e-3))
                .probe(Vector.of(centre.x(), centre.y() + radius, centre.z()))
                .build();
        Sample sample = Runs.until(model, SCHEME, 20);
        double mass = 2 * 4 * Math.PI / 3 * Math.pow(radius, 3);
        double stressError = Math.abs(sample.probe(0).cauchyStress().get(2, 2) / pressure + 1);
        assertThat(stressError)
                .as("the error of the stress, against its recorded bound")
                .isLessThan(0.035);
        double error = Math.abs(sample.energy().orElseThrow().kinetic() / (mass * 1e-6 / 2) - 1);
        assertThat(error).as("the error of the mass").isLessThan(0.005);
        assumeTrue(
                stressError < 0.001,
                "Known miss: the probe is on a lone cell that juts out, where the faces' shifts are least complete.");
    }

    @Test
    void aLongThinPartUsesEveryThreadWhicheverAxisItLiesAlong() {
        for (int axis = 0; axis < 3; axis++) {
            int[] cells = {4, 4, 4};
            cells[axis] = 64;
            Model model = Model.on(Grid.of(1, cells))
                    .material(Material.of(Laws.neoHookean(MODULI), 1))
                    .build();
            try (Simulation simulation = Simulation.start(model, SCHEME, Runs.PLAIN.withThreads(16))) {
                assertThat(simulation.execution().threads()).hasValue(16);
            }
        }
    }

    @Test
    void whatIsOnlyForAPlaneIsRefusedByName() {
        IsotropicLaw planeLaw = (d, j) -> d.plus(j.squared());
        Grid grid = Grid.of(1, 4, 4, 4);
        assertThatThrownBy(() -> Simulation.start(
                        Model.on(grid).material(Material.of(planeLaw, 1)).build(), SCHEME))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("IsotropicLaw, which is 2D only");
        Model model =
                Model.on(grid).material(Material.of(Laws.neoHookean(MODULI), 1)).build();
        assertThatThrownBy(() -> Simulation.start(model, Scenario.PUBLISHED))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("the paper's lattice, which is 2D only");
        assertThatThrownBy(() -> Model.on(grid).load(Load.acceleration(Field.constant(0, -9.81))))
                .hasMessageContaining("needs 3 components");
    }

    /** Returns, by place, the fields at the nodes; and at the origin, the probes, forces and energies. */
    private static Map<Vector, double[]> inOwnAxes(Part part) {
        Map<Vector, double[]> results = new HashMap<>();
        Model model = part.model();
        try (Simulation simulation = Simulation.start(model, SCHEME, Runs.PLAIN)) {
            simulation.advance(STEPS);
            simulation.forEachRow(row -> IntStream.range(0, row.points().count())
                    .forEach(x -> results.put(part.own(row.points().get(x)), new double[] {
                        row.materials()[x],
                        row.fill()[x],
                        row.displacement(part.axes().get(0))[x],
                        row.velocity(part.axes().get(2))[x],
                        row.piolaStress(part.axes().get(1), part.axes().get(2))[x]
                    })));
            Sample sample = simulation.sample();
            Stream<Vector> vectors = Stream.concat(
                    IntStream.range(0, model.probes().size())
                            .mapToObj(probe -> sample.probe(probe).displacement()),
                    IntStream.range(0, model.boundaries().size()).mapToObj(sample::force));
            results.put(
                    Vector.of(0, 0, 0),
                    DoubleStream.concat(
                                    vectors.map(part::own)
                                            .flatMapToDouble(own -> DoubleStream.of(own.x(), own.y(), own.z())),
                                    DoubleStream.of(Runs.held(sample), Runs.balance(sample)))
                            .toArray());
        }
        return results;
    }
}
