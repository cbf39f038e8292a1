package org.piola.validation.manufactured;

/**
 * The factor {@code sin(K (s + rate t) + phase)}, where s is one coordinate, or zero for a factor in time alone.
 */
record Factor(double rate, double phase) {
    /** The wavenumber that makes the unit square one period. */
    static final double K = 2 * Math.PI;

    static Factor sine(double rate, double shift) {
        return new Factor(rate, K * shift);
    }

    static Factor cosine(double rate, double shift) {
        return sine(rate, shift).slope();
    }

    /** Returns the derivative with respect to the angle. */
    Factor slope() {
        return new Factor(rate, phase + Math.PI / 2);
    }

    /** Returns the part of the angle that does not depend on position. */
    double angle(double time) {
        return K * rate * time + phase;
    }
}
