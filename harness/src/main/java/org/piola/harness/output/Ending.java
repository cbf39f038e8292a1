package org.piola.harness.output;

import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Simulation;

/** Where a run ends: at its last step, or if it runs until rest, as soon as the body is at rest. A last stage must be finished. */
public record Ending(Course course, boolean untilRest) {
    public boolean isReachedBy(Simulation simulation) {
        boolean isLast = simulation.step() >= course.steps();
        return course.isStaged()
                ? isLast && simulation.settling().orElseThrow().loadsAreSteady()
                : isLast
                        || (untilRest
                                && simulation
                                        .settling()
                                        .filter(Settling::isAtRest)
                                        .isPresent());
    }
}
