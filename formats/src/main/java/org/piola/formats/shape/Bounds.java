package org.piola.formats.shape;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;

/** A box with its sides along the axes. */
record Bounds(Vertex low, Vertex high) {
    static Bounds of(Grid grid) {
        return new Bounds(
                corner(axis -> grid.origin().get(axis)),
                corner(axis -> grid.origin().get(axis) + grid.cells(axis) * grid.spacing()));
    }

    static Bounds of(Surface surface) {
        return new Bounds(
                corner(axis -> surface.coordinates(axis).min().orElseThrow()),
                corner(axis -> surface.coordinates(axis).max().orElseThrow()));
    }

    static Bounds of(List<Vector> points) {
        return new Bounds(
                corner(axis -> along(points, axis).min().orElseThrow()),
                corner(axis -> along(points, axis).max().orElseThrow()));
    }

    private static Vertex corner(IntToDoubleFunction coordinate) {
        return new Vertex(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    /** Whether a box is clear of this one on its first few axes, by more than rounding to a millionth of a size could undo. */
    boolean isClearOf(Vector least, Vector most, int axes, double size) {
        for (int axis = 0; axis < axes; axis++) {
            double slack = 1e-6 * size + 4 * Math.ulp(Math.abs(low.get(axis)) + Math.abs(high.get(axis)));
            if (most.get(axis) < low.get(axis) - slack || least.get(axis) > high.get(axis) + slack) {
                return true;
            }
        }
        return false;
    }

    private static DoubleStream along(List<Vector> points, int axis) {
        return points.stream().mapToDouble(point -> axis < 2 ? point.get(axis) : point.z());
    }

    Bounds times(double factor) {
        return new Bounds(low.times(factor), high.times(factor));
    }

    double length(int axis) {
        return high.get(axis) - low.get(axis);
    }

    /** The longest side. */
    double size() {
        return Math.max(length(0), Math.max(length(1), length(2)));
    }

    String brief() {
        return "from " + low.brief() + " to " + high.brief();
    }
}
