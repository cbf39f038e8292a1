package org.piola.kernel.internal.measure;

/**
 * How the case's time runs while steps serve only to find a state of rest: smoothly from one instant to another, and then not at
 * all. An instant from -1 to 0 stands for time zero, with a growing share of its loads.
 *
 * @param duration in units of the first step, from the clock's start
 */
public record Ramp(double from, double to, double duration, Phase phase) {
    public static final double UNLOADED = -1;

    /** What the steps are for. */
    public enum Phase {
        SETTLING,
        /** The hinges take the stiffness that the present stress asks for, so that a curve comes back the way that it went. */
        FORGETTING,
        /** The hinges stay as they are, so that a stable body comes back to just where it was. */
        TESTING,
        /** The materials take the present state as their past. */
        COMMITTING
    }

    /** Returns the ramp that has long reached an instant. */
    public static Ramp heldAt(double instant) {
        return new Ramp(instant, instant, 0, Phase.SETTLING);
    }

    public Ramp in(Phase other) {
        return new Ramp(from, to, duration, other);
    }

    double instantAt(double position) {
        double share = position / duration;
        return share < 1 ? from + (to - from) * share * share * (3 - 2 * share) : to;
    }
}
