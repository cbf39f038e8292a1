package org.piola.formats.shape;

import java.util.List;
import java.util.stream.DoubleStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;

/** A box with its sides along the axes. */
record Bounds(Vertex low, Vertex high) {
    static Bounds of(Grid grid) {
        return new Bounds(
                Vertex.of(axis -> axis < grid.dimensions() ? grid.origin().get(axis) : 0),
                Vertex.of(axis ->
                        axis < grid.dimensions() ? grid.origin().get(axis) + grid.cells(axis) * grid.spacing() : 0));
    }

    static Bounds of(Surface surface) {
        return new Bounds(
                Vertex.of(axis -> surface.coordinates(axis).min().orElseThrow()),
                Vertex.of(axis -> surface.coordinates(axis).max().orElseThrow()));
    }

    static Bounds of(List<Vector> points) {
        return new Bounds(
                Vertex.of(axis -> along(points, axis).min().orElseThrow()),
                Vertex.of(axis -> along(points, axis).max().orElseThrow()));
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

    Bounds with(Bounds other) {
        return new Bounds(
                Vertex.of(axis -> Math.min(low.get(axis), other.low.get(axis))),
                Vertex.of(axis -> Math.max(high.get(axis), other.high.get(axis))));
    }

    /** The same, reaching along z through a grid's box once it has been scaled. */
    Bounds through(Grid grid, double scale) {
        Bounds box = of(grid).times(1 / scale);
        return new Bounds(new Vertex(low.x(), low.y(), box.low.z()), new Vertex(high.x(), high.y(), box.high.z()));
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
