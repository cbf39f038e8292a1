package org.piola.kernel.internal.physics;

import java.util.List;
import org.piola.kernel.geometry.Side;

/** The four directions of the lattice, as the ints 0 to 3: east, north, west and south. */
public final class Direction {
    public static final int EAST = 0;
    public static final int NORTH = 1;
    public static final int WEST = 2;
    public static final int SOUTH = 3;
    public static final int COUNT = 4;

    private static final List<Side> SIDES = List.of(Side.RIGHT, Side.TOP, Side.LEFT, Side.BOTTOM);

    private Direction() {}

    public static Side side(int direction) {
        return SIDES.get(direction);
    }

    public static int opposite(int direction) {
        return direction ^ 2;
    }

    public static int axis(int direction) {
        return direction & 1;
    }

    public static int sign(int direction) {
        return 1 - (direction & 2);
    }

    public static int dx(int direction) {
        return (1 - axis(direction)) * sign(direction);
    }

    public static int dy(int direction) {
        return axis(direction) * sign(direction);
    }
}
