package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.RowOrder;

/**
 * The rows that one sweep through the layers works on. A large layer's work would not stay in cache until the next layer needs
 * it, so a step then takes several sweeps. Each strains one row more than it moves, and leaves the work of its last two rows to
 * the next. Where rows are periodic, the first sweep also pulls the very last row, and leaves that to the last sweep.
 *
 * @param taken the rows whose work the sweep before has left
 * @param left those whose work it leaves to the next
 * @param seam the last row, if rows are periodic and this is the first or the last of several sweeps
 */
record Tile(
        List<Rows> strained,
        List<Rows> pulled,
        Rows moved,
        @Nullable Rows taken,
        @Nullable Rows left,
        @Nullable Rows seam) {
    /** An end beyond any layer's rows. */
    private static final int END = Integer.MAX_VALUE;

    static final Rows ALL = new Rows(0, END);
    static final Tile WHOLE = new Tile(List.of(ALL), List.of(ALL), ALL, null, null, null);

    /** The rows {@code from <= row < to} of a layer. */
    record Rows(int from, int to) {}

    /** Cuts layers into nearly equal tiles, of at most some rows but at least two. */
    static List<Tile> of(RowOrder order, int mostRows) {
        int rows = order.rowsPerLayer();
        int count = Math.min((rows - 1) / mostRows + 1, rows / 2);
        if (count < 2) {
            return List.of(WHOLE);
        }
        boolean wraps = order.grid().isPeriodic(order.across());
        return IntStream.range(0, count)
                .mapToObj(i -> of(
                        (int) ((long) rows * i / count),
                        i == count - 1 ? END : (int) (rows * (i + 1L) / count),
                        wraps && (i == 0 || i == count - 1) ? new Rows(rows - 1, rows) : null))
                .toList();
    }

    private static Tile of(int from, int to, @Nullable Rows seam) {
        Rows moved = new Rows(from, to);
        Rows taken = from == 0 ? null : new Rows(from - 1, from + 1);
        if (to == END) {
            int end = seam == null ? END : seam.from;
            return new Tile(List.of(new Rows(from + 1, end)), List.of(new Rows(from, end)), moved, taken, null, seam);
        }
        Rows strained = new Rows(from == 0 ? 0 : from + 1, to + 1);
        return new Tile(
                seam == null ? List.of(strained) : List.of(strained, new Rows(seam.from - 1, seam.to)),
                seam == null ? List.of(moved) : List.of(moved, seam),
                moved,
                taken,
                new Rows(to - 1, to + 1),
                seam);
    }

    boolean isFirst() {
        return taken == null;
    }

    boolean isLast() {
        return left == null;
    }
}
