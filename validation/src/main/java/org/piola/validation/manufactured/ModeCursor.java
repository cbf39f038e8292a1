package org.piola.validation.manufactured;

import static org.piola.validation.manufactured.Factor.K;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;

/** A mode and its exact derivatives at one point of a batch, at one time. It allocates nothing as it moves. */
final class ModeCursor {
    private final Mode mode;
    private final Oscillation x;
    private final Oscillation y;
    private double sinT;
    private double cosT;

    ModeCursor(Mode mode, Points points) {
        this.mode = mode;
        x = new Oscillation(Angles.of(points, Axis.X));
        y = new Oscillation(Angles.of(points, Axis.Y));
    }

    void setTime(double time) {
        x.shiftBy(mode.inX().angle(time));
        y.shiftBy(mode.inY().angle(time));
        sinT = mode.amplitude() * StrictMath.sin(mode.inTime().angle(time));
        cosT = mode.amplitude() * StrictMath.cos(mode.inTime().angle(time));
    }

    void moveTo(int point) {
        x.moveTo(point);
        y.moveTo(point);
    }

    double value() {
        return x.sin * y.sin * sinT;
    }

    double dx() {
        return K * x.cos * y.sin * sinT;
    }

    double dy() {
        return K * x.sin * y.cos * sinT;
    }

    /** Returns the second derivative along x, which is also the one along y. */
    double curvature() {
        return -K * K * value();
    }

    double dxy() {
        return K * K * x.cos * y.cos * sinT;
    }

    double dt() {
        return K * (drift() * sinT + mode.inTime().rate() * x.sin * y.sin * cosT);
    }

    double dtt() {
        double a = mode.inX().rate();
        double b = mode.inY().rate();
        double c = mode.inTime().rate();
        return (a * a + b * b + c * c) * curvature() + 2 * a * b * dxy() + 2 * K * K * c * drift() * cosT;
    }

    /** Returns the rate of change of the two travelling factors' product, over K. */
    private double drift() {
        return mode.inX().rate() * x.cos * y.sin + mode.inY().rate() * x.sin * y.cos;
    }

    /** A travelling factor and its slope, from the tabled angles by the addition formulas. */
    private static final class Oscillation {
        private final Angles angles;
        private double sinShift;
        private double cosShift;
        private double sin;
        private double cos;

        Oscillation(Angles angles) {
            this.angles = angles;
        }

        void shiftBy(double angle) {
            sinShift = StrictMath.sin(angle);
            cosShift = StrictMath.cos(angle);
            if (angles.isConstant()) {
                read(0);
            }
        }

        void moveTo(int point) {
            if (!angles.isConstant()) {
                read(point);
            }
        }

        private void read(int entry) {
            sin = angles.sin(entry) * cosShift + angles.cos(entry) * sinShift;
            cos = angles.cos(entry) * cosShift - angles.sin(entry) * sinShift;
        }
    }
}
