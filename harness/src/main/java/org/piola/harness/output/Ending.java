package org.piola.harness.output;

import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Simulation;

/** Where a run ends: at its last step, or if it runs until rest, as soon as the body is at rest. */
public record Ending(Course course, boolean untilRest) {
    public boolean isReachedBy(Simulation simulation) {
        return simulation.step() >= course.steps()
                || (untilRest
                        && simulation.settling().filter(Settling::isAtRest).isPresent());
    }
}
