package org.piola.validation.response;

import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Scheme;

/**
 * The leading term of each lattice's dispersion relation, from a Fourier analysis of the steps in docs/method.md. The solid
 * has lambda = mu = 1 and density 1, on cells of unit size.
 */
final class Dispersion {
    /** The stiffness of a hinge at small strain. */
    private static final double HINGE = 0.15;

    /** The stiffness of a link: twice lambda + 2 mu. */
    private static final double LINK = 6;

    private Dispersion() {}

    /** Returns the relative error of a small wave's speed, over the square of its wavenumber. */
    static double phaseError(Scheme.Lattice lattice, PlaneWave wave, double timeStep) {
        Vector k = wave.waveVector();
        double slant = StrictMath.pow(k.x() * k.y() / (k.length() * k.length()), 2);
        double modulus = wave.branch().speed * wave.branch().speed;
        double step = timeStep * timeStep;
        if (lattice == Scheme.Lattice.PAPER) {
            return (4 * modulus * step - 1 - 4 * slant) / 24;
        }
        // Two sums over the axes, each weighted by the square of the direction's part along it: the share of the wave's
        // work that is done across that axis, and the square of the traction there over the modulus.
        boolean isShear = wave.branch() == PlaneWave.Branch.SHEAR;
        double work = 1 - 2 * slant;
        double traction = isShear ? 1 : 3 - 16 * slant / 3;
        double yielding = (2 * traction - modulus) / (16 * LINK);
        return work / 12 - 1.0 / 16 - yielding + HINGE * slant / modulus + modulus * step / 24;
    }
}
