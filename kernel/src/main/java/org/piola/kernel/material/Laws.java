package org.piola.kernel.material;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Profile;

/** The built-in laws, which hold in plane strain and in space. At small strain each that takes moduli is Hooke's law for the moduli given. */
public final class Laws {
    /** The most terms of Ogden's law, and the largest size of an exponent. */
    private static final int MOST_TERMS = 6;

    private static final double GREATEST_ALPHA = 30;

    private Laws() {}

    public static IsotropicLaw saintVenantKirchhoff(Moduli moduli) {
        return new SaintVenantKirchhoff(moduli.lambdaTerm, moduli.shearTerm);
    }

    /** Returns the law whose volume term is {@code lambda (J^2 - 1 - 2 log J) / 4}. */
    public static IsotropicLaw neoHookean(Moduli moduli) {
        return new NeoHookean(moduli.lambdaTerm, moduli.shearTerm);
    }

    /** Returns the law whose volume term is {@code lambda (log J)^2 / 2}. */
    public static IsotropicLaw logNeoHookean(Moduli moduli) {
        return new LogNeoHookean(moduli.lambdaTerm, moduli.shearTerm);
    }

    /** Returns the Mooney-Rivlin law with {@code c10 = shear / 2 - c01}. */
    public static IsotropicLaw mooneyRivlin(Moduli moduli, double c01) {
        return new MooneyRivlin(
                new VolumeTerm.Logarithmic(moduli.bulkTerm()),
                moduli.shearTerm.times(0.5).minus(finite("c01", c01)),
                RecordedTerm.of(c01));
    }

    /** Returns the Mooney-Rivlin law of Abaqus and CalculiX, whose volume term is {@code (J - 1)^2 / d1}. With no c01 it is their neo-Hookean one. */
    public static IsotropicLaw mooneyRivlinOfConstants(double c10, double c01, double d1) {
        return mooneyRivlinOfConstants(Profile.constant(c10), Profile.constant(c01), Profile.constant(d1));
    }

    /** Returns the same for constants that may vary with position. */
    public static IsotropicLaw mooneyRivlinOfConstants(Profile c10, Profile c01, Profile d1) {
        return new MooneyRivlin(quadraticVolume(d1), finite("c10", c10), finite("c01", c01));
    }

    /** Returns Yeoh's law with {@code c1 = shear / 2}. */
    public static IsotropicLaw yeoh(Moduli moduli, double c2, double c3) {
        finite("c2", c2);
        finite("c3", c3);
        return moduli.isUniform()
                ? new FirstInvariantLaw.Yeoh(moduli.bulk(), moduli.shear() / 2, c2, c3)
                : WeightedRubber.yeoh(
                        new VolumeTerm.Logarithmic(moduli.bulkTerm()),
                        moduli.shearTerm.times(0.5),
                        RecordedTerm.of(c2),
                        RecordedTerm.of(c3));
    }

    /** Returns Yeoh's law as in Abaqus and CalculiX, with the first of their volume terms, {@code (J - 1)^2 / d1}. */
    public static IsotropicLaw yeohOfConstants(double c10, double c20, double c30, double d1) {
        return yeohOfConstants(
                Profile.constant(c10), Profile.constant(c20), Profile.constant(c30), Profile.constant(d1));
    }

    /** Returns the same for constants that may vary with position. */
    public static IsotropicLaw yeohOfConstants(Profile c10, Profile c20, Profile c30, Profile d1) {
        return WeightedRubber.yeoh(quadraticVolume(d1), finite("c10", c10), finite("c20", c20), finite("c30", c30));
    }

    /** Returns Gent's law, which locks when the isochoric first invariant reaches {@code 3 + jm}. */
    public static IsotropicLaw gent(Moduli moduli, double jm) {
        positive("jm", jm);
        return moduli.isUniform()
                ? new FirstInvariantLaw.Gent(moduli.bulk(), moduli.shear(), jm)
                : WeightedRubber.gent(new VolumeTerm.Logarithmic(moduli.bulkTerm()), moduli.shearTerm, jm);
    }

    /**
     * Returns Ogden's law with up to six terms, each a pair of {@code mu} and {@code alpha}. Its volume term is {@code K (J - 1)^2 / 2}, but in
     * FEBio's convention {@code K (log J)^2 / 2}. It holds for volume-free stretches from about 0.03 to 10.
     */
    public static IsotropicLaw ogden(OgdenConvention convention, List<Double> mu, List<Double> alpha, double bulk) {
        if (mu.isEmpty() || mu.size() > MOST_TERMS || mu.size() != alpha.size()) {
            throw new IllegalArgumentException(
                    "mu and alpha must have the same count of terms, from 1 to " + MOST_TERMS);
        }
        List<Ogden.Power> powers = new ArrayList<>();
        for (int term = 0; term < mu.size(); term++) {
            double exponent = alpha.get(term);
            if (!(Math.abs(exponent) >= 0.01 && Math.abs(exponent) <= GREATEST_ALPHA)) {
                throw new IllegalArgumentException("each alpha must be from 0.01 to 30 in size, not " + exponent);
            }
            powers.add(Ogden.Power.of(convention.shearModulus(finite("mu", mu.get(term)), exponent), exponent));
        }
        Term modulus = RecordedTerm.of(positive("the bulk modulus", bulk));
        return new Ogden(
                convention == OgdenConvention.FEBIO
                        ? new VolumeTerm.Logarithmic(modulus)
                        : new VolumeTerm.Quadratic(modulus),
                List.copyOf(powers));
    }

    /** Returns Arruda and Boyce's law as in Abaqus and CalculiX, where the bulk modulus is {@code 2 / D}. Its shear modulus is a little over mu. */
    public static IsotropicLaw arrudaBoyce(double mu, double lambdaM, double bulk) {
        return new FirstInvariantLaw.ArrudaBoyce(
                new VolumeTerm.Mixed(RecordedTerm.of(positive("the bulk modulus", bulk))),
                positive("mu", mu),
                positive("lambda_m", lambdaM));
    }

    private static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new IllegalArgumentException(name + " must be positive, not " + value);
        }
        return value;
    }

    private static VolumeTerm quadraticVolume(Profile d1) {
        double value = d1.uniformValue().orElse(1);
        if (!(finite("d1", value) > 0 && Double.isFinite(2 / value))) {
            throw new IllegalArgumentException("d1 must be positive, not " + value);
        }
        return new VolumeTerm.Quadratic(RecordedTerm.of(2).dividedBy(Term.of(d1)));
    }

    private static Term finite(String name, Profile profile) {
        finite(name, profile.uniformValue().orElse(0));
        return Term.of(profile);
    }

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, not " + value);
        }
        return value;
    }

    private record SaintVenantKirchhoff(Term lambda, Term mu) implements BulkyLaw {
        @Override
        public Term volumeModulus() {
            return lambda;
        }

        @Override
        public SpatialLaw withVolumeModulus(Term modulus) {
            return new SaintVenantKirchhoff(modulus, mu);
        }

        @Override
        public SpatialLaw unitVolumeTerm() {
            return new SaintVenantKirchhoff(RecordedTerm.of(1), RecordedTerm.of(0));
        }

        @Override
        public boolean actsOnTrace() {
            return true;
        }

        @Override
        public Term energy(Term d, Term j) {
            Term trace = greenTrace(d, j);
            return trace.squared()
                    .times(lambda.times(0.5).plus(mu))
                    .plus(d.minus(j.squared()).times(mu.times(0.5)));
        }

        @Override
        public Term shearResponse(Term d, Term j) {
            return greenTrace(d, j).times(lambda.plus(mu.times(2))).plus(mu);
        }

        @Override
        public Term volumeResponse(Term d, Term j) {
            return greenTrace(d, j).times(lambda.plus(mu.times(2))).minus(j.times(mu));
        }

        @Override
        public Term triaxialResponse(Term d, Term j) {
            return mu.times(-0.5);
        }

        private static Term greenTrace(Term d, Term j) {
            return d.times(0.5).plus(j);
        }
    }

    private record NeoHookean(Term lambda, Term mu) implements BulkyLaw {
        @Override
        public Term volumeModulus() {
            return lambda;
        }

        @Override
        public SpatialLaw withVolumeModulus(Term modulus) {
            return new NeoHookean(modulus, mu);
        }

        @Override
        public SpatialLaw unitVolumeTerm() {
            return new NeoHookean(RecordedTerm.of(1), RecordedTerm.of(0));
        }

        @Override
        public Term energy(Term d, Term j) {
            return d.times(mu.times(0.5))
                    .plus(j.log1pDefect().times(mu.plus(lambda.times(0.5))))
                    .plus(j.squared().times(lambda.times(0.25)));
        }

        @Override
        public Term volumeResponse(Term d, Term j) {
            return j.times(j.times(lambda.times(0.5)).plus(mu.plus(lambda))).dividedBy(j.plus(1));
        }
    }

    private record LogNeoHookean(Term lambda, Term mu) implements BulkyLaw {
        @Override
        public Term volumeModulus() {
            return lambda;
        }

        @Override
        public SpatialLaw withVolumeModulus(Term modulus) {
            return new LogNeoHookean(modulus, mu);
        }

        @Override
        public SpatialLaw unitVolumeTerm() {
            return new LogNeoHookean(RecordedTerm.of(1), RecordedTerm.of(0));
        }

        @Override
        public Term energy(Term d, Term j) {
            return d.times(mu.times(0.5))
                    .plus(j.log1pDefect().times(mu))
                    .plus(j.log1p().squared().times(lambda.times(0.5)));
        }

        @Override
        public Term volumeResponse(Term d, Term j) {
            return j.times(mu).plus(j.log1p().times(lambda)).dividedBy(j.plus(1));
        }
    }
}
