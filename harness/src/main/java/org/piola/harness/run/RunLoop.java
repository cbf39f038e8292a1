package org.piola.harness.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.piola.harness.output.Ending;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** Advances a simulation from one output of its whole state to the next. Rows are sampled on the way, at full speed. */
record RunLoop(Simulation simulation, Outputs outputs, Progress progress, StopSignal stop) implements Recorder {
    /** Runs to its ending, or until told to stop. Returns the step reached. */
    long runTo(Ending ending) throws IOException {
        // A state that was migrated may need a shorter step at once.
        advanceTo(simulation.step());
        while (!ending.isReachedBy(simulation)) {
            if (stop.isRaised()) {
                outputs.checkpoints.write(simulation);
                return simulation.step();
            }
            outputs.writeState(simulation);
            advanceTo(outputs.nextStop(simulation.step()));
        }
        outputs.writeState(simulation);
        progress.reached(simulation.step());
        if (!outputs.writeLastRows(simulation.sample())) {
            // One more step brings the fault into the state, where the kernel can place it.
            simulation.advance(1);
            simulation.sample();
            throw new IllegalStateException("the last sample is not finite, but the state is");
        }
        return simulation.step();
    }

    private void advanceTo(long step) throws IOException {
        try {
            simulation.advance(step - simulation.step(), this);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } finally {
            progress.follow(simulation);
        }
    }

    @Override
    public boolean isDue(long step) {
        progress.reached(step);
        return outputs.wantsProbes(step) || outputs.wantsEnergy(step);
    }

    @Override
    public void settling(long steps, double time, double imbalance) {
        progress.settling(steps, time, imbalance);
    }

    @Override
    public boolean needsEnergy(long step) {
        return outputs.wantsEnergy(step);
    }

    @Override
    public boolean wantsPause() {
        // A checkpoint must come before anything else about its step.
        return !outputs.hasWritten(simulation.step()) && stop.isRaised();
    }

    @Override
    public void record(Sample sample) {
        try {
            outputs.writeRows(sample);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
