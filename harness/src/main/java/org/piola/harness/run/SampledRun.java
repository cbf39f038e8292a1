package org.piola.harness.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.piola.formats.input.InputException;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Simulation;

/** A run that writes no files, and hands its samples to the caller. */
public final class SampledRun {
    private SampledRun() {}

    /**
     * Samples every {@code stride} steps, and at the end, which may come early in a run until rest.
     *
     * @param label names the run if it diverges
     * @return how near to rest it came, if it has automatic damping or runs until rest
     */
    public static Optional<Settling> run(RunPlan plan, long stride, String label, Log log, Consumer<Sample> samples)
            throws InputException, DivergedException {
        try (Simulation simulation = plan.start()) {
            Progress progress = new Progress(plan, simulation.execution(), 0, log, System::nanoTime);
            try {
                toEnd(simulation, plan.timeline().steps(), stride, progress::reached, samples);
            } catch (DivergenceException divergence) {
                throw new DivergedException(new Diagnosis(plan, divergence, simulation.extremes()), label);
            } finally {
                plan.definition().warningsOf(simulation).forEach(log::warn);
            }
            progress.finish(simulation.step());
            RestOutcome.of(plan, simulation).ifPresent(rest -> {
                rest.line().ifPresent(log::say);
                rest.warning().ifPresent(log::warn);
            });
            return simulation.settling();
        }
    }

    /** The same without a log or a diagnosis, for a simulation at time zero. */
    public static void toEnd(
            Simulation simulation, long steps, long stride, LongConsumer reached, Consumer<Sample> samples) {
        simulation.advance(steps, new Recorder() {
            @Override
            public boolean isDue(long step) {
                reached.accept(step);
                return step % stride == 0;
            }

            @Override
            public void record(Sample sample) {
                samples.accept(sample);
            }
        });
        samples.accept(simulation.sample());
    }
}
