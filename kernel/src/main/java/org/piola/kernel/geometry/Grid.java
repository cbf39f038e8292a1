package org.piola.kernel.geometry;

import java.util.Arrays;
import java.util.Objects;

/** A box of square or cubic cells with one node at the centre of each. Immutable. */
public final class Grid {
    private final double spacing;
    private final int[] cells;
    private final Vector origin;

    /** A bit for each axis. */
    private final int periodic;

    private Grid(double spacing, int[] cells, Vector origin, int periodic) {
        this.spacing = spacing;
        this.cells = cells;
        this.origin = origin;
        this.periodic = periodic;
    }

    /** Returns a grid with its lowest corner at zero, given the cell size and the cell count along each of 2 or 3 axes. */
    public static Grid of(double spacing, int... cells) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new IllegalArgumentException("the spacing must be positive and finite, not " + spacing);
        }
        if (cells.length < 2 || cells.length > 3 || Arrays.stream(cells).anyMatch(count -> count < 1)) {
            throw new IllegalArgumentException(
                    "a grid needs 2 or 3 positive cell counts, not " + Arrays.toString(cells));
        }
        return new Grid(spacing, cells.clone(), Vector.of(new double[cells.length]), 0);
    }

    /** Returns this grid with its lowest corner moved. */
    public Grid withOrigin(Vector corner) {
        if (!Double.isFinite(corner.length()) || corner.dimensions() != dimensions()) {
            throw new IllegalArgumentException(
                    "the origin must be finite, with " + dimensions() + " components, not " + corner);
        }
        return new Grid(spacing, cells, corner, periodic);
    }

    /** Returns this grid, repeating along exactly these axes. */
    public Grid periodicIn(Axis... axes) {
        return periodicAlong(Arrays.stream(axes).mapToInt(Axis::index).toArray());
    }

    /** Returns this grid, repeating along exactly the axes with these numbers. */
    public Grid periodicAlong(int... axes) {
        return new Grid(
                spacing,
                cells,
                origin,
                Arrays.stream(axes)
                        .map(axis -> 1 << Objects.checkIndex(axis, dimensions()))
                        .reduce(0, (some, one) -> some | one));
    }

    /** Returns 2 or 3. */
    public int dimensions() {
        return cells.length;
    }

    public double spacing() {
        return spacing;
    }

    public int cells(Axis axis) {
        return cells(axis.index());
    }

    public int cells(int axis) {
        return cells[axis];
    }

    /** Returns the number of cells, or the largest long if there are more. */
    public long cellCount() {
        long count = 1;
        for (int along : cells) {
            count = count > Long.MAX_VALUE / along ? Long.MAX_VALUE : count * along;
        }
        return count;
    }

    public Vector origin() {
        return origin;
    }

    public boolean isPeriodic(Axis axis) {
        return isPeriodic(axis.index());
    }

    public boolean isPeriodic(int axis) {
        return axis >= 0 && axis < cells.length && (periodic >> axis & 1) != 0;
    }

    /** Returns the coordinate of the node with this index. Faces lie at indices half-way between. */
    public double coordinate(Axis axis, double index) {
        return coordinate(axis.index(), index);
    }

    public double coordinate(int axis, double index) {
        return origin.get(axis) + (index + 0.5) * spacing;
    }
}
