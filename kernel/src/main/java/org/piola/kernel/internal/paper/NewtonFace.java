package org.piola.kernel.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.constitutive.Response;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Variation;
import org.piola.kernel.internal.layout.Direction;

/**
 * Feng and Chu's rule for a traction face: Newton's method finds the normal column of the face's H, with a line search
 * that keeps J positive. It holds scratch, so each thread has its own.
 */
final class NewtonFace implements NodeRule {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;
    private static final int MOST_ITERATIONS = 30;
    private static final double SMALLEST_FRACTION = 0x1p-20;

    private final double[] gradient = new double[4];

    /** The stress by rows, then its derivative by each entry of the gradient. */
    private final double[] stress = new double[20];

    private final Streams streams = new Streams(1);
    private final Passes law;

    private final Direction direction;

    NewtonFace(Medium medium, Direction direction) {
        this.direction = direction;
        List<Expr> entries = Expr.loads(INPUT, 0, 4);
        Response response = Response.of(medium.law(), new Matrix(PaperLattice.DIMENSIONS, entries));
        Matrix piola = response.piola(1 / medium.units().stress());
        List<Expr> outputs = new ArrayList<>(piola.entries());
        entries.forEach(entry -> outputs.addAll(
                piola.map(new Variation().seed(entry, Expr.ONE)::of).entries()));
        law = new Program()
                .storeAll(OUTPUT, outputs)
                .requirePositive(response.jacobian())
                .requirePositive(response.margin())
                .compile(LoopTarget.PLAIN);
        streams.point(INPUT, gradient, 0);
        streams.point(OUTPUT, stress, 0);
    }

    /** The node's state gives the tangential column of H, and the first guess. */
    @Override
    public void apply(Streams row, int x) {
        int first = PaperLattice.DIMENSIONS;
        Arrays.fill(gradient, 0);
        for (int i = 0; i < PaperLattice.DIRECTIONS.size(); i++) {
            for (int entry = 0; entry < gradient.length; entry++) {
                gradient[entry] += row.get(StreamIds.sent(PaperLattice.DIRECTIONS.get(i)), first + entry, x);
            }
        }
        solve(
                direction.axis(),
                direction.sign() * row.uniform(StreamIds.GIVEN, 0),
                direction.sign() * row.uniform(StreamIds.GIVEN, 1));
        int leaving = StreamIds.sent(direction);
        int entering = StreamIds.next(direction.opposite());
        double power = 0;
        for (int k = 0; k < first; k++) {
            double traction = row.uniform(StreamIds.GIVEN, k);
            power += traction * (4 * row.get(leaving, k, x) + 2 * traction);
            row.set(entering, k, x, row.get(leaving, k, x) + traction);
            row.set(StreamIds.CARRIED, k, x, traction);
        }
        row.set(StreamIds.CARRIED, first, x, power);
        for (int entry = 0; entry < gradient.length; entry++) {
            row.set(entering, first + entry, x, gradient[entry] / 2 - row.get(leaving, first + entry, x));
        }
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
