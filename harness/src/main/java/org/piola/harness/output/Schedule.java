package org.piola.harness.output;

/**
 * The steps nearest to the multiples of an interval, so that outputs do not drift when it is no whole number of steps.
 *
 * @param interval in units of the run's first step; one that is no longer than a step selects every step
 */
public record Schedule(double interval, Course course) {
    public boolean isDue(long step) {
        return step == 0 || after(step - 1) == step;
    }

    /** The first step that is due after this one. */
    public long after(long step) {
        if (interval <= course.lengthAt(step + 1)) {
            return step + 1;
        }
        double intervals = Math.floor(course.positionAt(step) / interval);
        while (course.stepNearest(intervals * interval) <= step) {
            intervals++;
        }
        return course.stepNearest(intervals * interval);
    }
}
