package org.piola.kernel.internal.lattice;

import org.piola.kernel.simulation.DivergenceException.Kind;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Scheme;

/** Judges the tallies of a run, and keeps the ranges that it has seen. */
public final class Watch {
    /** The scheme is stable while no wave crosses more than this much of a cell in a step. */
    public static final double SPEED_RATIO_LIMIT = 0.5;

    /** Wave speeds and energy are inspected at multiples of this step. J and finiteness are checked at every step. */
    static final int INTERVAL = 128;

    private final boolean enforcesStepLimit;
    private Ranges ranges = Ranges.EMPTY;

    record Ranges(double smallestJacobian, double largestJacobian, double smallestSpeedRatio, double largestSpeedRatio)
            implements Extremes {
        static final Ranges EMPTY = new Ranges(Double.MAX_VALUE, 0, Double.MAX_VALUE, 0);
    }

    Watch(Scheme scheme) {
        enforcesStepLimit = scheme.enforcesStepLimit();
    }

    /** A step chosen at the limit must not be refused for its rounding. */
    public static boolean breaksLimit(double speedRatio) {
        return speedRatio > SPEED_RATIO_LIMIT * (1 + 1e-12);
    }

    Extremes extremes() {
        return ranges;
    }

    /** Raises a fault if the state before a step is bad. */
    void judge(long step, Tally tally, boolean inspected) {
        raiseIfSeen(Kind.NOT_FINITE, step, tally.peaks[Tally.NOT_FINITE]);
        raiseIfSeen(Kind.INVERTED, step, tally.peaks[Tally.INVERSION]);
        raiseIfSeen(Kind.LAW_LIMIT, step, tally.peaks[Tally.OVERSTRAIN]);
        if (!inspected) {
            return;
        }
        double speedRatio = Math.sqrt(Math.max(0, tally.peaks[Tally.SPEED_RATIO_SQUARED].value));
        ranges = new Ranges(
                Math.min(ranges.smallestJacobian, -tally.peaks[Tally.NEGATED_JACOBIAN].value),
                Math.max(ranges.largestJacobian, tally.peaks[Tally.JACOBIAN].value),
                Math.min(ranges.smallestSpeedRatio, speedRatio),
                Math.max(ranges.largestSpeedRatio, speedRatio));
        if (enforcesStepLimit && breaksLimit(speedRatio)) {
            raiseIfSeen(Kind.STEP_LIMIT, step, tally.peaks[Tally.SPEED_RATIO_SQUARED]);
        }
    }

    private static void raiseIfSeen(Kind kind, long step, Peak worst) {
        if (!worst.isEmpty()) {
            throw new Fault.Raised(new Fault(kind, step, worst.x, worst.y));
        }
    }
}
