package org.piola.jmh.step;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;

/** The periodic neo-Hookean step. The line {@code nodeUpdates} gives node updates per second. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class StepBenchmark {
    private static final int STEPS = 32;

    @Param({"64", "2048"})
    public int size;

    @Param({"vector", "scalar"})
    public String kernel = "vector";

    @Param("1")
    public int threads;

    private Simulation simulation;

    /** Counts the work done, so that JMH reports it as a rate. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Work {
        public long nodeUpdates;
    }

    @Setup
    public void start() {
        Model model = Model.on(Grid.of(1.0 / size, size, size).periodicIn(Axis.X, Axis.Y))
                .material(Material.of(Laws.neoHookean(Moduli.lame(2.0 / 3, 1)), 1))
                .initialVelocity(Field.of((at, time) -> Vector.of(1e-6 * Math.sin(2 * Math.PI * at.y()), 0)))
                .build();
        Execution execution = Execution.automatic().withThreads(threads);
        boolean scalar = kernel.equals("scalar");
        simulation = Simulation.start(
                model, Scheme.defaults().withFilter(Filter.NONE), scalar ? execution.withLanes(1) : execution);
        if (!scalar && simulation.execution().lanes().orElseThrow() == 1) {
            simulation.close();
            throw new IllegalStateException(
                    "the vector path is missing: start Java with --add-modules jdk.incubator.vector");
        }
    }

    @Benchmark
    public void advance(Work work) {
        simulation.advance(STEPS);
        work.nodeUpdates += (long) STEPS * size * size;
    }

    @TearDown
    public void stop() {
        simulation.close();
    }
}
