package org.piola.harness.output;

/**
 * The steps nearest to the multiples of an interval, so that outputs do not drift when it is no whole number of steps.
 *
 * @param stepsPerInterval one or less selects every step
 */
public record Schedule(double stepsPerInterval) {
    public boolean isDue(long step) {
        if (step == 0 || stepsPerInterval <= 1) {
            return true;
        }
        double intervals = Math.rint((double) step / stepsPerInterval);
        return Math.round(intervals * stepsPerInterval) == step;
    }

    /** The first step that is due after this one. */
    public long after(long step) {
        if (stepsPerInterval <= 1) {
            return step + 1;
        }
        double intervals = Math.floor((double) step / stepsPerInterval);
        while (Math.round(intervals * stepsPerInterval) <= step) {
            intervals++;
        }
        return Math.round(intervals * stepsPerInterval);
    }
}
