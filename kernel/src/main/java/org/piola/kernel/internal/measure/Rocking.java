package org.piola.kernel.internal.measure;

/**
 * Tells when a body keeps falling from one state to another of the same energy. A round section between smooth plates does, from
 * facet to facet, since its iterated pressures lag and push it on.
 */
public final class Rocking {
    /** States whose strain energies differ by less than this share are the same for all that a user would ask. */
    private static final double SAME_STATE = 0.003;

    private static final int FALLS = 3;

    /** In cells: the least that counts as a fall against a negative stiffness. */
    private static final double SHORTEST_FALL = 0.05;

    private double strain = Double.NaN;
    private double fallen;
    private int falls;

    public static boolean isSameState(double strain, double other) {
        return Math.abs(strain - other) < SAME_STATE * other;
    }

    /** Call it after each check. It is true as a fall ends, when the body is near a state of rest. */
    public boolean isSeen(RestSearch rest) {
        if (!rest.loadsAreSteady() || !isSameState(rest.strain(), strain)) {
            strain = rest.strain();
            falls = 0;
            fallen = 0;
        } else if (rest.motion().stiffness() < 0) {
            fallen += rest.motion().travel();
        } else {
            falls += fallen > SHORTEST_FALL ? 1 : 0;
            fallen = 0;
        }
        return falls >= FALLS;
    }
}
