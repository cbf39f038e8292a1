package org.piola.harness.output;

/** A run's time from zero to {@code end}, cut into equal steps. */
public record Timeline(double end, long steps) {
    /** Up to here a double counts steps exactly. */
    public static final double MAX_STEPS = 1e15;

    /** A quotient this little above a whole number is that number, spoilt by rounding. */
    private static final double ROUNDING = 1e-14;

    /** The fewest equal steps that are no longer than {@code longestStep}. */
    public static Timeline dividing(double end, double longestStep) {
        return new Timeline(end, Math.max(1, (long) Math.ceil(end / longestStep * (1 - ROUNDING))));
    }

    public double timeStep() {
        return end / (double) steps;
    }

    /** The time after some steps. After the last it is exactly {@code end}. */
    public double timeAt(long step) {
        return step == steps ? end : end * (double) step / (double) steps;
    }
}
