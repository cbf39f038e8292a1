package org.piola.kernel.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

/** The positions of a grid's nodes, which are numbered row by row. */
public final class Nodes {
    private final Grid grid;
    private final RowOrder order;
    private final int width;
    private final boolean isPeriodic;

    /** Made when a row is first asked for, since a grid may be looked at only to be refused as too large. */
    private double @Nullable [] sharedColumns;

    public Nodes(RowOrder order) {
        this.order = order;
        grid = order.grid();
        width = order.width();
        isPeriodic = grid.isPeriodic(0) || grid.isPeriodic(1) || grid.isPeriodic(2);
    }

    public RowOrder order() {
        return order;
    }

    private synchronized double[] columns() {
        double[] columns = sharedColumns;
        if (columns == null) {
            columns = IntStream.range(0, width)
                    .mapToDouble(x -> grid.coordinate(order.along(), x))
                    .toArray();
            sharedColumns = columns;
        }
        return columns;
    }

    public Points row(int row) {
        double[] columns = columns();
        double[][] coordinates = new double[grid.dimensions()][];
        for (int axis = 0; axis < coordinates.length; axis++) {
            coordinates[axis] = axis == order.along() ? columns : new double[columns.length];
            if (axis != order.along()) {
                Arrays.fill(coordinates[axis], grid.coordinate(axis, order.index(row, axis)));
            }
        }
        return Points.of(coordinates);
    }

    public Place place(long node) {
        return order.place((int) (node % width), (int) (node / width));
    }

    /** Returns the image of a place that lies in the grid, along each periodic axis. */
    public Place wrap(Place place) {
        return isPeriodic ? place.with(axis -> wrap(axis, place.get(axis))) : place;
    }

    public double wrap(int axis, double index) {
        int cells = grid.cells(axis);
        return grid.isPeriodic(axis) ? index - cells * Math.floor((index + 0.5) / cells) : index;
    }

    public Place place(Vector position) {
        return Place.of(
                grid.dimensions(), axis -> (position.get(axis) - grid.origin().get(axis)) / grid.spacing() - 0.5);
    }

    public Vector position(Place place) {
        return Vectors.of(grid.dimensions(), axis -> grid.coordinate(axis, place.get(axis)));
    }

    public Vector faceCentre(RowPlan.Face face, int row) {
        return position(order.place(face.x(), row).moved(face.direction(), 0.5));
    }

    public Points points(List<Vector> positions) {
        double[][] coordinates = new double[grid.dimensions()][positions.size()];
        for (int i = 0; i < positions.size(); i++) {
            for (int axis = 0; axis < coordinates.length; axis++) {
                coordinates[axis][i] = positions.get(i).get(axis);
            }
        }
        return Points.of(coordinates);
    }
}
