package org.piola.kernel.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Vector;

/**
 * The way from a cell to a neighbour. Directions are numbered forwards along each axis, and then backwards: in two
 * dimensions, east, north, west and south.
 */
public record Direction(int axis, int sign, int dimensions) {
    private static final List<Direction> IN_A_PLANE = list(2);
    private static final List<Direction> IN_SPACE = list(3);

    public static List<Direction> all(int dimensions) {
        return dimensions == 2 ? IN_A_PLANE : IN_SPACE;
    }

    public static Direction of(int axis, int sign, int dimensions) {
        return all(dimensions).get(sign > 0 ? axis : axis + dimensions);
    }

    public int index() {
        return sign > 0 ? axis : axis + dimensions;
    }

    public Direction opposite() {
        return of(axis, -sign, dimensions);
    }

    /** Returns the cells that it moves along an axis. */
    public int along(int other) {
        return other == axis ? sign : 0;
    }

    public Vector vector() {
        return Vectors.of(dimensions, this::along);
    }

    /** Returns the part of a vector that lies along it. */
    public double dot(Vector vector) {
        return sign * vector.get(axis);
    }

    /** Returns the forward directions at right angles to it. */
    List<Direction> tangents() {
        return IntStream.range(0, dimensions)
                .filter(other -> other != axis)
                .mapToObj(other -> of(other, 1, dimensions))
                .toList();
    }

    boolean leadsTo(BoxSide side) {
        return side.axis() == axis && side.sign() == sign;
    }

    private static List<Direction> list(int dimensions) {
        return IntStream.range(0, 2 * dimensions)
                .mapToObj(index -> new Direction(index % dimensions, index < dimensions ? 1 : -1, dimensions))
                .toList();
    }
}
