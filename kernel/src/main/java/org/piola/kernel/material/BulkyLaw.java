package org.piola.kernel.material;

/** A built-in law, whose resistance to a change of volume is one term with a modulus of its own. */
interface BulkyLaw extends SpatialLaw {
    Term volumeModulus();

    SpatialLaw withVolumeModulus(Term modulus);

    /** Returns that term alone, with a modulus of 1. */
    SpatialLaw unitVolumeTerm();

    /** Returns whether the term is a function of the trace of Green's strain, and not of J. */
    default boolean actsOnTrace() {
        return false;
    }
}
