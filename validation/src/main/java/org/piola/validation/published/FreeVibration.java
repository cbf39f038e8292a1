package org.piola.validation.published;

import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Effort;

/** The frequency of one mode of a free body, on cells with a side of 1. */
final class FreeVibration {
    static final Moduli MODULI = Moduli.lame(1.5, 1);
    static final Material RUBBER = Material.of(Laws.neoHookean(MODULI), 1);
    static final String NOTE =
            "The body is neo-Hookean, with lambda = 1.5, mu = 1 and density 1, on cells with a side of 1. It starts with a small velocity in about the shape of its first mode, and its share of that shape is timed over three periods.";

    private static final double SPEED = 1e-8;
    private static final int PERIODS = 3;
    private static final int SAMPLES_IN_PERIOD = 20;

    private FreeVibration() {}

    /** Takes a guess at the period, and returns no number if the body swings at under half that rate. */
    static double frequency(Model.Builder body, UnaryOperator<Vector> mode, double period, Effort effort) {
        Model model = body.initialVelocity(Field.of((at, time) -> Vector.of(
                        SPEED * mode.apply(at).x(), SPEED * mode.apply(at).y())))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            long stride = Math.round(period / SAMPLES_IN_PERIOD / simulation.timeStep());
            double before = 0;
            int crossings = 0;
            while (simulation.time() < 2 * PERIODS * period) {
                simulation.advance(stride);
                double now = share(simulation, mode);
                if (now * before < 0 && ++crossings == 2 * PERIODS) {
                    return PERIODS
                            / (simulation.time() - (double) stride * simulation.timeStep() * now / (now - before));
                }
                before = now;
            }
            return Double.NaN;
        }
    }

    private static double share(Simulation simulation, UnaryOperator<Vector> mode) {
        return simulation.mapRows(row -> share(row, mode)).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static double share(Row row, UnaryOperator<Vector> mode) {
        double[] fill = row.fill();
        double[] ux = row.displacement(Axis.X);
        double[] uy = row.displacement(Axis.Y);
        double sum = 0;
        for (int x = 0; x < fill.length; x++) {
            if (fill[x] > 0) {
                Vector shape = mode.apply(row.points().get(x));
                sum += fill[x] * (shape.x() * ux[x] + shape.y() * uy[x]);
            }
        }
        return sum;
    }
}
