package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.solid.Slots;

/** Keeps the work that one {@link Tile} of a layer leaves to another. The layer must be in hand. */
final class Handover {
    private final Slots slots;
    private final int planes;
    private final Values border;
    private final Values seam;

    Handover(Bench bench, Slots slots, List<Tile> tiles) {
        this.slots = slots;
        planes = bench.planes.inWork();
        border = Values.of(bench.solid.precision(), planes * mostSlots(tiles, Tile::left));
        seam = Values.of(bench.solid.precision(), planes * mostSlots(tiles, Tile::seam));
    }

    /** Keeps the planes {@code from <= plane < to} of the rows that later tiles need. */
    void leave(Bench bench, Tile tile, int from, int to) {
        copy(bench, tile.left(), border, from, to, true);
        copy(bench, tile.isFirst() ? tile.seam() : null, seam, from, to, true);
    }

    /** Puts back what earlier tiles have left. */
    void take(Bench bench, Tile tile) {
        copy(bench, tile.taken(), border, 0, planes, false);
        copy(bench, tile.isLast() ? tile.seam() : null, seam, 0, planes, false);
    }

    private void copy(Bench bench, Tile.@Nullable Rows rows, Values kept, int from, int to, boolean isLeaving) {
        if (rows == null) {
            return;
        }
        int count = count(rows);
        for (int plane = from; plane < to; plane++) {
            int start = bench.start(plane) + slots.firstSlot(rows.from());
            if (isLeaving) {
                bench.work().copyTo(start, kept, plane * count, count);
            } else {
                kept.copyTo(plane * count, bench.work(), start, count);
            }
        }
    }

    private int mostSlots(List<Tile> tiles, Function<Tile, Tile.@Nullable Rows> which) {
        return tiles.stream().mapToInt(tile -> count(which.apply(tile))).max().orElseThrow();
    }

    private int count(Tile.@Nullable Rows rows) {
        return rows == null ? 0 : slots.firstSlot(rows.to()) - slots.firstSlot(rows.from());
    }
}
