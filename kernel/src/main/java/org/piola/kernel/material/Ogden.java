package org.piola.kernel.material;

import java.util.List;

/** Ogden's law, whose energy is a sum of powers of the volume-free stretches. */
record Ogden(VolumeTerm volume, List<Power> powers) implements RubberLaw {
    /** The term {@code weight (tr C^exponent - 3)}. The exponent is a whole number, and the fraction stands for the rest of it. */
    record Power(double weight, double exponent, int whole, Resolvents.Fraction rest) {
        static Power of(double shearModulus, double alpha) {
            int whole = (int) Math.ceil(alpha / 2);
            return new Power(
                    2 * shearModulus / (alpha * alpha),
                    alpha / 2,
                    whole,
                    Resolvents.Fraction.ofPower(alpha / 2 - whole));
        }

        Term energy(Resolvents strain) {
            Resolvents.Quadratic slope = strain.of(rest.slopeFromOne());
            for (int i = 0; i < Math.abs(whole); i++) {
                slope = whole > 0 ? strain.timesC(slope).plus(rest.atOne()) : strain.overC(slope.plus(-rest.atOne()));
            }
            return strain.traceWithStrain(slope).times(weight);
        }

        /** Returns C times the derivative of the energy by C. */
        Resolvents.Quadratic stress(Resolvents strain) {
            Resolvents.Quadratic power = strain.of(rest);
            for (int i = 0; i < Math.abs(whole); i++) {
                power = whole > 0 ? strain.timesC(power) : strain.overC(power);
            }
            return power.times(weight * exponent);
        }
    }

    /** The derivatives of the energy by the two volume-free invariants. */
    private record Slopes(Term first, Term second) {}

    @Override
    public SpatialLaw with(VolumeTerm other) {
        return new Ogden(other, powers);
    }

    @Override
    public Term energy(Term d, Term j) {
        return energy(d, j, d.constant(0));
    }

    @Override
    public Term shearResponse(Term d, Term j) {
        return shearResponse(d, j, d.constant(0));
    }

    @Override
    public Term volumeResponse(Term d, Term j) {
        return volumeResponse(d, j, d.constant(0));
    }

    @Override
    public Term triaxialResponse(Term d, Term j) {
        return triaxialResponse(d, j, d.constant(0));
    }

    @Override
    public Term margin(Term d, Term j) {
        return margin(d, j, d.constant(0));
    }

    @Override
    public Term energy(Term d, Term j, Term e) {
        Isochoric strain = new Isochoric(d, j);
        Resolvents resolvents = new Resolvents(strain.first(), second(strain, e));
        return powers.stream().map(power -> power.energy(resolvents)).reduce(volume.energy(strain), Term::plus);
    }

    @Override
    public Term shearResponse(Term d, Term j, Term e) {
        Isochoric strain = new Isochoric(d, j);
        Slopes slopes = slopes(strain, e);
        return slopes.first.times(strain.firstShear()).plus(slopes.second.times(strain.secondShear()));
    }

    @Override
    public Term volumeResponse(Term d, Term j, Term e) {
        Isochoric strain = new Isochoric(d, j);
        Slopes slopes = slopes(strain, e);
        Term ofTriaxial =
                e.times(strain.secondTriaxial()).times(strain.inverseJacobian()).times(-4.0 / 3);
        return slopes.first
                .times(strain.firstVolume())
                .plus(slopes.second.times(strain.secondVolume().plus(ofTriaxial)))
                .plus(volume.response(strain));
    }

    @Override
    public Term triaxialResponse(Term d, Term j, Term e) {
        Isochoric strain = new Isochoric(d, j);
        return slopes(strain, e).second.times(strain.secondTriaxial());
    }

    /** The first invariant is more than the largest eigenvalue, and the second more than one over the least. */
    @Override
    public Term margin(Term d, Term j, Term e) {
        Isochoric strain = new Isochoric(d, j);
        return strain.roughFirst()
                .times(-1 / Resolvents.GREATEST)
                .minus(second(strain, e).times(Resolvents.LEAST))
                .plus(1);
    }

    private Slopes slopes(Isochoric strain, Term e) {
        Resolvents resolvents = new Resolvents(strain.roughFirst(), second(strain, e));
        Resolvents.Quadratic stress = powers.stream()
                .map(power -> power.stress(resolvents))
                .reduce(Resolvents.Quadratic::plus)
                .orElseThrow();
        return new Slopes(resolvents.timesC(stress).square(), stress.square().times(-1));
    }

    private static Term second(Isochoric strain, Term e) {
        return strain.second().plus(e.times(strain.secondTriaxial()));
    }
}
