package org.piola.kernel.internal.sweep;

import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.step.Block;
import org.piola.kernel.internal.step.LiveRow;
import org.piola.kernel.internal.step.Stepper;
import org.piola.kernel.internal.store.Handover;
import org.piola.kernel.internal.store.Patch;
import org.piola.kernel.internal.store.Tiles;

/**
 * Takes all the steps of a block in one pass over a strip. Each phase runs one layer behind the phase before it, so a layer
 * takes its steps while it is in cache. Large layers are cut into {@link Tiles}, which lean for the same reason.
 */
final class Wavefront {
    /** The rows that a level takes in one turn. What its phases hand on then stays in the nearest caches. */
    private static final int ROWS_PER_TURN = 8;

    /** Long rows take shorter turns, or the next level would no longer find them in cache. */
    private static final int NODES_PER_TURN = 4096;

    private final Stepper stepper;
    private final ColumnTiles columns;
    private final Tiles tiles;
    private final LiveRow[] rows;
    private final Range inLayer;
    private final Range layers;
    private final int reach;
    private final int lag;
    private final int layersPerTurn;

    /** The indices of a strip along one axis, from 0 to a count, and those among them that it owns. */
    private record Range(int count, int firstOwned, int endOfOwned) {
        /** A ghost is worked on only while its result can still reach an owned row. */
        int first(int reachLeft) {
            return Math.max(0, firstOwned - reachLeft);
        }

        int end(int reachLeft) {
            return Math.min(count, endOfOwned + reachLeft);
        }

        boolean needs(int index, int reachLeft) {
            return index >= first(reachLeft) && index < end(reachLeft);
        }
    }

    Wavefront(Lattice lattice, Tiles tiles, Stepper stepper, Handover handover, Patch held, Patch owned) {
        this.stepper = stepper;
        this.tiles = tiles;
        columns = new ColumnTiles(lattice, tiles.columns(), stepper, handover);
        rows = stepper.rows().toArray(LiveRow[]::new);
        inLayer = new Range(held.rowsPerLayer(), owned.fromRow() - held.fromRow(), owned.toRow() - held.fromRow());
        layers = new Range(held.layers(), owned.fromLayer() - held.fromLayer(), owned.toLayer() - held.fromLayer());
        reach = lattice.reach();
        lag = reach - 1;
        int rowsPerTurn = Math.min(ROWS_PER_TURN, NODES_PER_TURN / tiles.columns());
        layersPerTurn = Math.max(1, rowsPerTurn / Math.min(tiles.rows(), held.rowsPerLayer()));
    }

    void sweep(Block block) {
        int steps = block.steps();
        int end = layers.end(steps * reach) + steps * reach;
        for (int columnTile = 0; columnTile < columns.count(); columnTile++) {
            for (int rowTile = 0; rowTile < tiles.perLayer(inLayer.count, steps); rowTile++) {
                for (int front = layers.first(steps * reach); front < end; front += layersPerTurn) {
                    for (int level = 0; level < steps; level++) {
                        takeTurn(block, columnTile, rowTile, level, front - level * reach);
                    }
                }
            }
        }
    }

    /** Measures the owned rows at the block's first level, and takes no step. */
    void measure(Block block) {
        for (int tile = 0; tile < tiles.perLayer(inLayer.count, 1); tile++) {
            int end = Math.min(inLayer.count, tiles.firstRow(tile + 1, 0));
            for (int layer = layers.first(lag); layer < layers.endOfOwned + lag; layer++) {
                for (int row = tiles.firstRow(tile, 0); row < end + lag; row++) {
                    if (lag > 0 && isNeeded(row, layer, lag)) {
                        columns.handOverWhole(at(row, layer), block);
                    }
                    if (row < end && isNeeded(row, layer - lag, 0)) {
                        stepper.measure(at(row, layer - lag), block);
                    }
                }
            }
        }
    }

    /** The first phase also takes the row after the tile's last, which has yet to collide and will take it again. */
    private void takeTurn(Block block, int columnTile, int rowTile, int level, int firstLayer) {
        int reachLeft = (block.steps() - level) * reach;
        int first = Math.max(0, tiles.firstRow(rowTile, level));
        int end = Math.min(inLayer.count, tiles.firstRow(rowTile + 1, level));
        if (first >= end || !columns.select(columnTile, level)) {
            return;
        }
        for (int layer = firstLayer; layer < firstLayer + layersPerTurn; layer++) {
            for (int row = first; row < end + lag; row++) {
                if (lag > 0 && isNeeded(row, layer, reachLeft)) {
                    columns.handOver(at(row, layer), block);
                }
                if (row < end && isNeeded(row, layer - lag, reachLeft - lag)) {
                    columns.step(at(row, layer - lag), block);
                }
            }
        }
    }

    private boolean isNeeded(int row, int layer, int reachLeft) {
        return inLayer.needs(row, reachLeft) && layers.needs(layer, reachLeft);
    }

    private LiveRow at(int row, int layer) {
        return rows[row + inLayer.count * layer];
    }
}
