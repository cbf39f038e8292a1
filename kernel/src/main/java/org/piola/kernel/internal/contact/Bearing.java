package org.piola.kernel.internal.contact;

/**
 * The normal force that limits friction in a stage. It follows the true one slowly, and equals it at rest. Friction that followed every
 * vibration would drive it, and the body would never settle.
 */
public final class Bearing {
    /** Friction still fades out as a contact opens: the bearing counts for at most so many times the true force. */
    private static final double MOST = 4;

    private Bearing() {}

    public static double of(double bearing, double pressing) {
        return Math.min(bearing, MOST * pressing);
    }

    /** Takes the damping times the length of a step. */
    public static double next(double bearing, double pressing, double damping) {
        return bearing + (pressing - bearing) * damping;
    }
}
