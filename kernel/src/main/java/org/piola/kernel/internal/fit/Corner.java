package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;

/** A corner that may move. One on a border starts where it best fits its faces' planes, and can only slide from there. */
final class Corner {
    /** A direction in which the planes hold it less than this, beside the firmest, is free. So a sharp edge holds two. */
    private static final double LEAST_HOLD = 0.1;

    /** The normals that are fitted to pixels scatter more. */
    private static final double LEAST_HOLD_OF_PIXELS = 0.3;

    /** In cells. The tip of a thin wedge may lie far away. */
    private static final double LONGEST_MOVE = 1;

    final Place home;
    final double[] move;

    /** The unit vectors along which it is held: one on a smooth surface, two on an edge, and none inside. */
    final List<double[]> holds = new ArrayList<>(0);

    private final double[] pushed;
    private boolean isOnPixels;

    Corner(Place home, Borders borders) {
        this.home = home;
        int size = home.dimensions();
        move = new double[size];
        pushed = new double[size];
        DMatrixRMaj products = new DMatrixRMaj(size, size);
        double[] heights = new double[size];
        for (Place cell : Fit.round(home)) {
            for (int axis = 0; axis < size; axis++) {
                Direction forwards = Direction.of(axis, 1, size);
                if (cell.get(axis) < home.get(axis)) {
                    borders.ahead(cell, forwards).ifPresent(plane -> {
                        Place face = cell.moved(forwards, 0.5);
                        add(plane, face, products, heights);
                        isOnPixels |= borders.isOfPixels(face);
                    });
                }
            }
        }
        if (CommonOps_DDRM.trace(products) > 0) {
            solve(products, heights);
        }
    }

    /** The edges of pixels are rougher than the planes that were fitted to them. */
    boolean isOnSmoothSurface() {
        return holds.size() == 1 && !isOnPixels;
    }

    /** Adds a vector, which starts at an entry of an array, to what pushes it. */
    void push(double[] pushes, int first) {
        for (int axis = 0; axis < pushed.length; axis++) {
            pushed[axis] += pushes[first + axis];
        }
    }

    /** Moves it by the part of its pushes that it is free to follow, and forgets them. */
    void slide() {
        for (double[] hold : holds) {
            double along = dot(hold, pushed);
            for (int axis = 0; axis < pushed.length; axis++) {
                pushed[axis] -= along * hold[axis];
            }
        }
        for (int axis = 0; axis < pushed.length; axis++) {
            move[axis] += pushed[axis];
            pushed[axis] = 0;
        }
    }

    private void add(Borders.Tangent plane, Place face, DMatrixRMaj products, double[] heights) {
        double height = plane.height();
        for (int axis = 0; axis < move.length; axis++) {
            height += plane.normal().get(axis) * (face.get(axis) - home.get(axis));
        }
        for (int row = 0; row < move.length; row++) {
            heights[row] += plane.normal().get(row) * height;
            for (int column = 0; column < move.length; column++) {
                products.add(
                        row, column, plane.normal().get(row) * plane.normal().get(column));
            }
        }
    }

    private void solve(DMatrixRMaj products, double[] heights) {
        EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(move.length, true, true);
        if (!axes.decompose(products)) {
            throw new IllegalStateException("the planes at a corner could not be fitted");
        }
        double firmest = IntStream.range(0, move.length)
                .mapToDouble(k -> axes.getEigenvalue(k).real)
                .max()
                .orElseThrow();
        for (int k = 0; k < move.length; k++) {
            if (axes.getEigenvalue(k).real > (isOnPixels ? LEAST_HOLD_OF_PIXELS : LEAST_HOLD) * firmest) {
                double[] hold = Arrays.copyOf(axes.getEigenVector(k).data, move.length);
                double distance = dot(hold, heights) / axes.getEigenvalue(k).real;
                double allowed = Math.max(-LONGEST_MOVE, Math.min(distance, LONGEST_MOVE));
                Arrays.setAll(move, axis -> move[axis] + allowed * hold[axis]);
                holds.add(hold);
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int axis = 0; axis < first.length; axis++) {
            sum += first[axis] * second[axis];
        }
        return sum;
    }
}
