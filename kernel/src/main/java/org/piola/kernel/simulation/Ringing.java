package org.piola.kernel.simulation;

import java.util.Arrays;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.modes.Vibrator;
import org.piola.kernel.internal.motion.Freedoms;
import org.piola.kernel.internal.motion.Trials;

/**
 * The small motions of a solid round its state of rest, from its ordinary steps. Damped steps are a Chebyshev filter: after a
 * blow, all modes above half the damping die at one rate, and those below it more slowly. Times are in first steps.
 */
final class Ringing implements Vibrator {
    /** In cells: the size of the motions, which is small enough to be linear, and large enough to stand out from rounding. */
    private static final double AMPLITUDE = 1e-4;

    /** The lowest modes gain e to this power in one filtering. */
    private static final double GAIN = 6;

    /** In radians per step. */
    private static final double HIGHEST_EDGE = 0.5;

    /** A blow and its opposite may give motions that differ in size by this share. */
    private static final double LOPSIDED = 0.02;

    private final Stepping stepping;
    private final Freedoms freedoms;
    private final Trial rest;
    private final double[] home;
    private final double step;

    /** Where the body goes with no blow, from what is left of its imbalance, under the filter with some edge. */
    private double[] drift = {};

    private double edgeOfDrift;

    private boolean isLopsided;

    /** The body must be at rest, on a ramp that holds the case's time. */
    Ringing(Stepping stepping, Freedoms freedoms) {
        this.stepping = stepping;
        this.freedoms = freedoms;
        stepping.follow(stepping.clock.ramp().map(ramp -> ramp.in(Ramp.Phase.TESTING)));
        rest = Trial.keep(stepping, Trials.Copy.BEFORE_TEST);
        home = freedoms.displacements();
        step = stepping.clock.partLength();
    }

    @Override
    public double[] masses() {
        return freedoms.masses();
    }

    @Override
    public void filter(double[] vector, double frequency) {
        double edge = Math.min(frequency, HIGHEST_EDGE / step);
        int steps = (int) Math.ceil(GAIN / edge / step);
        if (edge != edgeOfDrift) {
            strike(vector, 0, 2 * edge);
            drift = after(0, steps);
            edgeOfDrift = edge;
        }
        strike(vector, edge * AMPLITUDE / largest(vector), 2 * edge);
        double[] reached = after(0, steps);
        Arrays.setAll(vector, k -> reached[k] - drift[k]);
    }

    /** Two undamped steps after a blow give {@code u2 = (2 - A dt^2) u1}. The opposite blow cancels all that is even in it. */
    @Override
    public double[] apply(double[] vector) {
        double factor = AMPLITUDE / largest(vector);
        double[] image = new double[vector.length];
        double[] even = new double[vector.length];
        for (int sign = -1; sign <= 1; sign += 2) {
            strike(vector, sign * factor / step, 0);
            double[] first = after(0, 1);
            double[] second = after(1, 1);
            for (int k = 0; k < image.length; k++) {
                image[k] += sign * (2 * first[k] - second[k]) / (2 * factor * step * step);
                even[k] += second[k];
            }
        }
        isLopsided |= largest(even) > LOPSIDED * AMPLITUDE;
        return image;
    }

    @Override
    public double noise() {
        return 0.1 * Math.ulp(largest(home) + 100 * AMPLITUDE) / (AMPLITUDE * step * step);
    }

    /** Returns whether some blow has met more resistance one way than the other, as at a contact that is only just closed. */
    boolean isLopsided() {
        return isLopsided;
    }

    static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    private void strike(double[] vector, double factor, double damping) {
        rest.revert();
        Trial.wake(stepping.station);
        stepping.damp(damping);
        freedoms.launch(vector, factor);
    }

    /** Returns how far all is from rest after some more steps. */
    private double[] after(int done, int steps) {
        stepping.coast(done, steps);
        double[] moved = freedoms.displacements();
        Arrays.setAll(moved, k -> moved[k] - home[k]);
        return moved;
    }
}
