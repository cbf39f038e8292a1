package org.piola.tools.release;

/** How far a result may be from the one that a release recorded. */
public enum Tolerance {
    /** The scheme is the release's own. */
    SAME_BITS,

    /** The scheme is the release's own, with its arithmetic in another order. The values are of order one or less. */
    ROUNDING,

    /**
     * The compact lattice in place of the filter of 0.1.0, in the displacements only. Cells a quarter the size move the
     * recorded ones by up to 0.7%, so this is three times that error.
     */
    FILTER_REPLACED,

    /**
     * Another scheme of second order, in every column. The README of 0.2.0 shows that this lies above the error of each
     * case's grid, and below what a checkpoint's memory is worth.
     */
    ANOTHER_SCHEME,

    /**
     * A known miss of {@link #ANOTHER_SCHEME}, in the velocities alone. Cut cells that have been converted to fitted ones
     * start a little out of balance, and ring. The errors were recorded as 6.4% and 8.6%.
     */
    KNOWN_MISS_IN_VELOCITY;

    /** The most that a value of some kind may be off, given the largest of that kind. */
    double margin(String kind, double largest) {
        return switch (this) {
            case SAME_BITS -> 0;
            case ROUNDING -> 1e-12;
            case FILTER_REPLACED -> 0.02 * largest;
            case ANOTHER_SCHEME -> 0.05 * largest;
            case KNOWN_MISS_IN_VELOCITY -> (kind.equals("v") ? 0.1 : 0.05) * largest;
        };
    }
}
