package org.piola.kernel.geometry;

/** A fixed batch of positions: a row of nodes, or the faces of a boundary. */
public final class Points {
    private final double[][] coordinates;
    private final boolean[] constant;

    private Points(double[][] coordinates) {
        this.coordinates = coordinates;
        constant = new boolean[] {isConstant(coordinates[0]), isConstant(coordinates[1])};
    }

    /** Returns the points with one array of coordinates per axis. The arrays are shared, and must not change. */
    public static Points of(double[]... coordinates) {
        if (coordinates.length != 2 || coordinates[0].length != coordinates[1].length) {
            throw new IllegalArgumentException("points need 2 arrays of coordinates, of equal length");
        }
        return new Points(coordinates.clone());
    }

    /** Returns a batch of one. */
    public static Points of(Vector position) {
        return of(new double[] {position.x()}, new double[] {position.y()});
    }

    public int count() {
        return coordinates[0].length;
    }

    /** Returns the shared array of coordinates, which must not be changed. All rows of a grid share one x array. */
    public double[] coordinates(Axis axis) {
        return coordinates[axis.index()];
    }

    /** Returns whether all the points have the same coordinate on this axis. */
    public boolean isConstant(Axis axis) {
        return constant[axis.index()];
    }

    public Vector get(int index) {
        return Vector.of(coordinates[0][index], coordinates[1][index]);
    }

    private static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }
}
