package org.piola.kernel.internal.lattice;

import java.util.List;
import org.piola.kernel.geometry.Axis;

/**
 * Takes all the steps of a block in one pass over a strip. Each level runs one row behind the level before it, so a
 * row takes its steps while it is in cache. Long rows are cut into tiles, which lean to the left for the same reason.
 */
final class Wavefront {
    /** The columns by which a tile moves left per level. One would do, but this keeps whole vectors and cache lines. */
    static final int LEAN = 8;

    private final Stepper stepper;
    private final LiveRow[] rows;
    private final int ghostsBelow;
    private final int ghostsAbove;
    private final int width;
    private final int tileWidth;
    private final int tiles;
    private final int lean;
    private final int seamLean;

    Wavefront(Blueprint blueprint, Stepper stepper, List<LiveRow> rows, Band owned) {
        this.stepper = stepper;
        this.rows = rows.toArray(LiveRow[]::new);
        Band held = owned.withGhosts(blueprint.layout.grid(), blueprint.tuning.depth());
        ghostsBelow = owned.from() - held.from();
        ghostsAbove = held.to() - owned.to();
        width = blueprint.layout.width();
        tileWidth = blueprint.tuning.tileWidth();
        tiles = (width + tileWidth - 1) / tileWidth;
        lean = tiles > 1 ? LEAN : 0;
        seamLean = blueprint.layout.grid().isPeriodic(Axis.X) ? lean : 0;
    }

    void sweep(int steps) {
        int first = Math.max(0, ghostsBelow - steps);
        int end = rows.length - Math.max(0, ghostsAbove - steps);
        for (int tile = 0; tile < tiles; tile++) {
            for (int front = first; front < end + steps - 1; front++) {
                for (int level = 0; level < steps; level++) {
                    if (isNeeded(front - level, steps - level)) {
                        step(rows[front - level], tile, level);
                    }
                }
            }
        }
    }

    /** A ghost row is stepped only while its result can still reach an owned row. */
    private boolean isNeeded(int row, int stepsLeft) {
        return row >= Math.max(0, ghostsBelow - stepsLeft) && row < rows.length - Math.max(0, ghostsAbove - stepsLeft);
    }

    /**
     * Across a periodic seam, the first columns depend on the last ones. So the first tile gives up columns with each
     * level, and the last tile takes them over, with the link that joins them to the rest.
     */
    private void step(LiveRow row, int tile, int level) {
        int ceded = level * seamLean;
        boolean last = tile == tiles - 1;
        int from = Math.max(ceded, tile * tileWidth - level * lean);
        int to = last ? width : (tile + 1) * tileWidth - level * lean;
        if (from >= to) {
            return;
        }
        stepper.step(row, level, from, to);
        if (last && ceded > 0) {
            stepper.step(row, level, 0, ceded);
            stepper.link(row, level, 0, ceded + 1);
        }
        stepper.link(row, level, Math.max(from, ceded + 1), last ? width + 1 : to);
    }
}
