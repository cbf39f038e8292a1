package org.piola.validation.manufactured;

import org.piola.kernel.geometry.Axis;

/** One component of the motion: a product of a travelling factor in x, one in y, and one in time. */
record Mode(double amplitude, Factor inX, Factor inY, Factor inTime) {
    static final Mode UX = new Mode(0.08, Factor.sine(-0.23, 0), Factor.cosine(-0.17, 0), Factor.sine(1, -0.11));
    static final Mode UY = new Mode(0.08, Factor.cosine(0.19, 0), Factor.sine(-0.29, 0), Factor.cosine(1, 0.07));

    Mode derivative(Axis axis) {
        return axis == Axis.X
                ? new Mode(amplitude * Factor.K, inX.slope(), inY, inTime)
                : new Mode(amplitude * Factor.K, inX, inY.slope(), inTime);
    }
}
