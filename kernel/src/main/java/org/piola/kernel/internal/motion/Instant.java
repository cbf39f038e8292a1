package org.piola.kernel.internal.motion;

import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.solid.Given;

/** The time at which a level of a block finds its forces, between the step that led there and the one to come. */
final class Instant {
    /** An iterated pressure moves at this share of the damping's rate. At the whole rate, it would feed in all that the damping takes. */
    private static final double PRESSURE_PER_DAMPING = 1.0 / 3;

    /** What the programs are {@link Given}. */
    final double[] given = new double[Given.COUNT];

    final Values values = Values.over(given);
    final int level;

    long step;

    /** The case's, in the user's units. */
    double time;

    double nextTime;

    /** How fast that passes, against the time of the steps. It is 1 unless it follows a {@link Ramp}. */
    double timeRate;

    /** The share of the loads that acts. */
    double share;

    /** The lengths of the two steps. There is none before the start. */
    double before;

    double after;
    double damping;

    /** False if the forces are wanted only for measuring, and nothing is to move. */
    boolean advances;

    Instant(int level) {
        this.level = level;
    }

    void set(Clock clock, long substep, double rate, boolean moving) {
        step = substep;
        time = clock.caseTime((double) substep);
        nextTime = clock.caseTime(substep + 1.0);
        share = clock.loadShare((double) substep);
        before = clock.lengthBefore(substep);
        after = clock.partLength();
        timeRate = clock.ramp().isEmpty() ? 1 : (nextTime - time) / (after * clock.unit());
        damping = rate;
        advances = moving;
        given[Given.HALF_BEFORE] = before / 2;
        given[Given.HALF_AFTER] = after / 2;
        given[Given.KICK] = kick();
        given[Given.AFTER] = after;
        given[Given.DAMPING] = rate;
        given[Given.PRESSURE_RATE] = PRESSURE_PER_DAMPING * rate * after;
        given[Given.NEW_HINGE] = 1;
        if (clock.ramp().isPresent()) {
            follow(clock.ramp().get());
        }
    }

    private void follow(Ramp ramp) {
        given[Given.SINCE_REST] = time - Math.max(0, ramp.from());
        given[Given.COMMITS] = ramp.phase() == Ramp.Phase.COMMITTING ? 1 : 0;
        given[Given.NEW_HINGE] = ramp.phase() == Ramp.Phase.TESTING ? 0 : 1;
        given[Given.OLD_HINGE] = ramp.phase() == Ramp.Phase.FORGETTING ? 0 : 1;
    }

    /** Returns the time for which the present forces act. */
    double kick() {
        return (before + after) / 2;
    }
}
