package org.piola.kernel.material;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.constitutive.FibreFamily;
import org.piola.kernel.internal.expr.Expr;

/**
 * A family of fibres, after Holzapfel, Gasser and Ogden. It adds the energy {@code k1 / (2 k2) (exp(k2 E^2) - 1)} while
 * {@code E = dispersion (I1 - 3) + (1 - 3 dispersion) (I4 - 1)} is positive. Immutable.
 */
public final class Fibres {
    final FibreFamily family;

    private Fibres(FibreFamily family) {
        this.family = family;
    }

    /** The direction is in the undeformed body, and may have any length. Even in a plane, it may have three parts. */
    public static Fibres of(Vector direction, double k1, double k2) {
        return of(
                IntStream.range(0, direction.dimensions())
                        .mapToObj(axis -> Profile.constant(direction.get(axis)))
                        .toList(),
                Profile.constant(k1),
                k2);
    }

    /** Returns the same for a direction and a stiffness that may vary with position. */
    public static Fibres of(List<Profile> direction, Profile k1, double k2) {

        if (Laws.finite("k1", k1.uniformValue().orElse(0)) < 0 || Laws.finite("k2", k2) < 0) {
            throw new IllegalArgumentException("k1 and k2 must not be negative");
        }
        return checked(new FibreFamily(inSpace(direction), Expr.of(k1), k2, 0, false));
    }

    private static List<Expr> inSpace(List<Profile> direction) {
        if (direction.size() < 2 || direction.size() > 3) {
            throw new IllegalArgumentException("a direction has 2 or 3 parts, not " + direction.size());
        }
        return Expr.list(3, axis -> axis < direction.size() ? Expr.of(direction.get(axis)) : Expr.ZERO);
    }

    private static Fibres checked(FibreFamily family) {
        if (family.conditions().stream()
                .anyMatch(value -> value.isConstant() && !(value.value > 0 && Double.isFinite(value.value)))) {
            throw new IllegalArgumentException("the direction of fibres must be finite, and not zero");
        }
        return new Fibres(family);
    }

    /** Spreads the fibres about their direction: not at all with 0, which is the default, and evenly with a third. */
    public Fibres withDispersion(double dispersion) {
        if (!(dispersion >= 0 && dispersion <= 1.0 / 3)) {
            throw new IllegalArgumentException("the dispersion must be from 0 to 1/3, not " + dispersion);
        }
        return new Fibres(
                new FibreFamily(family.direction(), family.k1(), family.k2(), dispersion, family.isDeviatoric()));
    }

    /**
     * Returns the form of Abaqus, CalculiX and FEBio. Its invariants are those of the change of shape, with no change of volume, and
     * it relaxes with the material's Prony terms.
     */
    public Fibres deviatoric() {
        return new Fibres(new FibreFamily(family.direction(), family.k1(), family.k2(), family.dispersion(), true));
    }

    /** Turns the direction by an angle in radians, towards another that is nowhere parallel to it. */
    public Fibres turned(List<Profile> towards, double angle) {
        return checked(family.turned(inSpace(towards), angle));
    }
}
