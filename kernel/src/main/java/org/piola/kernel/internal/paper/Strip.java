package org.piola.kernel.internal.paper;

import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.runtime.Tuning;

/**
 * A band of rows with its ghosts, which one thread works on. It takes all the steps of a block in one pass, each a row
 * behind the step before, so that a row takes its steps while it is in cache. Long rows are cut into tiles, which lean
 * to the left for the same reason.
 */
final class Strip {
    /** The rows that a level takes in one turn. */
    private static final int ROWS_PER_TURN = 8;

    /** Long rows take shorter turns, or the next level would no longer find them in cache. */
    private static final int NODES_PER_TURN = 4096;

    final Band owned;
    final Band held;
    final Stepper stepper;

    private final int width;
    private final boolean isPeriodic;
    private final int leanOfTiles;

    // Those of the block in hand.
    private int tileWidth;
    private int tiles;
    private int lean;
    private int rowsPerTurn;

    /** Allocates the strip and sets it to time zero. Call it on the thread that will advance it. */
    Strip(Layout layout, PaperLattice lattice, Tuning tuning, LoopCache loops, ProbeNodes probes, Band owned) {
        this.owned = owned;
        Band wide = owned.widened(tuning.depth());
        held = layout.grid().isPeriodic(1)
                ? wide
                : new Band(Math.max(0, wide.from()), Math.min(layout.height(), wide.to()));
        stepper = new Stepper(layout, lattice, loops, probes, tuning.depth(), held, owned);
        width = layout.width();
        isPeriodic = layout.grid().isPeriodic(0);
        leanOfTiles = leanOf(lattice);
    }

    /** Returns the columns by which a tile moves left per level. One would do, but this keeps whole vectors. */
    static int leanOf(PaperLattice lattice) {
        return Values.perCacheLine(lattice.precision());
    }

    LiveRow row(int y) {
        return stepper.rows[y - held.from()];
    }

    FieldRow read(int y, long step, FieldRow fields) {
        return stepper.read(row(y), step, fields);
    }

    void advance(Block block, int columns) {
        tileWidth = columns;
        tiles = (width + tileWidth - 1) / tileWidth;
        lean = tiles > 1 ? leanOfTiles : 0;
        rowsPerTurn = Math.max(1, Math.min(ROWS_PER_TURN, NODES_PER_TURN / tileWidth));
        stepper.prepare(block);
        int steps = block.steps();
        for (int tile = 0; tile < tiles; tile++) {
            for (int front = firstNeeded(steps); front < endOfNeeded(steps) + steps; front += rowsPerTurn) {
                for (int level = 0; level < steps; level++) {
                    takeTurn(block, tile, level, front - level);
                }
            }
        }
    }

    /**
     * Across a periodic seam, the first columns depend on the last ones. So the first tile cedes columns with each level,
     * and the last tile takes them over.
     */
    private void takeTurn(Block block, int tile, int level, int firstRow) {
        boolean isLast = tile == tiles - 1;
        int ceded = isPeriodic ? level * lean : 0;
        int from = Math.max(ceded, tile * tileWidth - level * lean);
        int to = isLast ? width : (tile + 1) * tileWidth - level * lean;
        int stepsLeft = block.steps() - level;
        int end = Math.min(firstRow + rowsPerTurn, endOfNeeded(stepsLeft));
        for (int y = Math.max(firstRow, firstNeeded(stepsLeft)); y < end && from < to; y++) {
            LiveRow row = row(y);
            stepper.step(row, block, level, from, to);
            if (isLast && ceded > 0) {
                stepper.step(row, block, level, 0, ceded);
                stepper.link(row, block.step(level), 0, ceded);
            }
            stepper.link(row, block.step(level), Math.max(from - 1, ceded), isLast ? width : to - 1);
        }
    }

    /** A ghost is worked on only while its result can still reach an owned row. */
    private int firstNeeded(int stepsLeft) {
        return Math.max(held.from(), owned.from() - stepsLeft);
    }

    private int endOfNeeded(int stepsLeft) {
        return Math.min(held.to(), owned.to() + stepsLeft);
    }
}
