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
    ANOTHER_SCHEME;

    /** The most that a value may be off, given the largest of its kind. */
    double margin(double largest) {
        return switch (this) {
            case SAME_BITS -> 0;
            case ROUNDING -> 1e-12;
            case FILTER_REPLACED -> 0.02 * largest;
            case ANOTHER_SCHEME -> 0.05 * largest;
        };
    }
}
