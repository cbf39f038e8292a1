package org.piola.kernel.internal.lattice;

import org.agrona.BitUtil;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.code.VectorSupport;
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

    /** Besides its planes, a row has its plan, its two end faces and their boundary values. */
    private static final int BYTES_PER_ROW = 1000;

    public static Tuning choose(Grid grid, Planes planes, Execution execution) {
        int width = grid.cells(Axis.X);
        int height = grid.cells(Axis.Y);
        long useful = Math.max(1, grid.cellCount() / NODES_PER_THREAD);
        int threads = Math.min(height, execution.threads().orElse((int)
                Math.min(useful, Runtime.getRuntime().availableProcessors())));
        int depth = execution.depth().orElse(1);
        int tileWidth = execution.tileWidth().orElse(width);
        // A tile that leaned past the far end of a periodic row would meet itself.
        boolean whole = tileWidth >= width || (grid.isPeriodic(Axis.X) && (long) depth * Wavefront.LEAN > width);
        tileWidth = BitUtil.align(Math.min(whole ? width : tileWidth, 1 << 30), Wavefront.LEAN);
        return new Tuning(threads, depth, tileWidth, VectorSupport.lanes(execution.lanes()));
    }

    public long bytesNeeded(Grid grid, Planes planes) {
        int sharedEdges = grid.isPeriodic(Axis.Y) ? threads : threads - 1;
        double rows = grid.cells(Axis.Y) + 2.0 * depth * sharedEdges + 2.0 * threads;
        double planeBytes = Double.BYTES * (double) StoredRow.strideFor(Math.min(grid.cells(Axis.X), 1 << 30));
        double scratchPlanes = 3.0 * Readout.FIELDS * threads;
        return (long) (rows * (planes.count() * planeBytes + BYTES_PER_ROW) + scratchPlanes * planeBytes);
    }

    Execution asExecution() {
        return Execution.automatic()
                .withThreads(threads)
                .withDepth(depth)
                .withTileWidth(tileWidth)
                .withLanes(lanes);
    }
}
