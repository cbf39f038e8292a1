package org.piola.kernel.internal.lattice;

import org.agrona.BitUtil;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.code.VectorSupport;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.simulation.Execution;

/**
 * An execution with every choice made.
 *
 * @param threads and so strips
 * @param depth steps per block, and ghost rows on each side of a strip
 * @param tileWidth a multiple of 8; at least the grid's width if rows are swept whole
 * @param lanes nodes per instruction
 */
public record Tuning(int threads, int depth, int tileWidth, int lanes) {
    /** With fewer nodes than this for each, threads spend more on meeting than they save. */
    private static final int NODES_PER_THREAD = 4096;

    /** Ghost rows then add at most a twentieth to a strip's memory, and half of that to its work. */
    private static final int ROWS_PER_LEVEL = 48;

    private static final int LEAST_DEPTH_IN_CACHE = 2;
    private static final int LEAST_DEPTH_IN_MEMORY = 8;
    private static final int GREATEST_DEPTH = 24;
    private static final int NARROWEST_TILE = 128;

    /** Besides its planes, a row has its plan, its two end faces and their boundary values. */
    private static final int BYTES_PER_ROW = 1000;

    /** Chooses all that decides the memory. Rows are swept whole, unless a tile width is given. */
    public static Tuning choose(Grid grid, Planes planes, Execution execution) {
        int height = grid.cells(Axis.Y);
        long useful = Math.max(1, grid.cellCount() / NODES_PER_THREAD);
        int threads = Math.min(height, execution.threads().orElse((int)
                Math.min(useful, Runtime.getRuntime().availableProcessors())));
        int rows = height / threads;
        boolean small = rowBytes(grid, planes) * rows <= CacheProbe.LARGEST / 4.0;
        int least = small ? LEAST_DEPTH_IN_CACHE : Math.min(LEAST_DEPTH_IN_MEMORY, 1 + rows / 4);
        int depth = execution.depth().orElse(Math.max(least, Math.min(GREATEST_DEPTH, rows / ROWS_PER_LEVEL)));
        return new Tuning(threads, depth, 0, VectorSupport.lanes(execution.lanes()))
                .withTileWidth(grid, execution.tileWidth().orElse(grid.cells(Axis.X)));
    }

    /** Cuts rows into equal tiles, if the rows of a wavefront would not otherwise stay in this machine's cache. */
    Tuning fittedToCache(Grid grid, Planes planes, Crew crew) {
        double wavefront = rowBytes(grid, planes) * (depth + 2);
        boolean small = rowBytes(grid, planes) * grid.cells(Axis.Y) / threads <= 2.0 * CacheProbe.LARGEST;
        if (small || wavefront <= CacheProbe.SMALLEST) {
            return this;
        }
        double tiles = Math.ceil(wavefront / CacheProbe.bytesPerThread(crew));
        return withTileWidth(grid, Math.max(NARROWEST_TILE, (int) Math.ceil(grid.cells(Axis.X) / tiles)));
    }

    public long bytesNeeded(Grid grid, Planes planes) {
        int sharedEdges = grid.isPeriodic(Axis.Y) ? threads : threads - 1;
        double rows = grid.cells(Axis.Y) + 2.0 * depth * sharedEdges + 2.0 * threads;
        double scratch = 3.0 * Readout.FIELDS * threads * rowBytes(grid, planes) / planes.count();
        return (long) (rows * (rowBytes(grid, planes) + BYTES_PER_ROW) + scratch);
    }

    Execution asExecution() {
        return Execution.automatic()
                .withThreads(threads)
                .withDepth(depth)
                .withTileWidth(tileWidth)
                .withLanes(lanes);
    }

    private Tuning withTileWidth(Grid grid, int wanted) {
        int width = Math.min(grid.cells(Axis.X), 1 << 30);
        // A tile that leaned past the far end of a periodic row would meet itself.
        boolean whole = wanted >= width || (grid.isPeriodic(Axis.X) && depth * Wavefront.LEAN > width);
        return new Tuning(threads, depth, BitUtil.align(whole ? width : wanted, Wavefront.LEAN), lanes);
    }

    private static double rowBytes(Grid grid, Planes planes) {
        return (double) Double.BYTES * planes.count() * StoredRow.strideFor(Math.min(grid.cells(Axis.X), 1 << 30));
    }
}
