package org.piola.validation.published;

import org.piola.kernel.geometry.Axis;

/** A plane pulse of the two strip examples. Its peak reaches x = 0 at t = 1, and the runs end at t = 2. */
enum Pulse {
    P(Axis.X, 2),
    S(Axis.Y, 1);

    static final double HEIGHT = 1e-8;
    private static final double WIDTH = 0.15;
    static final double PEAK_VELOCITY = HEIGHT / WIDTH * Math.sqrt(2 / Math.E);

    final Axis polarization;
    final double speed;

    Pulse(Axis polarization, double speed) {
        this.polarization = polarization;
        this.speed = speed;
    }

    /** Returns the displacement at the end, at this travel time from x = 0, of a pulse that left there at full height. */
    static double finalShape(double travelTime) {
        double phase = (1 - travelTime) / WIDTH;
        return HEIGHT * StrictMath.exp(-phase * phase);
    }
}
