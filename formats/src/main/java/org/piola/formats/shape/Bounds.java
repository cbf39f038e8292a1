package org.piola.formats.shape;

import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Grid;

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

    private static Vertex corner(IntToDoubleFunction coordinate) {
        return new Vertex(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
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
