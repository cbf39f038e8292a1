package org.piola.kernel.simulation;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/** A smooth standing wave that allocates nothing when it is sampled. */
record Ripple(double amplitude, double kx, double ky, double frequency, boolean startsAtZero) implements Field {
    @Override
    public Sampler at(Points points) {
        double[][] shape = new double[2][points.count()];
        for (int i = 0; i < points.count(); i++) {
            double x = kx * points.coordinates(Axis.X)[i];
            double y = ky * points.coordinates(Axis.Y)[i];
            shape[0][i] = amplitude * StrictMath.sin(x + y + 0.4);
            shape[1][i] = amplitude * StrictMath.cos(x + 1.1) * StrictMath.cos(y + 0.3);
        }
        return (time, from, to, out) -> {
            // The sine and cosine of an angle that slows down. StrictMath's own allocate on newer JDKs.
            double half = frequency * time / 2;
            double level = (startsAtZero ? 2 * half : 1 - half * half) / (1 + half * half);
            for (int i = from; i < to; i++) {
                out[0][i] = level * shape[0][i];
                out[1][i] = level * shape[1][i];
            }
        };
    }

    @Override
    public boolean isUniform() {
        return kx == 0 && ky == 0;
    }

    @Override
    public boolean isSteady() {
        return frequency == 0;
    }
}
