package org.piola.kernel.internal.modes;

/** A linear system {@code u'' = -A u}, where A is symmetric with respect to some masses. */
public interface Vibrator {
    /** Returns the mass of each entry of a vector. */
    double[] masses();

    /** Replaces a vector by one in which the modes below a frequency have gained much on all others. */
    void filter(double[] vector, double frequency);

    /** Returns A times a vector that the filter has given, or a sum of such. */
    double[] apply(double[] vector);

    /** Returns the error that rounding leaves in a squared frequency. */
    double noise();
}
