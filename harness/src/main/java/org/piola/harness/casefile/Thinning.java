package org.piola.harness.casefile;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;

/** An evenly spaced choice of a grid's columns, rows and layers, with the first and last of each. */
public final class Thinning {
    /** A long, thin body keeps this many nodes across, so that it is still seen to bend. */
    private static final int LEAST_ACROSS = 16;

    public final int[] columns;
    public final int[] rows;

    /** The indices along z. A plane has the one layer 0. */
    public final int[] layers;

    public Thinning(Grid grid, int mostPoints) {
        List<Integer> shortestFirst = Grids.axes(grid)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(grid::cells).thenComparing(Comparator.reverseOrder()))
                .toList();
        int least = grid.dimensions() == 2 ? LEAST_ACROSS : Math.min(LEAST_ACROSS, (int) Math.cbrt(mostPoints));
        int[][] chosen = {{0}, {0}, {0}};
        int pointsLeft = mostPoints;
        double cellsLeft = (double) grid.cellCount();
        int axesLeft = grid.dimensions();
        for (int axis : shortestFirst) {
            int cells = grid.cells(axis);
            double share = Math.min(1, StrictMath.pow(pointsLeft / cellsLeft, 1.0 / axesLeft));
            int count = --axesLeft == 0
                    ? Math.min(cells, pointsLeft)
                    : Math.max(Math.min(cells, least), (int) (share * cells));
            chosen[axis] = spread(cells, count);
            pointsLeft /= count;
            cellsLeft /= cells;
        }
        columns = chosen[0];
        rows = chosen[1];
        layers = chosen[2];
    }

    public int points() {
        return columns.length * rows.length * layers.length;
    }

    private static int[] spread(int total, int count) {
        return IntStream.range(0, count)
                .map(i -> (int) Math.round((double) i * (total - 1) / Math.max(1, count - 1)))
                .toArray();
    }
}
