package org.piola.kernel.internal.measure;

/**
 * The sums by which a run tells how far it is from rest, and how slow its slowest motion is. They are weighted by mass,
 * and in lattice units.
 */
public final class Unrest {
    /** The squares of the velocity, of the force that is out of balance, of the displacement, and of its change since the last check. */
    public static final int VELOCITY = 0;

    public static final int FORCE = 1;
    public static final int DISPLACEMENT = 2;
    public static final int TRAVEL = 3;

    /** That change, times the fall of the force over it. Its ratio to the travel is a squared frequency. */
    public static final int RESISTANCE = 4;

    /** Twice the strain energy, and twice the most that creep has yet to dissipate. */
    public static final int STRAIN = 5;

    public static final int CREEP = 6;
    public static final int SUMS = 7;

    private Unrest() {}
}
