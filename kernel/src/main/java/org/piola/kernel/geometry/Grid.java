package org.piola.kernel.geometry;

import java.util.Arrays;
import java.util.Set;

/** A box of square cells with one node at the centre of each. Immutable. */
public final class Grid {
    private final double spacing;
    private final int[] cells;
    private final Vector origin;
    private final Set<Axis> periodic;

    private Grid(double spacing, int[] cells, Vector origin, Set<Axis> periodic) {
        this.spacing = spacing;
        this.cells = cells;
        this.origin = origin;
        this.periodic = periodic;
    }

    /** Returns a grid with its lowest corner at zero, given the cell size and the cell count along each axis. */
    public static Grid of(double spacing, int... cells) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new IllegalArgumentException("the spacing must be positive and finite, not " + spacing);
        }
        if (cells.length != 2 || cells[0] < 1 || cells[1] < 1) {
            throw new IllegalArgumentException("a grid needs 2 positive cell counts, not " + Arrays.toString(cells));
        }
        return new Grid(spacing, cells.clone(), Vector.of(0, 0), Set.of());
    }

    /** Returns this grid with its lowest corner moved. */
    public Grid withOrigin(Vector corner) {
        if (!Double.isFinite(corner.length())) {
            throw new IllegalArgumentException("the origin must be finite, not " + corner);
        }
        return new Grid(spacing, cells, corner, periodic);
    }

    /** Returns this grid, repeating along exactly these axes. */
    public Grid periodicIn(Axis... axes) {
        return new Grid(spacing, cells, origin, Set.copyOf(Arrays.asList(axes)));
    }

    public double spacing() {
        return spacing;
    }

    public int cells(Axis axis) {
        return cells[axis.index()];
    }

    public long cellCount() {
        return (long) cells[0] * cells[1];
    }

    public Vector origin() {
        return origin;
    }

    public boolean isPeriodic(Axis axis) {
        return periodic.contains(axis);
    }

    /** Returns the coordinate of the node with this index. Faces lie at indices half-way between. */
    public double coordinate(Axis axis, double index) {
        return origin.get(axis) + (index + 0.5) * spacing;
    }
}
