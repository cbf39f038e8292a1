package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A point in units of cells, with a node at every whole number. It may lie outside the grid. Immutable. */
public final class Place implements Serializable {
    private static final long serialVersionUID = 2;
    // Fields, since a set-up makes many millions of places, and the JIT can keep these in registers.
    private final int dimensions;
    private final double x;
    private final double y;
    private final double z;

    private Place(int dimensions, double x, double y, double z) {
        this.dimensions = dimensions;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public static Place of(int dimensions, IntToDoubleFunction index) {
        // Adding zero turns -0 into 0, so that equal places have equal bits.
        return new Place(
                dimensions,
                index.applyAsDouble(0) + 0.0,
                index.applyAsDouble(1) + 0.0,
                dimensions > 2 ? index.applyAsDouble(2) + 0.0 : 0);
    }

    /** Returns the place, with as many axes as this one, that has these indices. */
    public Place with(IntToDoubleFunction index) {
        return of(dimensions, index);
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
        return dimensions;
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Place moved(int axis, double cells) {
        return new Place(dimensions, axis == 0 ? x + cells : x, axis == 1 ? y + cells : y, axis == 2 ? z + cells : z);
    }

    public Place moved(Direction direction, double cells) {
        return moved(direction.axis(), direction.sign() * cells);
    }

    Place plus(Place offset) {
        return new Place(dimensions, x + offset.x, y + offset.y, z + offset.z);
    }

    /** Returns a corner of a cell, or a cell round a corner. Its number has a bit for each axis on whose far side it lies. */
    public Place diagonal(int number) {
        return new Place(
                dimensions,
                x + ((number & 1) - 0.5),
                y + ((number >> 1 & 1) - 0.5),
                dimensions > 2 ? z + ((number >> 2) - 0.5) : 0);
    }

    /** Returns the nodes up to some cells from this one along every axis. */
    public List<Place> around(int reach) {
        return box(with(axis -> get(axis) - reach), axis -> 2 * reach + 1);
    }

    public double distanceTo(Place other) {
        double sum = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            sum += (get(axis) - other.get(axis)) * (get(axis) - other.get(axis));
        }
        return Math.sqrt(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place
                && dimensions == place.dimensions
                && x == place.x
                && y == place.y
                && z == place.z;
    }

    @Override
    public int hashCode() {
        // The low bits of a whole number's double are all zero, so its own hash would collide.
        int hash = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            hash = hash * 0x9E3779B1 + (int) get(axis);
        }
        return hash;
    }
}
