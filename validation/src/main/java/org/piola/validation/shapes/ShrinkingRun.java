package org.piola.validation.shapes;

import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Effort;

/** Runs with the step that a case file gets: it starts near its limit, and shrinks as the body stiffens. */
final class ShrinkingRun {
    private ShrinkingRun() {}

    static Simulation start(Model model, Scheme scheme, double end, Effort effort) {
        Setup setup = Setup.of(model, effort.execution());
        Scheme shrinking = scheme.withShrinkingStep(end);
        return setup.start(shrinking.withTimeStep(end / Math.ceil(end / setup.firstTimeStep(shrinking))));
    }

    /** Takes at least one step, and stops early if the step changes or the body comes to rest. */
    static void advanceTowards(Simulation simulation, double time) {
        simulation.advance(Math.max(1, Math.round((time - simulation.time()) / simulation.timeStep())));
    }
}
