package org.piola.kernel.internal.constitutive;

import java.util.List;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/**
 * Up to three families of fibres, whose strains lie along the diagonal of a measure. A slack family's strain goes on below zero, so
 * that the stress of its slips does not jump there.
 */
record RelaxingFibres(List<FibreFamily> families) implements Relaxing {
    static final int MOST = 3;

    @Override
    public Matrix measure(Kinematics strain) {
        return Matrix.diagonal(
                Expr.list(MOST, index -> index < families.size() ? measureOf(families.get(index), strain) : Expr.ZERO));
    }

    private static Expr measureOf(FibreFamily family, Kinematics strain) {
        Expr stretch = family.stretch(strain);
        Expr exponent = stretch.max(Expr.ZERO).squared().times(family.k2());
        Expr stiffening = exponent.expm1().plus(SMALL_SQUARE).dividedBy(exponent.plus(SMALL_SQUARE));
        return stretch.times(family.k1().sqrt()).times(stiffening.sqrt());
    }

    @Override
    public Expr product(Matrix first, Matrix second) {
        return Expr.sum(families.size(), index -> first.get(index, index).times(second.get(index, index)));
    }

    @Override
    public Matrix loaded(Matrix measure) {
        return Matrix.diagonal(
                Expr.list(MOST, index -> measure.get(index, index).max(Expr.ZERO)));
    }
}
