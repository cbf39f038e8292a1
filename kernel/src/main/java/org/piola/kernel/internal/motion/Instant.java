package org.piola.kernel.internal.motion;

import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.measure.Clock;

/** The time at which a level of a block finds its forces, between the step that led there and the one to come. */
final class Instant {
    /** What the programs are given: see {@link Leapfrog}. */
    final double[] given = new double[Leapfrog.GIVEN];

    final Values values = Values.over(given);

    final int level;
    long step;

    /** In the user's units. */
    double time;

    double nextTime;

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
        time = clock.unit() * clock.timeAt(substep);
        nextTime = clock.unit() * clock.timeAt(substep + 1);
        before = clock.lengthBefore(substep);
        after = clock.partLength();
        damping = rate;
        advances = moving;
        given[Leapfrog.HALF_BEFORE] = before / 2;
        given[Leapfrog.HALF_AFTER] = after / 2;
        given[Leapfrog.KICK] = kick();
        given[Leapfrog.AFTER] = after;
        given[Leapfrog.DAMPING] = rate;
    }

    /** Returns the time for which the present forces act. */
    double kick() {
        return (before + after) / 2;
    }
}
