package org.piola.harness.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.piola.formats.input.InputException;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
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
            Course course = plan.newCourse();
            course.follow(simulation.stepChanges());
            Progress progress = new Progress(plan, course, simulation.execution(), 0, log, System::nanoTime);
            try {
                toEnd(simulation, plan.ending(course), recorder(stride, progress::reached, samples), progress::follow);
            } catch (DivergenceException divergence) {
                throw new DivergedException(new Diagnosis(plan, course, divergence, simulation.extremes()), label);
            } finally {
                plan.definition().warningsOf(simulation).forEach(log::warn);
                RestOutcome.instabilities(plan, simulation).forEach(log::warn);
            }
            progress.reached(simulation.step());
            progress.finish(simulation.step());
            RestOutcome.of(plan, course, simulation).ifPresent(rest -> {
                rest.line().ifPresent(log::say);
                rest.warnings().forEach(log::warn);
            });
            return simulation.settling();
        }
    }

    /** The same without a log or a diagnosis, for a simulation at time zero. */
    public static void toEnd(Simulation simulation, Ending ending, long stride, Consumer<Sample> samples) {
        toEnd(
                simulation,
                ending,
                recorder(stride, step -> {}, samples),
                moved -> ending.course().follow(moved.stepChanges()));
    }

    private static void toEnd(Simulation simulation, Ending ending, Recorder recorder, Consumer<Simulation> follower) {
        follower.accept(simulation);
        while (!ending.isReachedBy(simulation)) {
            try {
                simulation.advance(ending.course().steps() - simulation.step(), recorder);
            } finally {
                follower.accept(simulation);
            }
        }
        recorder.record(simulation.sample());
    }

    private static Recorder recorder(long stride, LongConsumer reached, Consumer<Sample> samples) {
        return new Recorder() {
            @Override
            public boolean isDue(long step) {
                reached.accept(step);
                return step % stride == 0;
            }

            @Override
            public void record(Sample sample) {
                samples.accept(sample);
            }
        };
    }
}
