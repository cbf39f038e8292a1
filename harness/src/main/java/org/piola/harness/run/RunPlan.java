package org.piola.harness.run;

import java.io.IOException;
import java.util.List;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Located;
import org.piola.harness.input.InputException;
import org.piola.harness.input.Numbers;
import org.piola.harness.input.Problem;
import org.piola.harness.output.Outputs;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Schedule;
import org.piola.harness.output.Timeline;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** A case that is laid out and has its time step, before its state is allocated. */
record RunPlan(Case definition, Setup setup, Timeline timeline) {
    private static final int DEFAULT_ROWS = 1000;
    private static final int DEFAULT_LEAST_STEPS_PER_ROW = 10;

    static RunPlan of(Case definition, Execution execution) throws InputException {
        MemoryCheck.require(definition, execution, MemoryCheck.freeHeap());
        Located<Double> end = definition.timing().end();
        Setup setup;
        try {
            setup = definition.body().layOut(execution, end.value());
        } catch (ModelException e) {
            throw definition.explain(e);
        }
        double longest = definition.timing().step().map(Located::value).orElse(setup.defaultTimeStep());
        if (!(end.value() / longest <= Timeline.MAX_STEPS && end.value() >= Double.MIN_NORMAL)) {
            throw new InputException(new Problem(
                    definition.file(),
                    definition.timing().stepLine(),
                    "the end time " + Numbers.brief(end.value()) + " is out of range for steps of "
                            + Numbers.brief(longest),
                    "Check the units of the times, moduli and density."));
        }
        return new RunPlan(definition, setup, Timeline.dividing(end.value(), longest));
    }

    /** The same run with steps no longer than this. */
    RunPlan withStep(double longest) {
        return new RunPlan(definition, setup, Timeline.dividing(timeline.end(), longest));
    }

    Outputs openOutputs(ResultFolder folder) throws IOException {
        List<Outputs.Force> forces = definition.body().namedBoundaries().stream()
                .map(named -> new Outputs.Force(named.name(), named.index()))
                .toList();
        return new Outputs(folder, timeline, definition.probeNames(), forces);
    }

    Simulation start() throws InputException {
        try {
            return setup.start(definition.scheme().withTimeStep(timeline.timeStep()));
        } catch (ModelException e) {
            throw definition.explain(e);
        }
    }

    Schedule probeSchedule() {
        double byDefault = Math.max(DEFAULT_LEAST_STEPS_PER_ROW, Math.rint((double) timeline.steps() / DEFAULT_ROWS));
        return new Schedule(definition
                .probesEvery()
                .map(interval -> interval / timeline.timeStep())
                .orElse(byDefault));
    }
}
