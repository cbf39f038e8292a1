package org.piola.kernel.internal.constitutive;

import java.util.List;
import java.util.function.Function;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Substitution;

/**
 * The fibres of Holzapfel, Gasser and Ogden, which resist only stretch.
 *
 * @param direction in space, of any length
 * @param isDeviatoric whether they feel only the change of shape, and relax with the rest of its energy
 */
public record FibreFamily(List<Expr> direction, Expr k1, double k2, double dispersion, boolean isDeviatoric)
        implements Law.General {
    /** The end of the range of the exponential. */
    private static final double LARGEST_EXPONENT = 64;

    @Override
    public Expr energy(Kinematics strain) {
        Expr square = tension(strain).squared();
        return (k2 == 0 ? square : square.times(k2).expm1().times(1 / k2)).times(k1.times(0.5));
    }

    @Override
    public Expr margin(Kinematics strain) {
        return tension(strain).squared().times(-k2 / LARGEST_EXPONENT).plus(1);
    }

    @Override
    public FibreFamily with(Function<Profile, Expr> replacement) {
        return new FibreFamily(
                direction.stream()
                        .map(part -> Substitution.replace(part, replacement))
                        .toList(),
                Substitution.replace(k1, replacement),
                k2,
                dispersion,
                isDeviatoric);
    }

    /** Returns what must be positive for the family to make sense. */
    public List<Expr> conditions() {
        return List.of(squaredLength(), k1.plus(Double.MIN_NORMAL));
    }

    /** Returns it turned by an angle towards another direction. */
    public FibreFamily turned(List<Expr> towards, double angle) {
        Expr along = Expr.sum(3, axis -> direction.get(axis).times(towards.get(axis)))
                .dividedBy(squaredLength());
        List<Expr> across =
                Expr.list(3, axis -> towards.get(axis).minus(direction.get(axis).times(along)));
        Expr sine = squaredLength()
                .dividedBy(Expr.sum(3, axis -> across.get(axis).squared()))
                .sqrt()
                .times(StrictMath.sin(angle));
        return new FibreFamily(
                Expr.list(
                        3,
                        axis -> direction
                                .get(axis)
                                .times(StrictMath.cos(angle))
                                .plus(across.get(axis).times(sine))),
                k1,
                k2,
                dispersion,
                isDeviatoric);
    }

    private Expr tension(Kinematics strain) {
        return stretch(strain).max(Expr.ZERO);
    }

    /** Returns the mean of the squared stretch over the fibres, less 1. */
    Expr stretch(Kinematics strain) {
        Matrix doubled = isDeviatoric ? strain.shapeStrain() : strain.doubledGreenStrain();
        Expr perSquare = Expr.of(1 - 3 * dispersion).dividedBy(squaredLength());
        Matrix structure = Matrix.symmetric(
                3,
                (row, column) -> direction
                        .get(row)
                        .times(direction.get(column))
                        .times(perSquare)
                        .plus(row == column ? dispersion : 0));
        return doubled.dot(structure);
    }

    private Expr squaredLength() {
        return Expr.sum(3, axis -> direction.get(axis).squared());
    }
}
