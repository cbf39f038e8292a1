package org.piola.kernel.internal.paper;

import org.agrona.BitUtil;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.codegen.VectorSupport;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Occupancy;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.GridLimits;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.internal.runtime.Wishes;

/** Chooses how the paper's lattice is executed, and says what that takes, before the model is laid out. */
public final class PaperTuning {
    /** What the ghosts of a block's levels may add to a strip's memory. */
    private static final double SHARE_FOR_LEVELS = 1.0 / 24;

    private static final int LEAST_DEPTH_IN_CACHE = 4;
    private static final int LEAST_DEPTH_IN_MEMORY = 8;
    private static final int GREATEST_DEPTH = 24;
    private static final int FEWEST_COLUMNS = 128;

    /** MPI counts the bytes of a message in an int. Faces can add half as much again. */
    private static final double LONGEST_MESSAGE = 1e9;

    /** Besides its planes, a row has its plan, its two end faces and their boundary values. */
    private static final int BYTES_PER_ROW = 1000;

    private PaperTuning() {}

    /** Chooses all that decides the memory. Rows are swept whole, unless a tile width is given. */
    public static Tuning choose(PaperLattice lattice, Wishes wishes) {
        Grid grid = lattice.model().grid();
        int ranks = wishes.ranks();
        int height = Math.max(1, grid.cells(1) / ranks);
        int threads = Tuning.threads(RowOrder.of(grid), wishes);
        int depth = wishes.depth().orElse(depth(lattice, height / threads, threads * ranks > 1 || grid.isPeriodic(1)));
        if (ranks > 1) {
            // A rank's ghosts come from its two neighbours alone, in one message each.
            depth = Math.min(depth, (int) Math.max(1, Math.min(height, LONGEST_MESSAGE / rowBytes(lattice))));
        }
        return withTileWidth(
                new Tuning(ranks, threads, depth, 0, VectorSupport.lanes(wishes.lanes())),
                lattice,
                wishes.tileWidth().orElse(grid.cells(0)));
    }

    /** Estimates the heap of the rank that needs most. It saturates. */
    public static long bytes(PaperLattice lattice, Tuning tuning) {
        int threads = tuning.threads();
        int thickest = Occupancy.shareOut(lattice.model(), tuning.ranks()).stream()
                .mapToInt(Band::count)
                .max()
                .orElseThrow();
        int sharedEdges = lattice.model().grid().isPeriodic(1) || tuning.ranks() > 1 ? threads : threads - 1;
        double rows = thickest
                + 2.0 * tuning.depth() * sharedEdges
                + 2.0 * threads * PaperLattice.COMPONENTS / lattice.planes()
                + (tuning.ranks() > 1 ? 4 * tuning.depth() + 1 : 0);
        double scratchPlanes = 3.0 * threads * new FieldPlanes(PaperLattice.DIMENSIONS).count();
        return (long) (rows * (rowBytes(lattice) + BYTES_PER_ROW)
                + scratchPlanes * lattice.format().planeBytes());
    }

    /** Refuses a grid that no amount of memory can hold. */
    public static void checkLimits(PaperLattice lattice, int ranks) {
        GridLimits.check(RowOrder.of(lattice.model().grid()), ranks, lattice.planes(), lattice.planes());
    }

    /** Cuts rows into equal tiles, if those of a block would not otherwise stay in this machine's cache. */
    static Tuning fittedToCache(Tuning tuning, PaperLattice lattice, Crew crew) {
        Grid grid = lattice.model().grid();
        double inHand = rowBytes(lattice) * (tuning.depth() + 2);
        if (!mayNeedTiles(tuning, lattice)) {
            return tuning;
        }
        double tiles = Math.ceil(inHand / CacheProbe.bytesPerThread(crew));
        return withTileWidth(tuning, lattice, Math.max(FEWEST_COLUMNS, (int) Math.ceil(grid.cells(0) / tiles)));
    }

    /** Returns the trial of a tuning's tile width against narrower ones, of which there are none if it was given. */
    static TileTrial trial(Tuning tuning, PaperLattice lattice, boolean isGiven) {
        boolean narrows = !isGiven && mayNeedTiles(tuning, lattice);
        return new TileTrial(
                tuning.tileWidth(),
                width -> narrows && width / 2 >= FEWEST_COLUMNS
                        ? withTileWidth(tuning, lattice, width / 2).tileWidth()
                        : width);
    }

    private static boolean mayNeedTiles(Tuning tuning, PaperLattice lattice) {
        double perThread = rowBytes(lattice) * lattice.model().grid().cells(1) / tuning.ranks() / tuning.threads();
        return perThread > 2.0 * CacheProbe.LARGEST && rowBytes(lattice) * (tuning.depth() + 2) > CacheProbe.SMALLEST;
    }

    private static int depth(PaperLattice lattice, int rows, boolean hasGhosts) {
        int least = !hasGhosts
                ? LEAST_DEPTH_IN_MEMORY
                : rowBytes(lattice) * rows <= CacheProbe.LARGEST / 4.0
                        ? Math.min(LEAST_DEPTH_IN_CACHE, 2 + rows / 12)
                        : Math.min(LEAST_DEPTH_IN_MEMORY, 2 + rows / 4);
        return Math.max(least, Math.min(GREATEST_DEPTH, (int) (SHARE_FOR_LEVELS * rows / 2 + 1e-9)));
    }

    private static Tuning withTileWidth(Tuning tuning, PaperLattice lattice, int wanted) {
        Grid grid = lattice.model().grid();
        int all = Math.min(grid.cells(0), 1 << 30);
        int lean = Strip.leanOf(lattice);
        // A tile that leaned past the far end of a periodic row would meet itself.
        boolean whole = wanted >= all || (grid.isPeriodic(0) && tuning.depth() * lean > all);
        return new Tuning(
                tuning.ranks(),
                tuning.threads(),
                tuning.depth(),
                BitUtil.align(whole ? all : wanted, lean),
                tuning.lanes());
    }

    private static double rowBytes(PaperLattice lattice) {
        return lattice.format().planeBytes() * lattice.planes();
    }
}
