package org.piola.kernel.internal.runtime;

/**
 * How a run takes motion out of the whole body.
 *
 * @param rate in 1/time. An automatic one starts with it.
 */
public record Damping(double rate, boolean isAutomatic, Aim aim) {
    public static final Damping NONE = new Damping(0, false, Aim.MOTION);

    /** What a run is for. Each does all that the one before it does. */
    public enum Aim {
        MOTION,
        /** It also measures how far it is from rest. */
        REST,
        /** It steps other materials, with the same states of rest. */
        STATICS,
        /** Its steps have nothing to do with the case's time. */
        STAGES
    }

    public boolean seeksRest() {
        return aim != Aim.MOTION;
    }

    public boolean isStatic() {
        return aim == Aim.STATICS || isStaged();
    }

    public boolean isStaged() {
        return aim == Aim.STAGES;
    }

    /** Returns whether any step may be damped. The test of a state of rest always is. */
    public boolean acts() {
        return rate > 0 || seeksRest();
    }
}
