package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.BuiltInLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scenario.Ends;
import org.piola.kernel.simulation.Scenario.Loading;

/** Floats, on both lattices, against the same case in doubles. */
class SinglePrecisionTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Scenario.MODULI), 1);

    @ParameterizedTest
    @EnumSource
    void everyLawHasTheSameBitsOnEveryPathAndFollowsTheDoubles(BuiltInLaw law) {
        for (Scheme.Lattice lattice : Scheme.Lattice.values()) {
            Scheme doubles = Scheme.defaults().withLattice(lattice).withDamping(0.01);
            Model model = new Scenario(
                            53, 6, law.inKernel(Scenario.MODULI), Ends.PERIODIC, Ends.PULLED, Loading.GENERAL, doubles)
                    .model();
            double[] scalar = Results.of(
                    model, single(doubles), Execution.automatic().withLanes(1).withDepth(1), 13);
            for (int lanes : new int[] {2, 4, 8}) {
                Execution execution = Execution.automatic()
                        .withLanes(lanes)
                        .withThreads(2)
                        .withDepth(3)
                        .withTileWidth(8 * lanes);
                assertThat(Results.of(model, single(doubles), execution, 5, 8)).isEqualTo(scalar);
            }
            double[] exact = Results.of(model, doubles, Execution.automatic(), 13);
            assertThat(scalar).isNotEqualTo(exact);
            assertThat(IntStream.range(0, exact.length)
                            .mapToDouble(i -> Math.abs(scalar[i] - exact[i]) / (0.1 + Math.abs(exact[i])))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 1e-3", "COMPACT, 1e-9", "COMPACT, 1e-15", "PAPER, 1e-3", "PAPER, 1e-9", "PAPER, 1e-15"})
    void smallStrainsKeepTheirRelativeAccuracy(Scheme.Lattice lattice, double load) {
        Model model = Model.on(Grid.of(1, 24, 8))
                .material(RUBBER)
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(Field.constant(load, 0.1 * load)).on(Side.RIGHT))
                .probe(Vector.of(24, 4))
                .build();
        Scheme doubles = Scheme.defaults().withLattice(lattice);
        try (Simulation exact = Simulation.start(model, doubles);
                Simulation rough = Simulation.start(model, single(doubles))) {
            exact.advance(400);
            rough.advance(400);
            assertThat(rough.sample().probe(0).displacement().y()
                            / exact.sample().probe(0).displacement().y())
                    .isBetween(1 - 1e-5, 1 + 1e-5);
            assertThat(rough.sample().energy().orElseThrow().strain()
                            / exact.sample().energy().orElseThrow().strain())
                    .isBetween(1 - 1e-4, 1 + 1e-4);
        }
    }

    /** The front of a pulse, and what damping leaves of it, both fall through every size of number. */
    @ParameterizedTest
    @EnumSource
    void aDecayingWaveLeavesNoSubnormalValue(Scheme.Lattice lattice) throws IOException {
        int cells = 300;
        Model model = Model.on(Grid.of(1, cells, 1).periodicIn(Axis.X, Axis.Y))
                .material(RUBBER)
                .initialVelocity(Field.of((at, time) -> Vector.of(0, at.x() < 2 ? 0.01 : 0)))
                .build();
        try (Simulation simulation = Simulation.start(
                model, single(Scheme.defaults().withLattice(lattice).withDamping(0.5)))) {
            double least = 1;
            for (int look = 0; look < 20; look++) {
                simulation.advance(30);
                DoubleBuffer state = ByteBuffer.wrap(saved(simulation))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer();
                // The populations, or the faces' displacements, velocities and remainders, lead the one layer.
                int first = state.limit() - (lattice == Scheme.Lattice.PAPER ? 27 * cells : 13 * cells + 4);
                for (int i = 0; i < (lattice == Scheme.Lattice.PAPER ? 24 : 12) * cells; i++) {
                    double size = Math.abs(state.get(first + i));
                    least = size > 0 ? Math.min(least, size) : least;
                }
            }
            assertThat(least).isBetween((double) Float.MIN_NORMAL, 1e-20);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSavedStateResumesWithTheSameBitsAndOnlyInItsOwnPrecision(Scheme.Lattice lattice) throws IOException {
        Scheme doubles = Scheme.defaults().withLattice(lattice);
        Model model = Scenario.loaded(RUBBER.law(), doubles).model();
        try (Simulation whole = Simulation.start(model, single(doubles));
                Simulation resumed = Simulation.start(model, single(doubles));
                Simulation other = Simulation.start(model, doubles)) {
            whole.advance(7);
            byte[] state = saved(whole);
            resumed.restore(new ByteArrayInputStream(state));
            whole.advance(9);
            resumed.advance(9);
            assertThat(saved(resumed)).isEqualTo(saved(whole));
            assertThatThrownBy(() -> other.restore(new ByteArrayInputStream(state)))
                    .hasMessageContaining("scheme");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStepAllocatesNothingPerNode(Scheme.Lattice lattice) {
        Scenario scenario = new Scenario(
                1021,
                6,
                BuiltInLaw.YEOH.inKernel(Scenario.MODULI),
                Ends.PULLED,
                Ends.PULLED,
                Loading.GENERAL,
                single(Scheme.defaults().withLattice(lattice)));
        try (Simulation simulation = scenario.start(Execution.automatic().withThreads(1))) {
            simulation.awaitWarmUp();
            simulation.advance(16);
            assertThat(Allocation.bytesPerNodeUpdate(scenario.model(), simulation, 64))
                    .isLessThan(0.1);
            assertThat(simulation.vectorShare()).isGreaterThan(0.95);
        }
    }

    private static Scheme single(Scheme scheme) {
        return scheme.withPrecision(Scheme.Precision.SINGLE);
    }

    private static byte[] saved(Simulation simulation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        simulation.save(out);
        return out.toByteArray();
    }
}
