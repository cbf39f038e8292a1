package org.piola.kernel.internal.layout;

import java.util.List;
import org.piola.kernel.geometry.Grid;

/**
 * How a grid's nodes fall into rows, and its rows into layers. In a plane, rows run along x and each is a layer. Rows are
 * numbered layer by layer. It depends on the grid alone, so that no execution changes the order of a sum.
 *
 * @param along the axis that rows run along
 * @param across the axis from one row of a layer to the next. A plane does not have it.
 * @param through the axis from one layer to the next
 */
public record RowOrder(Grid grid, int along, int across, int through) {
    /** Rows along x need no rearranging for output, so they are kept unless the grid is this much longer or shorter that way. */
    private static final int LOPSIDED = 3;

    /** A side with this many cells gives enough layers to share out, or rows that are long enough for vectors. */
    private static final int ENOUGH = 64;

    /**
     * Threads and ranks share the layers, so these are stacked along a long side, and vectors want long rows. Rows never run
     * along z, since output could then not be rearranged one plane at a time.
     */
    public static RowOrder of(Grid grid) {
        if (grid.dimensions() == 2) {
            return new RowOrder(grid, 0, 2, 1);
        }
        int x = grid.cells(0);
        int y = grid.cells(1);
        int z = grid.cells(2);
        if (x / LOPSIDED >= Math.max(y, z) && (z < ENOUGH || y >= ENOUGH)) {
            return new RowOrder(grid, 1, 2, 0);
        } else if (x < ENOUGH && Math.min(y, z) / LOPSIDED >= x) {
            return new RowOrder(grid, 1, 0, 2);
        }
        return y > z ? new RowOrder(grid, 0, 2, 1) : new RowOrder(grid, 0, 1, 2);
    }

    /** Returns the order in which users see the rows: along x, with y changing faster than z. */
    public static RowOrder shown(Grid grid) {
        return grid.dimensions() == 2 ? of(grid) : new RowOrder(grid, 0, 1, 2);
    }

    public int dimensions() {
        return grid.dimensions();
    }

    public int width() {
        return grid.cells(along);
    }

    public int rowsPerLayer() {
        return across < dimensions() ? grid.cells(across) : 1;
    }

    public int layers() {
        return grid.cells(through);
    }

    public int rows() {
        return Math.multiplyExact(rowsPerLayer(), layers());
    }

    /** Returns the number of a row, given by indices that may be past a periodic side, or -1 if it is outside the grid. */
    public int row(int inLayer, int layer) {
        int first = wrap(across, inLayer, rowsPerLayer());
        int second = wrap(through, layer, layers());
        return first < 0 || second < 0 ? -1 : first + rowsPerLayer() * second;
    }

    /** Returns the row of a node's neighbour, or -1 if that row is outside the grid. */
    public int rowBeyond(int row, Direction direction) {
        return row(row % rowsPerLayer() + direction.along(across), row / rowsPerLayer() + direction.along(through));
    }

    /** Returns the row of a node, or -1 if that row is outside the grid. */
    public int row(Place node) {
        return row(across < dimensions() ? (int) node.get(across) : 0, (int) node.get(through));
    }

    /** Returns the places level with a node in those rows of the grid that are up to some cells from its own. */
    List<Place> rowsAround(Place node, int reach) {
        return Place.box(
                        node.with(axis -> node.get(axis) - (axis == along ? 0 : reach)),
                        axis -> axis == along ? 1 : 2 * reach + 1)
                .stream()
                .filter(place -> row(place) >= 0)
                .toList();
    }

    /** Returns the number of a node that lies in the grid. */
    public long node(Place node) {
        return (long) row(node) * width() + column(node);
    }

    public int column(Place node) {
        return (int) node.get(along);
    }

    public Place place(int column, int row) {
        return Place.of(dimensions(), axis -> axis == along ? column : index(row, axis));
    }

    /** Returns a row's index on an axis, which is 0 on the one that it runs along. */
    public int index(int row, int axis) {
        return axis == through ? row / rowsPerLayer() : axis == across ? row % rowsPerLayer() : 0;
    }

    public boolean isAlongRows(Direction direction) {
        return direction.axis() == along;
    }

    /** Each face between two nodes belongs to one of them: the first along a row, and the later across rows. */
    boolean ownsFace(Direction direction) {
        return direction.sign() == (isAlongRows(direction) ? 1 : -1);
    }

    /** Returns the index that a periodic axis wraps to, or -1 outside the grid. */
    int wrap(int axis, int index) {
        return wrap(axis, index, grid.cells(axis));
    }

    private int wrap(int axis, int index, int count) {
        if (index >= 0 && index < count) {
            return index;
        }
        return grid.isPeriodic(axis) ? Math.floorMod(index, count) : -1;
    }
}
