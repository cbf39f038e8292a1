package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A point in units of cells, with a node at every whole number. It may lie outside the grid. Immutable. */
public final class Place implements Serializable {
    private static final long serialVersionUID = 1;
    private final double[] indices;

    private Place(double[] indices) {
        this.indices = indices;
    }

    public static Place of(int dimensions, IntToDoubleFunction index) {
        double[] indices = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            // Adding zero turns -0 into 0, so that equal places have equal bits.
            indices[axis] = index.applyAsDouble(axis) + 0.0;
        }
        return new Place(indices);
    }

    /** Returns the place, with as many axes as this one, that has these indices. */
    public Place with(IntToDoubleFunction index) {
        return of(indices.length, index);
    }

    /** Returns the places that lie a whole number of cells past a corner, up to a count along each axis, x fastest. */
    public static List<Place> box(Place corner, IntUnaryOperator count) {
        List<Place> places = new ArrayList<>(List.of(corner));
        for (int axis = 0; axis < corner.dimensions(); axis++) {
            int line = places.size();
            for (int i = line; i < line * count.applyAsInt(axis); i++) {
                places.add(places.get(i % line).moved(axis, Math.floorDiv(i, line)));
            }
        }
        return places;
    }

    public int dimensions() {
        return indices.length;
    }

    public double get(int axis) {
        return indices[axis];
    }

    public Place moved(int axis, double cells) {
        double[] moved = indices.clone();
        moved[axis] += cells;
        return new Place(moved);
    }

    public Place moved(Direction direction, double cells) {
        return moved(direction.axis(), direction.sign() * cells);
    }

    /** Returns the nodes up to some cells from this one along every axis. */
    public List<Place> around(int reach) {
        return box(with(axis -> get(axis) - reach), axis -> 2 * reach + 1);
    }

    public double distanceTo(Place other) {
        double sum = 0;
        for (int axis = 0; axis < indices.length; axis++) {
            sum += (indices[axis] - other.indices[axis]) * (indices[axis] - other.indices[axis]);
        }
        return Math.sqrt(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && Arrays.equals(indices, place.indices);
    }

    @Override
    public int hashCode() {
        // The low bits of a whole number's double are all zero, so its own hash would collide.
        int hash = 0;
        for (double index : indices) {
            hash = hash * 0x9E3779B1 + (int) index;
        }
        return hash;
    }
}
