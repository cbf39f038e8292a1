package org.piola.jmh.step;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** Times {@link Simulation#advance} when warm, in each precision. Only solid cells count. */
public abstract class Stepping extends BenchmarkDefaults {
    @Param
    public Scheme.Precision precision = Scheme.Precision.DOUBLE;

    private @Nullable Simulation simulation;
    private int steps;
    private long cells;

    final void start(Model model, Scheme.Lattice lattice, Execution execution) {
        start(Setup.of(model, execution), Scheme.defaults().withLattice(lattice), execution);
    }

    final void start(Setup setup, Scheme scheme, Execution execution) {
        Simulation started = setup.start(scheme.withPrecision(precision));
        simulation = started;
        if (execution.lanes().isEmpty() && started.execution().lanes().orElseThrow() == 1) {
            throw new IllegalStateException("the vector path is missing: add the module jdk.incubator.vector");
        }
        started.awaitWarmUp();
        steps = started.execution().depth().orElseThrow();
        cells = setup.solidCells();
    }

    @Benchmark
    public void advance(NodeUpdates work) {
        Objects.requireNonNull(simulation).advance(steps);
        work.nodeUpdates += steps * cells;
    }

    @TearDown
    public void stop() {
        Objects.requireNonNull(simulation).close();
    }
}
