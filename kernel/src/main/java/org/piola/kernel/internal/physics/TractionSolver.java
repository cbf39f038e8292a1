package org.piola.kernel.internal.physics;

/** Newton's method for the column of H that gives a traction, with a line search that keeps J positive. */
final class TractionSolver {
    private static final int MOST_ITERATIONS = 30;
    private static final double SMALLEST_FRACTION = 0x1p-20;

    private TractionSolver() {}

    /** Adjusts a column of the material's gradient until that of its stress is (x, y). With no solution it leaves NaN. */
    static void solve(FaceMaterial material, int axis, double x, double y) {
        int first = axis;
        int second = 2 + axis;
        double[] gradient = material.gradient;
        double misfit = misfit(material, axis, x, y);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double errorX = x - material.stress[first];
            double errorY = y - material.stress[second];
            double xx = material.tangent(first, first);
            double xy = material.tangent(first, second);
            double yy = material.tangent(second, second);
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
                misfit = misfit(material, axis, x, y);
            }
        }
        gradient[first] = Double.NaN;
    }

    private static double misfit(FaceMaterial material, int axis, double x, double y) {
        return material.evaluateWithTangent()
                ? Math.abs(material.stress[axis] - x) + Math.abs(material.stress[2 + axis] - y)
                : Double.POSITIVE_INFINITY;
    }
}
