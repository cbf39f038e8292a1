package org.piola.kernel.material;

import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.internal.constitutive.Bulk;
import org.piola.kernel.internal.constitutive.Invariants;
import org.piola.kernel.internal.constitutive.Law;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Substitution;

/**
 * An isotropic law, as the expressions that it records.
 *
 * @param finish is applied to each of them
 */
record RecordedLaw(IsotropicLaw law, UnaryOperator<Expr> finish) implements Law.Isotropic {
    @Override
    public Single with(Function<Profile, Expr> replacement) {
        return new RecordedLaw(law, expr -> Substitution.replace(finish.apply(expr), replacement));
    }

    @Override
    public Optional<Bulk> bulk() {
        return law instanceof BulkyLaw bulky
                ? Optional.of(new Bulk(
                        finish.apply(RecordedTerm.unwrap(bulky.volumeModulus())),
                        new RecordedLaw(bulky.unitVolumeTerm(), finish),
                        bulky.actsOnTrace(),
                        modulus -> new RecordedLaw(bulky.withVolumeModulus(new RecordedTerm(modulus)), finish)))
                : Optional.empty();
    }

    private interface InSpace {
        Term apply(SpatialLaw law, Term d, Term j, Term e);
    }

    @Override
    public boolean isPlaneOnly() {
        return !(law instanceof SpatialLaw);
    }

    @Override
    public Expr energy(Invariants strain) {
        return apply(law::energy, SpatialLaw::energy, strain);
    }

    @Override
    public Expr shearResponse(Invariants strain) {
        return apply(law::shearResponse, SpatialLaw::shearResponse, strain);
    }

    @Override
    public Expr volumeResponse(Invariants strain) {
        return apply(law::volumeResponse, SpatialLaw::volumeResponse, strain);
    }

    @Override
    public Expr triaxialResponse(Invariants strain) {
        return apply((d, j) -> d.constant(0), SpatialLaw::triaxialResponse, strain);
    }

    @Override
    public Optional<Expr> outOfPlaneStress(Invariants strain) {
        return law.outOfPlaneStress(new RecordedTerm(strain.d()), new RecordedTerm(strain.j()))
                .map(RecordedTerm::unwrap)
                .map(finish);
    }

    @Override
    public Expr margin(Invariants strain) {
        return apply(law::margin, SpatialLaw::margin, strain);
    }

    private Expr apply(BinaryOperator<Term> inPlane, InSpace inSpace, Invariants strain) {
        Term d = new RecordedTerm(strain.d());
        Term j = new RecordedTerm(strain.j());
        return finish.apply(RecordedTerm.unwrap(
                law instanceof SpatialLaw spatial
                        ? inSpace.apply(spatial, d, j, new RecordedTerm(strain.e()))
                        : inPlane.apply(d, j)));
    }
}
