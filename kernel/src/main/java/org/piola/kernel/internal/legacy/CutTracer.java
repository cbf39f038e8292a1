package org.piola.kernel.internal.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.model.Model;

/**
 * Finds where the true edge crosses cells. Regions only answer "inside or not", so each cell is sampled on a small
 * lattice, and the edge is found by bisection between the samples that differ.
 */
final class CutTracer {
    private static final int BISECTIONS = 16;

    /** In cells. The outer samples lie just inside, so that an edge along a line of the grid cuts no cell. */
    private static final double INSET = 1e-6;

    private final Model model;
    private final RowOrder order;
    private final SampledCell.Pattern pattern;

    /** A line from a sample of a cell to the next along an axis, which narrows to the place where it meets the edge. */
    private static final class Crossing {
        final SampledCell cell;
        final int sample;
        final int axis;
        double fraction = 0.5;

        Crossing(SampledCell cell, int sample, int axis) {
            this.cell = cell;
            this.sample = sample;
            this.axis = axis;
        }
    }

    CutTracer(Model model, RowOrder order) {
        this.model = model;
        this.order = order;
        pattern = SampledCell.Pattern.of(order.dimensions());
    }

    /** Returns, by column, those of some cells of a row that are partly inside. Their pieces have no boundary yet. */
    Map<Integer, Cut> trace(int row, int[] columns) {
        int perCell = pattern.count();
        List<Place> nodes =
                Arrays.stream(columns).mapToObj(x -> order.place(x, row)).toList();
        int[] materials = materials(
                columns.length * perCell,
                (i, axis) -> inset(nodes.get(i / perCell), axis, pattern.offset(i % perCell, axis)));
        List<SampledCell> cells = new ArrayList<>();
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            if (isMixed(materials, i * perCell)) {
                SampledCell cell = new SampledCell(
                        nodes.get(i), pattern, Arrays.copyOfRange(materials, i * perCell, (i + 1) * perCell));
                cells.add(cell);
                addCrossings(cell, crossings);
            }
        }
        bisect(crossings);
        crossings.forEach(crossing -> crossing.cell.cross(crossing.sample, crossing.axis, crossing.fraction));
        Map<Integer, Cut> cuts = new TreeMap<>();
        cells.forEach(cell -> cuts.put(order.column(cell.node), cell.measure()));
        return cuts;
    }

    private boolean isMixed(int[] materials, int first) {
        for (int i = first + 1; i < first + pattern.count(); i++) {
            if ((materials[i] == CellMap.EMPTY) != (materials[first] == CellMap.EMPTY)) {
                return true;
            }
        }
        return false;
    }

    private void addCrossings(SampledCell cell, List<Crossing> crossings) {
        for (int sample = 0; sample < pattern.count(); sample++) {
            for (int axis = 0; axis < order.dimensions(); axis++) {
                if (cell.isCrossed(sample, axis)) {
                    crossings.add(new Crossing(cell, sample, axis));
                }
            }
        }
    }

    private void bisect(List<Crossing> crossings) {
        for (int pass = 0; pass < BISECTIONS && !crossings.isEmpty(); pass++) {
            int[] found = materials(crossings.size(), (i, axis) -> {
                Crossing crossing = crossings.get(i);
                double along = axis == crossing.axis ? crossing.fraction * pattern.gap() : 0;
                return inset(crossing.cell.node, axis, pattern.offset(crossing.sample, axis) + along);
            });
            for (int i = 0; i < found.length; i++) {
                Crossing crossing = crossings.get(i);
                boolean beforeEdge = (found[i] != CellMap.EMPTY) == crossing.cell.isInside(crossing.sample);
                crossing.fraction += Math.scalb(beforeEdge ? 0.25 : -0.25, -pass);
            }
        }
    }

    private static double inset(Place node, int axis, double offset) {
        return node.get(axis) + (1 - 2 * INSET) * offset;
    }

    /** Gives one index of each of some places. */
    private interface Places {
        double get(int place, int axis);
    }

    private int[] materials(int count, Places places) {
        double[][] coordinates = new double[order.dimensions()][count];
        for (int axis = 0; axis < coordinates.length; axis++) {
            for (int i = 0; i < count; i++) {
                coordinates[axis][i] = model.grid().coordinate(axis, places.get(i, axis));
            }
        }
        return CellMap.paint(model, Points.of(coordinates), new BitSet());
    }
}
