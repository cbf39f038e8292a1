package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** Of the way from a curved surface out to its tangent planes. Flat faces with their corners there enclose its volume. */
    private static final double BULGE = 2.0 / 3;

    /** A surface curves both ways, in full, once its normals spread this much in their second direction, beside the first. */
    private static final double LEAST_SECOND_SPREAD = 0.04;

    /** What the bisections leave of a spread that is zero. */
    private static final double ROUNDING = 1e-10;

    final Place home;
    final double[] move;

    /** The unit vectors along which it is held: one on a smooth surface, two on an edge, and none inside. */
    final List<double[]> holds = new ArrayList<>(0);

    private final double[] pushed;
    private boolean isOnPixels;
    private boolean isPushed;
    private boolean hasSlid;

    /** Where its planes put it, along its first hold. */
    private double planeHeight;

    /** From 0 on a plane or a cylinder, to 1 on a surface that curves both ways. */
    private double doming;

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

    /** Returns how far off the surface it belongs. It must have landed from its planes, and not yet have slid. */
    double bulge() {
        return isOnSmoothSurface() ? BULGE * doming * (planeHeight - dot(holds.get(0), move)) : 0;
    }

    /** Moves it along the normal of its smooth surface. */
    void raise(double height) {
        for (int axis = 0; height != 0 && axis < move.length; axis++) {
            move[axis] += height * holds.get(0)[axis];
        }
    }

    /** Adds a vector, which starts at an entry of an array, to what pushes it. */
    void push(double[] pushes, int first) {
        isPushed = true;
        for (int axis = 0; axis < pushed.length; axis++) {
            pushed[axis] += pushes[first + axis];
        }
    }

    /** Moves it by the part of its pushes that it is free to follow, and forgets them. */
    void slide() {
        hasSlid = isPushed;
        isPushed = false;
        if (!hasSlid) {
            return;
        }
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

    /** Returns whether the last round moved it. */
    boolean hasSlid() {
        return hasSlid;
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
        double[] spreads = new double[move.length];
        Arrays.setAll(spreads, k -> axes.getEigenvalue(k).real);
        Arrays.sort(spreads);
        double firmest = spreads[move.length - 1];
        for (int k = 0; k < move.length; k++) {
            if (axes.getEigenvalue(k).real > (isOnPixels ? LEAST_HOLD_OF_PIXELS : LEAST_HOLD) * firmest) {
                double[] hold = Arrays.copyOf(axes.getEigenVector(k).data, move.length);
                double distance = dot(hold, heights) / axes.getEigenvalue(k).real;
                double allowed = Math.max(-LONGEST_MOVE, Math.min(distance, LONGEST_MOVE));
                Arrays.setAll(move, axis -> move[axis] + allowed * hold[axis]);
                holds.add(hold);
            }
        }
        planeHeight = dot(holds.get(0), move);
        if (move.length == 3 && spreads[0] > ROUNDING) {
            doming = Math.min(1, spreads[0] / (LEAST_SECOND_SPREAD * spreads[1]));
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
