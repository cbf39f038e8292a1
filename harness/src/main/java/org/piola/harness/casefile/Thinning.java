package org.piola.harness.casefile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Setup;

/** An evenly spaced choice of a grid's columns and rows, with the first and last of each. */
public final class Thinning {
    /** A long, thin body keeps this many nodes across, so that it is still seen to bend. */
    private static final int LEAST_ACROSS = 16;

    public final int[] columns;
    public final int[] rows;

    public Thinning(Grid grid, int mostPoints) {
        int width = grid.cells(Axis.X);
        int height = grid.cells(Axis.Y);
        double share = Math.min(1, Math.sqrt((double) mostPoints / (double) grid.cellCount()));
        int shorter = Math.min(width, height);
        int across = Math.max(Math.min(shorter, LEAST_ACROSS), (int) (share * shorter));
        int along = Math.min(Math.max(width, height), mostPoints / across);
        columns = spread(width, width >= height ? along : across);
        rows = spread(height, width >= height ? across : along);
    }

    public int points() {
        return columns.length * rows.length;
    }

    /** The material of each chosen node, row by row from the bottom, or -1. */
    public int[] materials(Setup setup) {
        return Arrays.stream(rows)
                .flatMap(y -> Arrays.stream(columns).map(x -> setup.materialAt(x, y)))
                .toArray();
    }

    private static int[] spread(int total, int count) {
        return IntStream.range(0, count)
                .map(i -> (int) Math.round((double) i * (total - 1) / Math.max(1, count - 1)))
                .toArray();
    }
}
