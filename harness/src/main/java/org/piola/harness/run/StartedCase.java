package org.piola.harness.run;

import org.piola.harness.casefile.Case;
import org.piola.harness.input.InputException;
import org.piola.harness.output.Timeline;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;

/** A case at time zero, with the step that a run would take, for callers that advance it and read it themselves. */
public record StartedCase(Simulation simulation, Timeline timeline) implements AutoCloseable {
    public static StartedCase of(Case definition, Execution execution) throws InputException {
        RunPlan plan = RunPlan.of(definition, execution);
        return new StartedCase(plan.start(), plan.timeline());
    }

    @Override
    public void close() {
        simulation.close();
    }
}
