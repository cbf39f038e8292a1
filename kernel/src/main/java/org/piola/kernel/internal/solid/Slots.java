package org.piola.kernel.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;

/**
 * Where the cells of one layer are stored. Each row is cut into chunks at multiples of their length, and only those that hold
 * a face of the solid are kept, side by side. So the slot before a solid cell's is always its neighbour's, or an empty one.
 * The first chunk is never written, and stands for every one that is not kept.
 */
public final class Slots {
    private final int chunk;
    private final int rows;
    private final boolean wrapsRows;

    /** By row, the number of its first chunk; and by chunk, its first column. */
    private final int[] rowStarts;

    private final int[] columns;

    /** For each run of slots with a face: its first slot, and its length. */
    private final int[] faceRuns;

    /** For each row that is solid at a periodic seam: the slots of its columns -1, 0, width - 1 and width. */
    private final int[] seams;

    Slots(Layout layout, int layer, int chunk) {
        this.chunk = chunk;
        RowOrder order = layout.order();
        int width = order.width();
        boolean wrapsColumns = layout.grid().isPeriodic(order.along());
        wrapsRows = layout.grid().isPeriodic(order.across());
        rows = order.rowsPerLayer() + (order.dimensions() == 2 || wrapsRows ? 0 : 1);
        rowStarts = new int[rows + 1];
        IntArrayList kept = new IntArrayList(16, Integer.MIN_VALUE);
        kept.addInt(0);
        List<BitSet> faces = new ArrayList<>();
        BitSet seamed = new BitSet();
        for (int row = 0; row < rows; row++) {
            BitSet needed = new BitSet();
            mark(layout, row, layer, 1, needed);
            seamed.set(row, wrapsColumns && needed.get(width));
            mark(layout, row, layer - 1, 0, needed);
            if (order.dimensions() > 2) {
                mark(layout, row - 1, layer, 0, needed);
            }
            needed.set(0, needed.get(0) || seamed.get(row));
            rowStarts[row] = kept.size();
            if (wrapsColumns && !needed.get(0, chunk).isEmpty()) {
                kept.addInt(-chunk);
            }
            for (int x = needed.nextSetBit(0); x >= 0; x = needed.nextSetBit((x & -chunk) + chunk)) {
                kept.addInt(x & -chunk);
            }
            needed.set(width, needed.get(width) && !wrapsColumns);
            faces.add(needed);
        }
        rowStarts[rows] = kept.size();
        columns = kept.toIntArray();
        faceRuns = IntStream.range(0, rows)
                .flatMap(row -> runs(row, faces.get(row)))
                .toArray();
        seams = seamed.stream()
                .flatMap(row -> IntStream.of(-1, 0, width - 1, width).map(x -> of(row, x)))
                .toArray();
    }

    /** The last slot may be read as a neighbour, so one more chunk follows it. */
    public int count() {
        return (columns.length + 1) * chunk;
    }

    /** Returns the slot of a cell, whose row may lie past a periodic side. */
    public int of(int row, int x) {
        int own = wrapsRows ? Math.floorMod(row, rows) : row;
        int found = own < 0 || own >= rows
                ? 0
                : Arrays.binarySearch(columns, rowStarts[own], rowStarts[own + 1], x & -chunk);
        return Math.max(0, found) * chunk + (x & (chunk - 1));
    }

    /** Unless they are periodic, the rows of a layer in space end with one that holds only the far faces of the last. */
    int rows() {
        return rows;
    }

    /** Past the last row, this is where that ends. */
    public int firstSlot(int row) {
        return rowStarts[Math.min(row, rows)] * chunk;
    }

    int column(int slot) {
        return columns[slot / chunk] + slot % chunk;
    }

    int[] faceRuns() {
        return faceRuns;
    }

    /** Shows the last cell of each periodic row to its first, in one plane and in the slots {@code from <= slot < to}. */
    public void wrapLast(Values values, int start, int from, int to) {
        for (int i = 0; i < seams.length && seams[i] < to; i += 4) {
            if (seams[i] >= from) {
                values.set(start + seams[i], values.get(start + seams[i + 2]));
            }
        }
    }

    /** Shows the first cell of each periodic row to its last. */
    public void wrapFirst(Values values, int start, int from, int to) {
        for (int i = 0; i < seams.length && seams[i] < to; i += 4) {
            if (seams[i] >= from) {
                values.set(start + seams[i + 3], values.get(start + seams[i + 1]));
            }
        }
    }

    public boolean hasSeams() {
        return seams.length > 0;
    }

    /** Returns the spans of a row, which may lie outside the grid. */
    static List<RowPlan.Span> spans(Layout layout, int row, int layer) {
        int index = layout.order().row(row, layer);
        return index < 0 ? List.of() : layout.row(index).spans();
    }

    private static void mark(Layout layout, int row, int layer, int beyond, BitSet columns) {
        spans(layout, row, layer).forEach(span -> columns.set(span.from(), span.to() + beyond));
    }

    private IntStream runs(int row, BitSet set) {
        return IntStream.iterate(set.nextSetBit(0), x -> x >= 0, x -> set.nextSetBit(set.nextClearBit(x)))
                .flatMap(x -> IntStream.of(of(row, x), set.nextClearBit(x) - x));
    }
}
