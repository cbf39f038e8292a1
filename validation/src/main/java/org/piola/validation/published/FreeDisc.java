package org.piola.validation.published;

import org.piola.kernel.material.Moduli;

/** The exact vibration of a free disc of unit density in plane strain, from potentials J2(kr) cos 2θ and J2(kr) sin 2θ. */
final class FreeDisc {
    private static final int BISECTIONS = 50;
    private static final int TERMS = 20;

    private FreeDisc() {}

    /** Returns the frequency of the lowest mode, in which the disc turns oval. */
    static double ovalFrequency(double radius, Moduli moduli) {
        double speedRatio = Math.sqrt(moduli.shear() / (moduli.bulk() + 4 * moduli.shear() / 3));
        // For any Poisson ratio, the shear wavenumber times the radius lies between these.
        double low = 2;
        double high = 2.5;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (determinant(middle, speedRatio) * determinant(low, speedRatio) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low * Math.sqrt(moduli.shear()) / (2 * Math.PI * radius);
    }

    /** It is zero where the two potentials together can leave the edge free of traction. */
    private static double determinant(double shear, double speedRatio) {
        double pressure = speedRatio * shear;
        return direct(pressure, shear) * direct(shear, shear) - crossed(pressure) * crossed(shear);
    }

    private static double direct(double x, double shear) {
        return (2 - shear * shear / 2) * bessel(2, x) + x * bessel(3, x);
    }

    private static double crossed(double x) {
        return 2 * (bessel(2, x) - x * bessel(3, x));
    }

    private static double bessel(int order, double x) {
        double term = 1;
        for (int k = 1; k <= order; k++) {
            term *= x / (2 * k);
        }
        double sum = 0;
        for (int k = 1; k <= TERMS; k++) {
            sum += term;
            term *= -x * x / (4 * k * (k + order));
        }
        return sum;
    }
}
