package org.piola.validation.waves;

import org.piola.kernel.geometry.Vector;
import org.piola.validation.study.Vectors;

/**
 * A Gaussian packet of small shear waves at 45 degrees, which starts still at x = 0 in a solid of unit shear speed. It is the
 * curl of a stream function, so it holds no pressure wave.
 *
 * @param period along each axis, which is also the standard deviation of the envelope along x
 */
record ShearPacket(double size, double period) {
    /** In standard deviations of the spectrum. */
    private static final double STEP = 0.1;

    private static final int STEPS = 60;

    Vector start(Vector at) {
        double envelope = size * StrictMath.exp(-at.x() * at.x() / (2 * period * period));
        double phase = wavenumber() * (at.x() + at.y());
        double wave = wavenumber() * StrictMath.cos(phase);
        return Vector.of(envelope * wave, envelope * (at.x() / (period * period) * StrictMath.sin(phase) - wave));
    }

    /** Sums the standing plane waves that make it up. */
    Vector displacement(Vector at, double time) {
        double ky = wavenumber();
        Vector sum = Vector.of(0, 0);
        for (int i = -STEPS; i <= STEPS; i++) {
            double offset = i * STEP;
            double kx = ky + offset / period;
            double weight = size * STEP * StrictMath.exp(-offset * offset / 2) / Math.sqrt(2 * Math.PI);
            double wave = StrictMath.cos(kx * at.x() + ky * at.y()) * StrictMath.cos(StrictMath.hypot(kx, ky) * time);
            sum = Vectors.sum(1, sum, weight * wave, Vector.of(ky, -kx));
        }
        return sum;
    }

    private double wavenumber() {
        return 2 * Math.PI / period;
    }
}
