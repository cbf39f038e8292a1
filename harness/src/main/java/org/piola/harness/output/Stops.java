package org.piola.harness.output;

import java.util.Optional;
import org.piola.kernel.simulation.Simulation;

/** The steps of a schedule and the last of the run, or none if the case gives no schedule. */
public record Stops(Optional<Schedule> schedule, Ending ending) {
    public boolean include(Simulation simulation) {
        // A stage at time zero takes the place of the state before it.
        return (simulation.step() > 0 || ending.course().timeAt(1) > 0)
                && schedule.filter(times -> ending.isReachedBy(simulation) || times.isDue(simulation.step()))
                        .isPresent();
    }

    public long after(long step) {
        return schedule.map(times -> times.after(step)).orElse(ending.course().steps());
    }
}
