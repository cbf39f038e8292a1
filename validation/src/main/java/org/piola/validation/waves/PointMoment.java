package org.piola.validation.waves;

import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.study.Vectors;

/**
 * The exact waves from a moment at the origin of an unbounded solid, with lambda = mu = 1 and density 1. Its history is
 * Ricker's wavelet, which peaks at time zero.
 *
 * @param moment a symmetric tensor in space. A source in the plane is a line of these along z.
 */
record PointMoment(Tensor moment) {
    private static final double PRESSURE_SPEED = Math.sqrt(3);

    /** The wavelet is lost in rounding this long before its peak. */
    private static final double ONSET = 6;

    private static final double LINE_STEP = 0.1;

    Vector displacement(Vector at, double time) {
        if (at.dimensions() == 3) {
            return inSpace(at, time);
        }
        // The trapezoidal rule converges faster than any power here.
        Vector sum = Vector.of(0, 0, 0);
        for (int i = 0; i * LINE_STEP < PRESSURE_SPEED * (time + ONSET); i++) {
            sum = Vectors.sum(
                    1,
                    sum,
                    i == 0 ? LINE_STEP : 2 * LINE_STEP,
                    inSpace(Vector.of(at.x(), at.y(), i * LINE_STEP), time));
        }
        return Vector.of(sum.x(), sum.y());
    }

    /** Sums the near, intermediate and far fields of the derivative of Stokes's solution. */
    private Vector inSpace(Vector at, double time) {
        double r = at.length();
        Vector ray = Vectors.of(3, axis -> at.get(axis) / r);
        Vector turned = Vectors.of(
                3, i -> moment.get(i, 0) * ray.x() + moment.get(i, 1) * ray.y() + moment.get(i, 2) * ray.z());
        double radial = Vectors.dot(ray, turned);
        double trace = moment.get(0, 0) + moment.get(1, 1) + moment.get(2, 2);
        double lag = r / PRESSURE_SPEED;
        double near = (nearField(r, time) - nearField(lag, time)) / (r * r * r * r);
        double pressure = Signal.ricker(time - lag) / (3 * r * r);
        double shear = Signal.ricker(time - r) / (r * r);
        double farPressure = rate(time - lag) / (3 * PRESSURE_SPEED * r);
        double farShear = rate(time - r) / r;
        double alongRay = (15 * radial - 3 * trace) * near
                + (6 * radial - trace) * (pressure - shear)
                + radial * (farPressure - farShear);
        double alongTurned = -6 * near - 2 * pressure + 3 * shear + farShear;
        return Vectors.sum(alongRay / (4 * Math.PI), ray, alongTurned / (4 * Math.PI), turned);
    }

    /** Returns the integral, by the lag, of the lag times the wavelet that long ago. */
    private static double nearField(double lag, double time) {
        double then = time - lag;
        return (0.5 - lag * then) * StrictMath.exp(-then * then);
    }

    private static double rate(double time) {
        return (4 * time * time - 6) * time * StrictMath.exp(-time * time);
    }
}
