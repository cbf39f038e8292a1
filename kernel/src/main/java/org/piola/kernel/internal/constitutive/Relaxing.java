package org.piola.kernel.internal.constitutive;

import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/** An energy that Prony terms relax, written as half the square of a strain. */
sealed interface Relaxing permits RelaxingShape, RelaxingFibres {
    /** Below this square of a strain, the scale of the measure goes over to its limit at rest. */
    double SMALL_SQUARE = 1e-8;

    Matrix measure(Kinematics strain);

    Expr product(Matrix first, Matrix second);

    /** Returns the part of a measure that holds energy, which the slips follow. */
    default Matrix loaded(Matrix measure) {
        return measure;
    }
}
