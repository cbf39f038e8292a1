package org.piola.kernel.internal.paper;

import org.piola.kernel.internal.constitutive.Law;
import org.piola.kernel.internal.constitutive.Tangent;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.runtime.Units;

/**
 * One material at one time step: all that the physics of a node depends on.
 *
 * @param law in the user's units
 * @param units the lattice units of this material
 * @param damping the rate per step
 */
record Medium(Law law, Units units, Expr damping, Precision precision, Integrals integrals) {
    /** Adding this to a float and taking it away again leaves a multiple of about 1e-24. */
    private static final double FLOOR = 0x1p-56;

    /**
     * Returns a velocity or a strain without what is too small to matter. In floats, the tail of every wave would
     * otherwise decay into subnormal numbers, which some processors take a hundred times as long over.
     */
    Expr flushed(Expr value) {
        return precision == Precision.SINGLE ? value.plus(FLOOR).minus(FLOOR) : value;
    }

    /** The same, for a program that computes in doubles, which have 29 more bits. */
    Expr flushedInDoubles(Expr value) {
        return precision == Precision.SINGLE ? value.plus(0x1p29 * FLOOR).minus(0x1p29 * FLOOR) : value;
    }

    /** Returns the squared speed, at rest, of pressure waves or of shear waves. */
    double restModulus(boolean longitudinal) {
        Tangent rest = Tangent.atRest(law, PaperLattice.DIMENSIONS);
        return (longitudinal ? rest.longitudinal() : rest.shear()).value / units.stress();
    }
}
