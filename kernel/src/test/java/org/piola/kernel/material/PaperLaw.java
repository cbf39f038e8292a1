package org.piola.kernel.material;

import static org.piola.kernel.material.Matrix.IDENTITY;

/** Each built-in law beside its energy and stress as Feng and Chu's appendix prints them, in terms of F. */
public enum PaperLaw {
    SAINT_VENANT_KIRCHHOFF,
    NEO_HOOKEAN,
    LOG_NEO_HOOKEAN,
    MOONEY_RIVLIN,
    YEOH,
    GENT;

    // The first three are fractions of the shear modulus.
    private static final double C01 = 0.15;
    private static final double C2 = -0.02;
    private static final double C3 = 0.03;
    private static final double JM = 12;

    /** Returns the kernel's version of this law. */
    public IsotropicLaw inKernel(Moduli moduli) {
        double mu = moduli.shear();
        return switch (this) {
            case SAINT_VENANT_KIRCHHOFF -> Laws.saintVenantKirchhoff(moduli);
            case NEO_HOOKEAN -> Laws.neoHookean(moduli);
            case LOG_NEO_HOOKEAN -> Laws.logNeoHookean(moduli);
            case MOONEY_RIVLIN -> Laws.mooneyRivlin(moduli, C01 * mu);
            case YEOH -> Laws.yeoh(moduli, C2 * mu, C3 * mu);
            case GENT -> Laws.gent(moduli, JM);
        };
    }

    double energy(double lambda, double mu, Matrix f) {
        return energyIn3d(lambda, mu, f.dot(f), f.determinant(), 1);
    }

    /** The energy when the thickness is stretched too, given the trace of C and the Jacobian in the plane. */
    public double energyIn3d(double lambda, double mu, double trace, double jacobian, double stretch) {
        double i1 = trace + stretch * stretch;
        double i2 = jacobian * jacobian + trace * stretch * stretch;
        double j = jacobian * stretch;
        double log = Math.log(j);
        double a = Math.pow(j, -2.0 / 3) * i1 - 3;
        double neoHookean = mu / 2 * (i1 - 3 - 2 * log);
        double volume = bulk(lambda, mu) / 2 * log * log;
        return switch (this) {
            case SAINT_VENANT_KIRCHHOFF -> lambda / 8 * (i1 - 3) * (i1 - 3) + mu / 4 * (i1 * i1 - 2 * i2 - 2 * i1 + 3);
            case NEO_HOOKEAN -> neoHookean + lambda / 4 * (j * j - 1 - 2 * log);
            case LOG_NEO_HOOKEAN -> neoHookean + lambda / 2 * log * log;
            case MOONEY_RIVLIN -> mu * ((0.5 - C01) * a + C01 * (Math.pow(j, -4.0 / 3) * i2 - 3)) + volume;
            case YEOH -> mu * (a / 2 + C2 * a * a + C3 * a * a * a) + volume;
            case GENT -> -mu * JM / 2 * Math.log(1 - a / JM) + volume;
        };
    }

    Matrix stress(double lambda, double mu, Matrix f) {
        Strain s = new Strain(f);
        Matrix h = f.inverseTranspose();
        double j = f.determinant();
        double a = s.excess();
        Matrix neoHookean = f.minus(h).times(mu);
        Matrix volume = h.times(bulk(lambda, mu) * Math.log(j));
        return switch (this) {
            case SAINT_VENANT_KIRCHHOFF ->
                f.times(IDENTITY.times(lambda * s.green().trace())
                        .plus(s.green().times(2 * mu)));
            case NEO_HOOKEAN -> neoHookean.plus(h.times(lambda / 2 * (j * j - 1)));
            case LOG_NEO_HOOKEAN -> neoHookean.plus(h.times(lambda * Math.log(j)));
            case MOONEY_RIVLIN ->
                s.g1().times(mu * (0.5 - C01)).plus(s.g2().times(mu * C01)).plus(volume);
            case YEOH -> s.g1().times(mu * (0.5 + 2 * C2 * a + 3 * C3 * a * a)).plus(volume);
            case GENT -> s.g1().times(mu / (2 * (1 - a / JM))).plus(volume);
        };
    }

    /** The coefficient that the paper calls lambda in its last three laws is the bulk modulus. */
    private static double bulk(double lambda, double mu) {
        return lambda + 2 * mu / 3;
    }

    private record Strain(Matrix f) {
        Matrix green() {
            return f.transpose().times(f).minus(IDENTITY).times(0.5);
        }

        double i1() {
            return f.dot(f) + 1;
        }

        double i2() {
            return f.determinant() * f.determinant() + f.dot(f);
        }

        double excess() {
            return Math.pow(f.determinant(), -2.0 / 3) * i1() - 3;
        }

        Matrix g1() {
            return f.times(2)
                    .minus(f.inverseTranspose().times(2.0 / 3 * i1()))
                    .times(Math.pow(f.determinant(), -2.0 / 3));
        }

        Matrix g2() {
            double j = f.determinant();
            return f.times(2)
                    .plus(f.inverseTranspose().times(2 * j * j - 4.0 / 3 * i2()))
                    .times(Math.pow(j, -4.0 / 3));
        }
    }
}
