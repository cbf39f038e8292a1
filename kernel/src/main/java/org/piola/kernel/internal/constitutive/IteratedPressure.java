package org.piola.kernel.internal.constitutive;

import java.util.Optional;
import java.util.function.Function;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Substitution;

/**
 * The pressure q that stands for the part of a bulk modulus which a static run does not carry in its waves. With theta the slope
 * of the law's volume term, a step moves q towards {@code theta / compliance}, and at rest it is just that.
 *
 * @param unit the volume term with a modulus of 1, or nothing for {@code (J - 1)^2 / 2}
 * @param carried the modulus that the law has kept
 * @param penalty a further one on the misfit, which vanishes at rest
 * @param compliance one over the modulus that the law has given up
 */
record IteratedPressure(
        Optional<Law.Isotropic> unit, boolean actsOnTrace, Expr carried, Expr penalty, Expr compliance) {
    /** It keeps a ratio of two squared strains at 1 where both vanish. */
    private static final double SMALL_SQUARE = 1e-12;

    IteratedPressure with(Function<Profile, Expr> replacement) {
        return new IteratedPressure(
                unit.map(law -> (Law.Isotropic) law.with(replacement)),
                actsOnTrace,
                Substitution.replace(carried, replacement),
                Substitution.replace(penalty, replacement),
                Substitution.replace(compliance, replacement));
    }

    /** Returns it with a penalty that makes the modulus at least some value, or else the true one. */
    IteratedPressure firmedTo(Expr modulus) {
        Expr spare = Expr.ONE.dividedBy(compliance.max(Expr.of(Float.MIN_NORMAL)));
        return new IteratedPressure(
                unit,
                actsOnTrace,
                carried,
                penalty.max(modulus.minus(carried).min(spare)).frozen(),
                compliance);
    }

    /** Returns a law with the stress of a pressure added to it. */
    Law.Single addedTo(Law.Isotropic law, Expr pressure) {
        return new Pressed(law, this, pressure);
    }

    Expr next(Invariants strain, Expr pressure, Expr rate) {
        Expr gain = stiffness().times(rate);
        return pressure.plus(misfit(strain, pressure)
                .times(gain)
                .dividedBy(gain.times(compliance).plus(1)));
    }

    /** Returns the energy that the move to the next pressure takes out. It is negative, so a run needs damping. */
    Expr loss(Invariants strain, Expr pressure, Expr rate) {
        return pressure.minus(next(strain, pressure, rate)).times(misfit(strain, pressure));
    }

    /** Returns twice the energy that the misfit stands for. */
    Expr unrest(Invariants strain, Expr pressure) {
        return misfit(strain, pressure).squared().times(stiffness());
    }

    /** Returns the strain that the pressure works on. */
    Expr swelling(Invariants strain) {
        return actsOnTrace ? strain.d().times(0.5).plus(strain.j()) : strain.j();
    }

    private Expr slope(Invariants strain) {
        return unit.map(law -> law.volumeResponse(strain)).orElse(strain.j());
    }

    private Expr misfit(Invariants strain, Expr pressure) {
        return slope(strain).minus(pressure.times(compliance));
    }

    private Expr stiffness() {
        return carried.plus(penalty);
    }

    /** At rest this is the energy of the modulus that was given up. Away from rest it stays small, however large that is. */
    private Expr energy(Invariants strain, Expr pressure) {
        Expr slope = slope(strain);
        Expr shape = unit.map(law -> swelling(strain)
                        .times(slope)
                        .minus(law.energy(strain))
                        .plus(SMALL_SQUARE / 2)
                        .dividedBy(slope.squared().plus(SMALL_SQUARE)))
                .orElse(Expr.of(0.5));
        return swelling(strain)
                .minus(pressure.times(compliance).times(shape))
                .times(pressure)
                .plus(misfit(strain, pressure).squared().times(penalty.times(0.5)));
    }

    private record Pressed(Law.Isotropic law, IteratedPressure of, Expr pressure) implements Law.Isotropic {
        @Override
        public Expr energy(Invariants strain) {
            return law.energy(strain).plus(of.energy(strain, pressure));
        }

        @Override
        public Expr shearResponse(Invariants strain) {
            return law.shearResponse(strain).plus(of.actsOnTrace ? tension(strain) : Expr.ZERO);
        }

        @Override
        public Expr volumeResponse(Invariants strain) {
            return law.volumeResponse(strain).plus(tension(strain));
        }

        @Override
        public Expr triaxialResponse(Invariants strain) {
            return law.triaxialResponse(strain);
        }

        @Override
        public Optional<Expr> outOfPlaneStress(Invariants strain) {
            Expr added = tension(strain).dividedBy(of.actsOnTrace ? strain.j().plus(1) : Expr.ONE);
            return law.outOfPlaneStress(strain).map(added::plus);
        }

        @Override
        public Expr margin(Invariants strain) {
            return law.margin(strain);
        }

        @Override
        public boolean isPlaneOnly() {
            return law.isPlaneOnly();
        }

        @Override
        public Single with(Function<Profile, Expr> replacement) {
            throw new IllegalStateException("profiles are replaced before a step is built");
        }

        private Expr tension(Invariants strain) {
            return pressure.plus(of.misfit(strain, pressure).times(of.penalty));
        }
    }
}
