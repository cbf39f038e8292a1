package org.piola.kernel.internal.layout;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.physics.Direction;

/** The positions of a grid's nodes. */
public final class Nodes {
    private final Grid grid;
    private final double[] columns;

    Nodes(Grid grid) {
        this.grid = grid;
        columns = new double[grid.cells(Axis.X)];
        Arrays.setAll(columns, x -> grid.coordinate(Axis.X, x));
    }

    public Points row(int y) {
        double[] level = new double[columns.length];
        Arrays.fill(level, grid.coordinate(Axis.Y, y));
        return Points.of(columns, level);
    }

    public Vector position(double x, double y) {
        return Vector.of(grid.coordinate(Axis.X, x), grid.coordinate(Axis.Y, y));
    }

    public Vector faceCentre(int x, int y, int direction) {
        return position(x + Direction.dx(direction) / 2.0, y + Direction.dy(direction) / 2.0);
    }

    public static Points points(List<Vector> positions) {
        return Points.of(
                positions.stream().mapToDouble(Vector::x).toArray(),
                positions.stream().mapToDouble(Vector::y).toArray());
    }
}
