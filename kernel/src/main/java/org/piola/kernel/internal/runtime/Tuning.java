package org.piola.kernel.internal.runtime;

import org.piola.kernel.internal.layout.RowOrder;

/**
 * An execution with every choice made.
 *
 * @param ranks the processes that share the layers
 * @param threads in this one, and so strips
 * @param depth steps per block
 * @param tileWidth in a plane, columns and a multiple of 8; in space, rows of a layer. It is at least their number if there is one tile.
 * @param lanes nodes per instruction
 */
public record Tuning(int ranks, int threads, int depth, int tileWidth, int lanes) {
    /** With fewer nodes than this for each, threads spend more on meeting than they save. */
    private static final int NODES_PER_THREAD = 4096;

    public static int threads(RowOrder order, Wishes wishes) {
        long useful = Math.max(1, order.grid().cellCount() / wishes.ranks() / NODES_PER_THREAD);
        int layers = Math.max(1, order.layers() / wishes.ranks());
        return Math.min(layers, wishes.threads().orElse((int) Math.min(useful, wishes.cores())));
    }

    /** A band that is full of work may have fewer layers than the mean. */
    public Tuning withThreadsUpTo(int most) {
        return new Tuning(ranks, Math.min(threads, most), depth, tileWidth, lanes);
    }
}
