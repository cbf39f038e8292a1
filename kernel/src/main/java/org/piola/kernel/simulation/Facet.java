package org.piola.kernel.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Vectors;

/**
 * A face of a cell that is exposed or borders another material, where the solver has put it in the undeformed body. In space it has
 * four corners, anticlockwise from outside. In a plane it has two, with its cell on the left. Immutable.
 */
public final class Facet implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] cell;
    private final int side;
    private final int material;
    private final int materialBeyond;
    private final int boundary;

    /** By corner and axis. */
    private final double[] coordinates;

    Facet(Layout layout, Fit fit, Place node, Direction direction, int boundary) {
        cell = new int[node.dimensions()];
        Arrays.setAll(cell, axis -> (int) node.get(axis));
        side = direction.index();
        material = layout.cells().at(node);
        materialBeyond = layout.cells().at(node.moved(direction, 1));
        this.boundary = boundary;
        int[] ring = CellShape.ring(direction);
        coordinates = new double[ring.length * cell.length];
        for (int k = 0; k < ring.length; k++) {
            int bits = ring[k];
            Place corner = fit.corner(node.with(axis -> node.get(axis) - 0.5 + (bits >> axis & 1)));
            for (int axis = 0; axis < cell.length; axis++) {
                coordinates[k * cell.length + axis] = layout.grid().coordinate(axis, corner.get(axis));
            }
        }
    }

    /** Returns its cell's index along an axis. */
    public int cell(int axis) {
        return cell[axis];
    }

    /** Returns the side of its cell on which it lies. */
    public BoxSide side() {
        return sideOf(Direction.all(cell.length).get(side));
    }

    static BoxSide sideOf(Direction direction) {
        return Arrays.stream(BoxSide.values())
                .filter(own -> own.axis() == direction.axis() && own.sign() == direction.sign())
                .findFirst()
                .orElseThrow();
    }

    /** Returns the index of its cell's material. */
    public int material() {
        return material;
    }

    /** Returns that of the material on its other side, which is an earlier one, or -1 if it is exposed. */
    public int materialBeyond() {
        return materialBeyond;
    }

    /** Returns the index of the boundary that it belongs to, or -1 if there is none. */
    public int boundary() {
        return boundary;
    }

    public int corners() {
        return coordinates.length / cell.length;
    }

    public Vector corner(int corner) {
        return Vectors.of(cell.length, axis -> coordinates[corner * cell.length + axis]);
    }

    /**
     * Returns which corner of the grid a corner is, from 0 to the number of cells along an axis. Corners with the same
     * indices are in the very same place, so the facets join without gaps.
     */
    public int cornerIndex(int corner, int axis) {
        int bits = CellShape.ring(Direction.all(cell.length).get(side))[Objects.checkIndex(corner, corners())];
        return cell[axis] + (bits >> axis & 1);
    }

    /** Returns its outward normal, times its area or in a plane its length. */
    public Vector area() {
        return Vectors.of(cell.length, axis -> {
            int next = (axis + 1) % cell.length;
            int last = (axis + 2) % cell.length;
            return cell.length == 2
                    ? (1 - 2 * axis) * span(0, 1, next)
                    : (span(0, 2, next) * span(1, 3, last) - span(0, 2, last) * span(1, 3, next)) / 2;
        });
    }

    private double span(int from, int to, int axis) {
        return coordinates[to * cell.length + axis] - coordinates[from * cell.length + axis];
    }
}
