package org.piola.kernel.internal.constitutive;

import java.util.List;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/** What relaxes of a law: its energy of change of shape. */
record RelaxingShape(Law.Single law, Tangent rest) implements Relaxing {
    RelaxingShape(Law.Single law) {
        this(law, Tangent.atRest(law, 3));
    }

    @Override
    public Matrix measure(Kinematics strain) {
        if (!(law instanceof Law.Isotropic isotropic)) {
            return strain.doubledGreenStrain().times(0.5);
        }
        Matrix shape = strain.shapeStrain();
        // This is its trace, since the volume is 1, in a form that does not cancel.
        Expr distortion = shape.cofactor().trace().plus(shape.determinant()).negate();
        Expr energy = isotropic.energy(new Invariants(
                distortion.asVariable(), Expr.ZERO, shape.determinant().negate().asVariable()));
        return shape.times(energy.times(Expr.of(4).dividedBy(rest.shear()))
                .plus(SMALL_SQUARE)
                .dividedBy(shape.dot(shape).plus(SMALL_SQUARE))
                .sqrt());
    }

    /** Without isotropy, a change of shape is what is left of a strain once its volume has settled at no pressure. */
    @Override
    public Expr product(Matrix first, Matrix second) {
        if (law instanceof Law.Isotropic) {
            return first.dot(second).times(rest.shear().times(0.5));
        }
        Matrix swelling =
                Matrix.diagonal(List.of(Expr.ONE, Expr.ONE, rest.get(2, 2, 2, 2).is(0) ? Expr.ZERO : Expr.ONE));
        Matrix pressing = rest.stress(swelling);
        return rest.stress(first)
                .dot(second)
                .minus(pressing.dot(first).dividedBy(pressing.dot(swelling)).times(pressing.dot(second)));
    }
}
