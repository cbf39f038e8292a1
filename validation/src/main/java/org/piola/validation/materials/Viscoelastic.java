package org.piola.validation.materials;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;

/**
 * A solid with Prony terms or a Kelvin-Voigt viscosity, and its linear response in shear.
 *
 * @param shear the instantaneous modulus
 */
record Viscoelastic(double shear, double density, List<PronyTerm> terms, double viscosity) {
    /** A liver phantom of the QIBA digital phantoms, in SI units. */
    static final Viscoelastic QIBA = new Viscoelastic(10e3, 1000, List.of(new PronyTerm(0.8, 1.5e-4)), 0);

    static final double POISSON_RATIO = 0.3;

    /** A share of the shear modulus, and the time in which it relaxes. */
    record PronyTerm(double share, double time) {}

    /** The speed of a shear wave's phase, and the fall of the logarithm of its amplitude per unit length. */
    record Wave(double speed, double loss) {}

    /** Returns a solid of unit modulus and density. */
    static Viscoelastic prony(PronyTerm... terms) {
        return new Viscoelastic(1, 1, List.of(terms), 0);
    }

    /** Likewise. */
    static Viscoelastic kelvinVoigt(double viscosity) {
        return new Viscoelastic(1, 1, List.of(), viscosity);
    }

    /** Returns it with the neo-Hookean law. */
    Material material() {
        Material material = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(shear, POISSON_RATIO)), density);
        for (PronyTerm term : terms) {
            material = material.withRelaxation(term.share, term.time);
        }
        return viscosity > 0 ? material.withViscosity(viscosity) : material;
    }

    /** Returns the stress at a time after a unit step of strain. */
    double relaxationModulus(double time) {
        return shear * (1 + sum(term -> term.share * StrictMath.expm1(-time / term.time)));
    }

    /** Returns the stress under the strain {@code 1 - cos(frequency time)}, which starts at time zero. */
    double stressInCycle(double frequency, double time) {
        double sine = StrictMath.sin(frequency * time);
        double cosine = StrictMath.cos(frequency * time);
        double relaxing = sum(term -> {
            double lag = frequency * term.time;
            return term.share * lag * (sine - lag * cosine + lag * StrictMath.exp(-time / term.time)) / (1 + lag * lag);
        });
        return shear * ((1 - sum(PronyTerm::share)) * (1 - cosine) + relaxing) + viscosity * frequency * sine;
    }

    /** Solves {@code k^2 G = density frequency^2}, with the complex modulus G. The frequency is in radians. */
    Wave wave(double frequency) {
        ToDoubleFunction<PronyTerm> lost = term -> term.share / (1 + StrictMath.pow(frequency * term.time, 2));
        double storage = shear * (1 - sum(lost));
        double loss = frequency * (viscosity + shear * sum(term -> lost.applyAsDouble(term) * term.time));
        double wavenumber = frequency * Math.sqrt(density / StrictMath.hypot(storage, loss));
        double angle = StrictMath.atan2(loss, storage) / 2;
        return new Wave(frequency / (wavenumber * StrictMath.cos(angle)), wavenumber * StrictMath.sin(angle));
    }

    private double sum(ToDoubleFunction<PronyTerm> part) {
        return terms.stream().mapToDouble(part).sum();
    }
}
