package org.piola.kernel.internal.measure;

/** Tells when a search for rest has stopped getting anywhere, as when a contact chatters. */
public final class Patience {
    /** In units of one over the damping, in which a sound search gains a factor of 1.6. */
    private static final double LONGEST_WAIT = 60;

    /** In cells: a body whose faces go this far in such a time is still on its way. */
    private static final double ON_ITS_WAY = 0.02;

    /** What is left must fall to this share of its least to count. */
    private static final double PROGRESS = 0.8;

    private double least = Double.POSITIVE_INFINITY;
    private double waited;

    /** Call it after each check, with a measure of what is left to do. */
    public boolean isSpent(RestSearch rest, double left) {
        Creeping motion = rest.motion();
        // A search that has been unsettled on purpose must make its progress again.
        if (left < PROGRESS * least
                || Double.isInfinite(left)
                || !rest.loadsAreSteady()
                || motion.speed() > ON_ITS_WAY * rest.damping()) {
            least = left;
            waited = 0;
        }
        waited += rest.damping() * motion.time();
        return waited > LONGEST_WAIT;
    }
}
