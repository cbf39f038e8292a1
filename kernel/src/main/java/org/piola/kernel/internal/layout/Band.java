package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;

/** The layers {@code from <= y < to}. With ghosts, they may run past the ends of the grid. */
public record Band(int from, int to) implements Serializable {
    /** What a face or a bond, and the start of a span, cost in nodes. */
    static final int FACE_COST = 10;

    private static final int SPAN_COST = 32;

    public static Band whole(Grid grid) {
        return new Band(0, RowOrder.of(grid).layers());
    }

    public int count() {
        return to - from;
    }

    public boolean contains(int y) {
        return y >= from && y < to;
    }

    public Band widened(int layers) {
        return new Band(from - layers, to + layers);
    }

    /** Returns the numbers of its rows in the grid, in order, each once. */
    public int[] rows(RowOrder order) {
        return IntStream.range(from, to)
                .map(layer -> order.row(0, layer))
                .filter(first -> first >= 0)
                .sorted()
                .distinct()
                .flatMap(first -> IntStream.range(first, first + order.rowsPerLayer()))
                .toArray();
    }

    /** Cuts these layers into bands with about equal work, each of at least one layer. */
    public List<Band> split(Layout layout, int parts) {
        int rows = layout.order().rowsPerLayer();
        return split(
                layer -> IntStream.range(layer * rows, (layer + 1) * rows)
                        .mapToObj(layout::row)
                        .mapToDouble(Band::work)
                        .sum(),
                parts);
    }

    public List<Band> split(IntToDoubleFunction work, int parts) {
        double total = IntStream.range(from, to).mapToDouble(work).sum();
        List<Band> bands = new ArrayList<>();
        double done = 0;
        int y = from;
        for (int part = 1; part < parts; part++) {
            int start = y;
            do {
                done += work.applyAsDouble(y++);
            } while (y < to - (parts - part) && (done + work.applyAsDouble(y) / 2) * parts < total * part);
            bands.add(new Band(start, y));
        }
        bands.add(new Band(y, to));
        return bands;
    }

    private static double work(RowPlan row) {
        double faces = row.faces().size()
                + 2.0 * (row.bondsAcross().size() + row.bondsAlong().size());
        return 1
                + row.solidCells()
                + FACE_COST * faces
                + (double) SPAN_COST * row.spans().size();
    }
}
