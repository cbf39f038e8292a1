package org.piola.kernel.internal.constitutive;

import java.util.List;
import java.util.Optional;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Substitution;

/** Turns materials into those that a static run steps. They have the same states of rest, and reach them sooner. */
public final class Softening {
    /** In shear moduli: the bulk modulus that the waves carry, and the least that is worth reducing to it. */
    private static final double CARRIED = 20;

    private static final double WORTH_REDUCING = 3 * CARRIED;

    /** In shear moduli: what a graded law gives up where it has nothing to spare. */
    private static final double NOTHING = 1e-9;

    private Softening() {}

    /**
     * Reduces the bulk moduli, and replaces the densities by those that give every wave the speed of the slowest material's.
     *
     * @param keepsViscosity false in stages, where nothing has a rate
     * @param site where graded materials are compared with the others
     */
    public static List<Constitution> of(
            List<Constitution> materials, int dimensions, boolean keepsViscosity, Vector site) {
        List<Constitution> reduced = materials.stream()
                .map(material -> reduced(keepsViscosity ? material : material.withViscosity(0), dimensions))
                .toList();
        double slowest = reduced.stream()
                .map(material -> modulus(material, dimensions).dividedBy(material.density()))
                .mapToDouble(square -> Substitution.replace(square, Substitution.valuesAt(site)).value)
                .filter(square -> square > 0 && Double.isFinite(square))
                .min()
                .orElse(1);
        return reduced.stream()
                .map(material -> withSquaredSpeed(material, dimensions, slowest))
                .toList();
    }

    private static Constitution withSquaredSpeed(Constitution material, int dimensions, double square) {
        Expr modulus = modulus(material, dimensions);
        return modulus.dividedBy(material.density()).is(square)
                ? material
                : material.withInertia(modulus.times(1 / square));
    }

    private static Expr modulus(Constitution material, int dimensions) {
        return Tangent.largestAtRest(material.elastic(), dimensions);
    }

    private static Constitution reduced(Constitution material, int dimensions) {
        if (!(material.base() instanceof Law.Isotropic law)) {
            return material;
        }
        Expr shear = Tangent.atRest(law, dimensions).shear();
        if (material.isIncompressible()) {
            return incompressible(material, law, shear);
        }
        // A sheet's waves do not feel its bulk modulus.
        return law.bulk()
                .filter(bulk -> !material.isSheet() && mayBeStiff(bulk.modulus().dividedBy(shear)))
                .map(bulk -> {
                    Expr carried = bulk.modulus().min(shear.times(CARRIED));
                    Expr rest = bulk.modulus().minus(carried).max(shear.times(NOTHING));
                    return material.iterating(
                            bulk.lawWith().apply(carried),
                            new IteratedPressure(
                                    Optional.of(bulk.unit()),
                                    bulk.actsOnTrace(),
                                    carried.abs(),
                                    Expr.ZERO,
                                    Expr.ONE.dividedBy(rest)));
                })
                .orElse(material);
    }

    private static boolean mayBeStiff(Expr ratio) {
        return !ratio.isConstant() || ratio.value > WORTH_REDUCING;
    }

    /** A volume term vanishes at J = 1 and can stay, unless it acts on the trace. A penalty makes up what the law then lacks. */
    private static Constitution incompressible(Constitution material, Law.Isotropic law, Expr shear) {
        Law.Isotropic kept = law.bulk()
                .map(bulk -> bulk.lawWith().apply(bulk.actsOnTrace() ? Expr.ZERO : shear.times(CARRIED)))
                .orElse(law);
        Expr own = Tangent.atRest(kept, 2).longitudinal().minus(shear.times(4.0 / 3));
        Expr penalty = shear.times(CARRIED).minus(own).max(Expr.ZERO);
        return material.iterating(kept, new IteratedPressure(Optional.empty(), false, own, penalty, Expr.ZERO));
    }
}
