package org.piola.kernel.internal.sweep;

import org.agrona.BitUtil;
import org.piola.kernel.internal.codegen.VectorSupport;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.store.Handover;
import org.piola.kernel.internal.store.Tiles;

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

    /** What the levels of a block may add to a strip's memory, in ghosts and in what their phases hand on. */
    private static final double SHARE_FOR_LEVELS = 1.0 / 24;

    // These four are in ghost layers on each side: the depth times the reach of a step.
    private static final int LEAST_DEPTH_IN_CACHE = 4;
    private static final int LEAST_DEPTH_IN_MEMORY = 8;
    private static final int GREATEST_DEPTH = 24;
    private static final int GREATEST_DEPTH_IN_SPACE = 8;

    /** With fewer layers than this for each level, a slab's ghosts cost more time than the level saves. */
    private static final int LAYERS_PER_LEVEL = 16;

    /** Up to this size, a slab may spend memory on ghosts freely. */
    private static final double SMALL_SLAB_BYTES = 1 << 28;

    private static final int FEWEST_COLUMNS = 128;
    private static final int FEWEST_ROWS = 8;

    /** MPI counts the bytes of a message in an int. Faces can add half as much again. */
    private static final double LONGEST_MESSAGE = 1e9;

    /** Chooses all that decides the memory. Layers are swept whole, unless a tile width is given. */
    public static Tuning choose(Lattice lattice, Wishes wishes) {
        RowOrder order = orderOf(lattice);
        int ranks = wishes.ranks();
        int height = meanLayers(order, ranks);
        int threads = threads(order, wishes);
        boolean hasGhosts = threads * ranks > 1 || order.grid().isPeriodic(order.through());
        int depth = wishes.depth()
                .orElse(
                        order.dimensions() == 2
                                ? depthInAPlane(lattice, height / threads, hasGhosts)
                                : depthInSpace(lattice, height / threads));
        if (ranks > 1) {
            // A rank's ghosts come from its two neighbours alone, in one message each.
            depth = Math.min(depth, (int)
                    Math.max(1, Math.min(height, LONGEST_MESSAGE / layerBytes(lattice)) / lattice.reach()));
        }
        return new Tuning(ranks, threads, depth, 0, VectorSupport.lanes(wishes.lanes()))
                .withTileWidth(lattice, wishes.tileWidth().orElse(tiledCells(order)));
    }

    public static int threads(RowOrder order, Wishes wishes) {
        long useful = Math.max(1, order.grid().cellCount() / wishes.ranks() / NODES_PER_THREAD);
        return Math.min(
                meanLayers(order, wishes.ranks()), wishes.threads().orElse((int) Math.min(useful, wishes.cores())));
    }

    private static int meanLayers(RowOrder order, int ranks) {
        return Math.max(1, order.layers() / ranks);
    }

    /** A band that is full of work may have fewer layers than the mean. */
    public Tuning withThreadsUpTo(int most) {
        return new Tuning(ranks, Math.min(threads, most), depth, tileWidth, lanes);
    }

    private static int depthInAPlane(Lattice lattice, int rows, boolean hasGhosts) {
        int reach = lattice.reach();
        int least = !hasGhosts
                ? LEAST_DEPTH_IN_MEMORY
                : isInCache(lattice, rows)
                        ? Math.min(LEAST_DEPTH_IN_CACHE, 2 + rows / 12)
                        : Math.min(LEAST_DEPTH_IN_MEMORY, 2 + rows / 4);
        double rowsPerLevel = 2 * reach + handedLayers(lattice);
        int afforded = Math.min(GREATEST_DEPTH / reach, (int) (SHARE_FOR_LEVELS * rows / rowsPerLevel + 1e-9));
        return Math.max(least / reach, afforded);
    }

    /** A step in space does so much with each value that a few levels hide the memory, and ghosts cost more. */
    private static int depthInSpace(Lattice lattice, int layers) {
        int afforded = (int) (SHARE_FOR_LEVELS * layers / lattice.reach() + 1e-9);
        int wanted = Math.max(1, Math.min(GREATEST_DEPTH_IN_SPACE / lattice.reach(), layers / LAYERS_PER_LEVEL));
        boolean memoryCounts = layerBytes(lattice) * layers > SMALL_SLAB_BYTES;
        return isInCache(lattice, layers) ? 1 : Math.min(wanted, memoryCounts ? Math.max(2, afforded) : wanted);
    }

    private static boolean isInCache(Lattice lattice, int layers) {
        return layerBytes(lattice) * layers <= CacheProbe.LARGEST / 4.0;
    }

    /** Cuts layers into equal tiles, if those of a wavefront would not otherwise stay in this machine's cache. */
    Tuning fittedToCache(Lattice lattice, Crew crew) {
        RowOrder order = orderOf(lattice);
        double wavefront = layerBytes(lattice) * (depth * lattice.reach() + 2 + depth * handedLayers(lattice));
        boolean small = layerBytes(lattice) * order.layers() / ranks / threads <= 2.0 * CacheProbe.LARGEST;
        if (small || wavefront <= CacheProbe.SMALLEST) {
            return this;
        }
        // In space the probe's single stream flatters the cache: tiles of half its size have measured faster.
        double tiles = Math.ceil(wavefront * (order.dimensions() - 1) / CacheProbe.bytesPerThread(crew));
        int fewest = order.dimensions() == 2 ? FEWEST_COLUMNS : FEWEST_ROWS;
        return withTileWidth(lattice, Math.max(fewest, (int) Math.ceil(tiledCells(order) / tiles)));
    }

    Tiles tiles(Lattice lattice) {
        RowOrder order = orderOf(lattice);
        return order.dimensions() == 2
                ? new Tiles(tileWidth, Tiles.WHOLE, 0)
                : new Tiles(order.width(), tileWidth < order.rowsPerLayer() ? tileWidth : Tiles.WHOLE, lattice.reach());
    }

    private Tuning withTileWidth(Lattice lattice, int wanted) {
        RowOrder order = orderOf(lattice);
        int all = Math.min(tiledCells(order), 1 << 30);
        if (order.dimensions() > 2) {
            return new Tuning(ranks, threads, depth, Math.min(all, Math.max(2, wanted)), lanes);
        }
        int lean = ColumnTiles.leanOf(lattice);
        // A tile that leaned past the far end of a periodic row would meet itself.
        boolean whole = wanted >= all || (order.grid().isPeriodic(order.along()) && depth * lean > all);
        return new Tuning(ranks, threads, depth, BitUtil.align(whole ? all : wanted, lean), lanes);
    }

    private static int tiledCells(RowOrder order) {
        return order.dimensions() == 2 ? order.width() : order.rowsPerLayer();
    }

    /** Returns what one level hands on when layers are swept whole, in layers of the store. */
    private static double handedLayers(Lattice lattice) {
        return (double) Handover.RING
                * lattice.planes().handed()
                / lattice.planes().count();
    }

    private static double layerBytes(Lattice lattice) {
        return lattice.media().rowFormat().planeBytes()
                * lattice.planes().count()
                * orderOf(lattice).rowsPerLayer();
    }

    private static RowOrder orderOf(Lattice lattice) {
        return lattice.media().rowFormat().order();
    }
}
