package org.piola.kernel.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.misc.UnrolledInverseFromMinor_DDRM;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.model.Obstacle;

/**
 * Finds the velocity of an obstacle that moves without turning. One point of a surface shows only its motion along its
 * normal, so this fits a velocity to that at many points, by least squares.
 */
public final class Translation {
    /** The times of a run at which the fit is tried afterwards. It may fail at one, where a kink passes a point. */
    private static final int TRIED_TIMES = 64;

    private static final int POINTS = 32;

    /** The steps whose answers are kept. The wavefront is at several at once. */
    private static final int KEPT = 32;

    /** Of the sum of squares. More than this is left over if the obstacle turns, grows, or has parts that move apart. */
    private static final double LARGEST_MISFIT = 1e-3;

    /** Keeps a direction that no point shows at zero. */
    private static final double RIDGE = 1e-9;

    private final Surface surface;
    private final double[][] points = new double[POINTS][3];
    private final long[] steps = new long[KEPT];
    private final double[][] velocities = new double[KEPT][3];
    private final boolean[] fits = new boolean[KEPT];
    private final double[] normal = new double[3];
    private final double[] moments = new double[3];
    private final DMatrixRMaj products = new DMatrixRMaj(3, 3);
    private final DMatrixRMaj inverse = new DMatrixRMaj(3, 3);

    /** The points lie in the grid's box and far round it, since only its ends show that a long plate slides. */
    public Translation(Obstacle obstacle, Grid grid, DoubleUnaryOperator time) {
        surface = new Surface(obstacle.withFriction(0), grid, time, null);
        Random random = new Random(0);
        int longest =
                IntStream.range(0, grid.dimensions()).map(grid::cells).max().orElseThrow();
        for (int i = 0; i < POINTS; i++) {
            double reach = Math.scalb((double) longest, i % 8 - 1);
            Arrays.setAll(
                    points[i],
                    axis -> axis < grid.dimensions() ? grid.cells(axis) / 2.0 + random.nextDouble(-reach, reach) : 0);
        }
        Arrays.fill(steps, -1);
    }

    /** Returns a warning for each obstacle whose friction has lacked a velocity in some steps. */
    public static List<Problem> misfits(Model model, double timeStep, long steps) {
        return IntStream.range(0, model.obstacles().size())
                .filter(index -> {
                    Surface surface =
                            new Surface(model.obstacles().get(index), model.grid(), step -> step * timeStep, null);
                    return LongStream.range(0, TRIED_TIMES)
                                    .map(time -> steps * time / TRIED_TIMES)
                                    .distinct()
                                    .filter(surface::hidesItsMotion)
                                    .count()
                            > 1;
                })
                .mapToObj(index -> new Problem(
                        Part.OBSTACLE,
                        index,
                        "turns, grows or has parts that move apart, so its friction has acted as if it did not slide along its own surface",
                        "give its velocity, or make each moving part an obstacle of its own"))
                .toList();
    }

    /** Sets the velocity in a step, and returns whether it fits. If it does not, it is zero. */
    public boolean find(long step, double[] out) {
        int slot = (int) (step % KEPT);
        if (steps[slot] != step) {
            steps[slot] = step;
            fits[slot] = fit(step, velocities[slot]);
        }
        for (int axis = 0; axis < 3; axis++) {
            out[axis] = fits[slot] ? velocities[slot][axis] : 0;
        }
        return fits[slot];
    }

    private boolean fit(long step, double[] velocity) {
        CommonOps_DDRM.setIdentity(products);
        CommonOps_DDRM.scale(RIDGE, products);
        Arrays.fill(moments, 0);
        double squares = 0;
        for (double[] point : points) {
            surface.gradient(point, step + 0.5, normal);
            double slope = Math.sqrt(Triples.dot(normal, normal));
            double advance = (surface.level(point, (double) step) - surface.level(point, step + 1.0)) / slope;
            if (Double.isFinite(advance)) {
                Triples.scale(normal, 1 / slope);
                Triples.combine(moments, advance, normal, moments);
                squares += advance * advance;
                for (int entry = 0; entry < 9; entry++) {
                    products.plus(entry, normal[entry / 3] * normal[entry % 3]);
                }
            }
        }
        UnrolledInverseFromMinor_DDRM.inv(products, inverse);
        for (int axis = 0; axis < 3; axis++) {
            velocity[axis] = inverse.get(axis, 0) * moments[0]
                    + inverse.get(axis, 1) * moments[1]
                    + inverse.get(axis, 2) * moments[2];
        }
        return squares - Triples.dot(velocity, moments) <= LARGEST_MISFIT * squares;
    }
}
