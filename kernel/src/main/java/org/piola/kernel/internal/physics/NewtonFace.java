package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;
import org.piola.kernel.internal.code.RowLoop;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.code.Variation;

/**
 * Feng and Chu's rule for a traction face: Newton's method finds the normal column of the face's H, with a line search
 * that keeps J positive. It holds scratch, so each thread has its own.
 */
public final class NewtonFace {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;
    private static final int MOST_ITERATIONS = 30;
    private static final double SMALLEST_FRACTION = 0x1p-20;

    private final double[] gradient = new double[4];

    /** The stress by rows, then its derivative by each entry of the gradient. */
    private final double[] stress = new double[20];

    private final Streams streams = new Streams(1);
    private final RowLoop law;

    public NewtonFace(Medium medium) {
        List<Expr> entries = Planes.loads(INPUT, 0, 4);
        Response response = new Response(medium.law(), Matrix.of(entries, 0));
        Matrix piola = response.piola(1 / medium.units().stress());
        List<Expr> outputs = new ArrayList<>(piola.entries());
        entries.forEach(entry -> outputs.addAll(
                piola.map(new Variation().seed(entry, Expr.ONE)::of).entries()));
        law = new Program()
                .storeAll(OUTPUT, outputs)
                .requirePositive(response.jacobian())
                .requirePositive(response.margin())
                .compileScalar();
        streams.point(INPUT, gradient, 0);
        streams.point(OUTPUT, stress, 0);
    }

    /**
     * Turns the population that leaves into the one that enters, and returns the traction's power. The node's state gives
     * the tangential column of H, and the first guess.
     */
    public double reflect(double[] population, int direction, double[] traction, double[] state) {
        System.arraycopy(state, Planes.GRADIENT, gradient, 0, 4);
        int sign = Direction.sign(direction);
        solve(Direction.axis(direction), sign * traction[0], sign * traction[1]);
        double power = 0;
        for (int k = 0; k < 2; k++) {
            power += traction[k] * (4 * population[k] + 2 * traction[k]);
            population[k] += traction[k];
        }
        for (int entry = 0; entry < 4; entry++) {
            population[Planes.GRADIENT + entry] = gradient[entry] / 2 - population[Planes.GRADIENT + entry];
        }
        return power;
    }

    /** Adjusts a column of the gradient until that of its stress is (x, y). With no solution it leaves NaN. */
    private void solve(int axis, double x, double y) {
        int first = axis;
        int second = 2 + axis;
        double misfit = misfit(axis, x, y);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double errorX = x - stress[first];
            double errorY = y - stress[second];
            double xx = tangent(first, first);
            double xy = tangent(first, second);
            double yy = tangent(second, second);
            double stepX = (yy * errorX - xy * errorY) / (xx * yy - xy * xy);
            double stepY = (xx * errorY - xy * errorX) / (xx * yy - xy * xy);
            double startX = gradient[first];
            double startY = gradient[second];
            double size = Math.abs(gradient[0]) + Math.abs(gradient[1]) + Math.abs(gradient[2]) + Math.abs(gradient[3]);
            // Convergence is quadratic, so one more step of this size ends at rounding.
            if (Math.abs(stepX) + Math.abs(stepY) <= 1e-8 * size + Double.MIN_NORMAL) {
                gradient[first] += stepX;
                gradient[second] += stepY;
                return;
            }
            double previous = misfit;
            for (double fraction = 1; !(misfit < previous) && fraction >= SMALLEST_FRACTION; fraction /= 2) {
                gradient[first] = startX + fraction * stepX;
                gradient[second] = startY + fraction * stepY;
                misfit = misfit(axis, x, y);
            }
        }
        gradient[first] = Double.NaN;
    }

    private double misfit(int axis, double x, double y) {
        return law.run(streams, 0, 1)
                ? Math.abs(stress[axis] - x) + Math.abs(stress[2 + axis] - y)
                : Double.POSITIVE_INFINITY;
    }

    private double tangent(int stressEntry, int gradientEntry) {
        return stress[4 * (1 + gradientEntry) + stressEntry];
    }
}
