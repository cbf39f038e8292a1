package org.piola.tools.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.piola.harness.casefile.Law;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme.Lattice;
import org.piola.kernel.simulation.Scheme.Precision;
import org.piola.kernel.simulation.Simulation;
import org.piola.tools.bench.ShearWave.Edges;

class BenchmarkTest {
    private static final Execution SCALAR = Execution.automatic().withLanes(1);

    @ParameterizedTest
    @EnumSource
    void theWaveIsExactForEveryLawAndEdge(Law law) {
        for (Lattice lattice : Lattice.values()) {
            for (Edges edges : Edges.values()) {
                double coarse = checkedError(new ShearWave(2, 24, law, edges, lattice, Precision.DOUBLE));
                double fine = checkedError(new ShearWave(2, 48, law, edges, lattice, Precision.DOUBLE));
                assertThat(coarse / fine)
                        .as("the gain from halving the spacing, on the %s lattice with %s edges", lattice, edges)
                        .isBetween(3.0, 5.0);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWaveIsExactInSpace(Edges edges) {
        ShearWave wave = new ShearWave(3, 12, Law.NEO_HOOKEAN, edges, Lattice.COMPACT, Precision.DOUBLE);
        assertThat(checkedError(wave) / checkedError(wave.withSize(24))).isBetween(3.0, 5.0);
    }

    @Test
    void aWrongWaveIsNotAcceptedInSpace() {
        ShearWave wave = new ShearWave(3, 24, Law.NEO_HOOKEAN, Edges.PERIODIC, Lattice.COMPACT, Precision.DOUBLE);
        try (Simulation damped = Simulation.start(wave.model(), wave.scheme().withDamping(5), SCALAR)) {
            damped.advance(24);
            assertThatThrownBy(() -> Benchmark.check(wave, damped)).isInstanceOf(Benchmark.WrongResultException.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void singlesChangeOnlyTheRounding(Lattice lattice) {
        for (Law law : Law.values()) {
            for (Edges edges : Edges.values()) {
                double doubles = checkedError(new ShearWave(2, 24, law, edges, lattice, Precision.DOUBLE));
                assertThat(checkedError(new ShearWave(2, 24, law, edges, lattice, Precision.SINGLE)))
                        .as("%s with %s edges", law, edges)
                        .isNotEqualTo(doubles)
                        .isCloseTo(doubles, within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWrongWaveIsNotAccepted(Precision precision) {
        ShearWave wave = new ShearWave(2, 64, Law.NEO_HOOKEAN, Edges.PERIODIC, Lattice.PAPER, precision);
        try (Simulation firstOrder =
                Simulation.start(wave.model(), wave.scheme().withOmega(1.8), SCALAR)) {
            firstOrder.advance(100);
            assertThatThrownBy(() -> Benchmark.check(wave, firstOrder))
                    .isInstanceOf(Benchmark.WrongResultException.class);
        }
    }

    private static double checkedError(ShearWave wave) {
        try (Simulation simulation = Simulation.start(wave.model(), wave.scheme(), SCALAR)) {
            simulation.advance(2L * wave.size());
            return Benchmark.check(wave, simulation);
        }
    }
}
