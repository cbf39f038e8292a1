package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.runtime.Strips;

/** Hands out the rows as users see them: along x, with y changing faster than z, however they are stored. */
final class ShownRows {
    private final Layout layout;
    private final RowOrder shown;
    private final Nodes nodes;
    private final int height;

    ShownRows(Layout layout) {
        this.layout = layout;
        shown = RowOrder.shown(layout.grid());
        nodes = new Nodes(shown);
        height = layout.grid().cells(1);
    }

    int count() {
        return shown.rows();
    }

    /** Returns how many of them must be read together. Rows that are stored along y are turned a plane at a time. */
    int group() {
        return isTurned() ? height : 1;
    }

    /** Returns the stored rows that are read for some shown ones, in the order of reading. */
    int[] storedFor(int from, int to) {
        if (!isTurned()) {
            return IntStream.range(from, to).map(row -> stored(0, row)).toArray();
        }
        return IntStream.range(from / height, from < to ? (to - 1) / height + 1 : 0)
                .flatMap(z -> IntStream.range(0, shown.width()).map(x -> stored(x, z * height)))
                .toArray();
    }

    /** Shows those of the rows {@code from <= row < to} that pass a test. The source gives a stored row by its number. */
    void forEach(int from, int to, IntPredicate wanted, IntFunction<FieldRow> source, Consumer<Row> visitor) {
        Turned turned = isTurned() && from < to ? new Turned() : null;
        for (int row = from; row < to; row++) {
            if (wanted.test(row)) {
                visitor.accept(turned == null ? view(source.apply(stored(0, row))) : turned.view(row, source));
            }
        }
    }

    <T> List<T> map(Strips strips, long step, FieldRow fields, Function<Row, T> function) {
        if (isTurned()) {
            List<T> results = new ArrayList<>();
            forEach(
                    0,
                    count(),
                    row -> true,
                    row -> strips.read(row, step, fields),
                    row -> results.add(function.apply(row)));
            return Collections.unmodifiableList(results);
        }
        List<T> results = strips.mapRows(step, read -> function.apply(view(read)));
        return IntStream.range(0, results.size())
                .mapToObj(row -> results.get(stored(0, row)))
                .toList();
    }

    private boolean isTurned() {
        return layout.order().along() != 0;
    }

    private int stored(int x, int shownRow) {
        return layout.order().row(shown.place(x, shownRow));
    }

    private Row view(FieldRow fields) {
        return new RowView(
                nodes,
                shown.row(layout.order().place(0, fields.index())),
                fields.planes(),
                fields.materials().clone(),
                fields.fills().clone());
    }

    /** One plane of constant z, gathered from rows that run along y. */
    private final class Turned {
        private final double[][][] planes =
                new double[height][new FieldPlanes(layout.dimensions()).count()][shown.width()];
        private final int[][] materials = new int[height][shown.width()];
        private final double[][] fills = new double[height][shown.width()];
        private int z = -1;

        Row view(int row, IntFunction<FieldRow> source) {
            if (row / height != z) {
                z = row / height;
                IntStream.range(0, shown.width()).forEach(x -> take(x, source.apply(stored(x, row))));
            }
            return new RowView(nodes, row, planes[row % height], materials[row % height], fills[row % height]);
        }

        private void take(int x, FieldRow fields) {
            double[][] values = fields.planes();
            for (int y = 0; y < height; y++) {
                materials[y][x] = fields.materials()[y];
                fills[y][x] = fields.fills()[y];
                for (int plane = 0; plane < values.length; plane++) {
                    planes[y][plane][x] = values[plane][y];
                }
            }
        }
    }
}
