package org.piola.kernel.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.RowPlan;

/** The work in one layer, which never changes. Its chunks are listed by kind, so that each loop runs over many at once. */
public final class LayerPlan {
    public final Slots slots;

    /** A line for each time that a chunk is listed. See {@link SolidStreams}. */
    public final int[] table;

    /** The tables of the chunks that have any. */
    public final Values tables;

    /** Each chunk once for each of its materials. Plain ones count as fitted here, and share one table. */
    public final Cells[] matter;

    /** Each chunk with a solid cell once, as plain or fitted. The material means nothing here. */
    public final Cells[] shapes;

    /** The chunks with several materials or none, whose work starts at zero. */
    public final Cells blanks;

    public final Faces[] faces;

    /** The solid cells, in order. */
    public final Run[] runs;

    /** Those faces in its slots that have a boundary, or that obstacles can touch, in the order of the slots. */
    public final List<ExposedFace> exposed;

    /** Some lines of the table, as the nodes {@code from <= x < to} of a loop. */
    public record Cells(int material, Form form, int from, int to) {}

    /** The same for faces. See {@link Masses}. */
    public record Faces(boolean inLayer, int from, int to) {}

    /** A span, with its first slot and the number of its row in the grid. */
    public record Run(int slot, int row, RowPlan.Span span) {
        public int length() {
            return span.to() - span.from();
        }
    }

    LayerPlan(Slots slots, ChunkTables chunks, List<Run> runs, List<ExposedFace> exposed, @Nullable LayerPlan before) {
        this.slots = slots;
        this.runs = runs.toArray(Run[]::new);
        this.exposed = exposed;
        matter = chunks.matter.toArray(Cells[]::new);
        shapes = chunks.shapes.toArray(Cells[]::new);
        blanks = chunks.blanks;
        faces = chunks.faces.toArray(Faces[]::new);
        // The layers of a box or a prism are alike, and then share one copy, which stays in cache.
        int[] lines = chunks.lines();
        Values values = chunks.tables();
        table = before != null && Arrays.equals(before.table, lines) ? before.table : lines;
        tables = before != null && before.tables.isSameAs(values) ? before.tables : values;
    }

    /** Returns, among the nodes {@code from <= x < to} of one list, the first whose chunk has a slot or lies after it. */
    public int firstFrom(int from, int to, int slot, int chunk) {
        // Every tile asks this, and a search that takes a lambda could allocate.
        int low = from / chunk;
        for (int high = to / chunk; low < high; ) {
            int line = (low + high) >>> 1;
            if (table[line * SolidStreams.COLUMNS] + chunk > slot) {
                high = line;
            } else {
                low = line + 1;
            }
        }
        return low * chunk;
    }

    /** Returns the node that a slot has in one list, or -1 if its chunk is not there. */
    public int nodeOf(int from, int to, int slot, int chunk) {
        int node = firstFrom(from, to, slot, chunk) + slot % chunk;
        return node < to && slotOf(node, chunk) == slot ? node : -1;
    }

    private int slotOf(int node, int chunk) {
        return node % chunk + table[node / chunk * SolidStreams.COLUMNS];
    }
}
