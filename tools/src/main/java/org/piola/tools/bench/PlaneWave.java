package org.piola.tools.bench;

import java.util.Optional;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/** The field {@code (x, y) sin(2 pi (X + Y) - frequency t + phase)} on the unit square. */
record PlaneWave(Diagonals diagonals, double x, double y, double frequency, double phase) implements Field {
    static final double WAVENUMBER = 2 * Math.PI;

    /** Returns the wave a quarter of a period on, with each component scaled. */
    PlaneWave turned(double scaleX, double scaleY) {
        return new PlaneWave(diagonals, scaleX * x, scaleY * y, frequency, phase + Math.PI / 2);
    }

    @Override
    public Optional<Field> derivative(Axis axis) {
        return Optional.of(turned(WAVENUMBER, WAVENUMBER));
    }

    @Override
    public Sampler at(Points points) {
        double[] xs = points.coordinates(Axis.X);
        double[] ys = points.coordinates(Axis.Y);
        double[] sines = new double[xs.length];
        double[] cosines = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            sines[i] = diagonals.sin(xs[i] + ys[i]);
            cosines[i] = diagonals.sin(xs[i] + ys[i] + 0.25);
        }
        return (time, from, to, out) -> {
            double sinShift = StrictMath.sin(phase - frequency * time);
            double cosShift = StrictMath.cos(phase - frequency * time);
            for (int i = from; i < to; i++) {
                double level = sines[i] * cosShift + cosines[i] * sinShift;
                out[0][i] = x * level;
                out[1][i] = y * level;
            }
        };
    }

    /** Nodes and faces lie on few diagonals, so a table saves most of the time that a large grid takes to start. */
    static final class Diagonals {
        private final int perTurn;
        private final double[] sines;

        Diagonals(int cells) {
            perTurn = 4 * cells;
            sines = new double[3 * perTurn];
            for (int i = 0; i < sines.length; i++) {
                sines[i] = StrictMath.sin(WAVENUMBER * i / perTurn);
            }
        }

        double sin(double turns) {
            int nearest = (int) (turns * perTurn + 0.5);
            boolean tabled = nearest >= 0 && nearest < sines.length && Math.abs(turns * perTurn - nearest) < 1e-9;
            return tabled ? sines[nearest] : StrictMath.sin(WAVENUMBER * turns);
        }
    }
}
