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

    /** From here, the force that is out of balance along each axis. */
    public static final int NET_FORCE = 5;

    /** Twice the strain energy, and twice the most that creep and iterated pressures have yet to release. */
    public static final int STRAIN = 8;

    public static final int CREEP = 9;

    /** The part of the resistance that changes of the iterated pressures have made. */
    public static final int PRESSURE_CHANGE = 10;

    /** The sizes of the forces on the surface, added up. */
    public static final int SURFACE_FORCES = 11;

    public static final int SUMS = 12;

    private Unrest() {}
}
