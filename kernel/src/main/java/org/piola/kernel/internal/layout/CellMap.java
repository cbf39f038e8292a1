package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/** The material of every cell, held as runs along each row. A row is worked out when it is first asked for, from any thread. */
public final class CellMap {
    public static final int EMPTY = -1;

    /** Kept for as long as their model is. */
    private static final Map<Model, Shapes> SHAPES = Collections.synchronizedMap(new WeakHashMap<>());

    /** The regions of the materials and the rigid bodies, in the order in which they cover each other, and their labels. */
    private record Shapes(RegionIndex parts, List<Integer> labels, RegionIndex holes) {
        static Shapes of(Model model) {
            List<Integer> labels = IntStream.range(0, model.materials().size())
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            for (int index = 0; index < model.boundaries().size(); index++) {
                Boundary boundary = model.boundaries().get(index);
                if (boundary.filling().isPresent()) {
                    int next = labels.indexOf(boundary.coveredMaterials());
                    labels.add(next < 0 ? labels.size() : next, labelOf(index));
                }
            }
            List<Region> regions = labels.stream()
                    .map(label -> label > EMPTY
                            ? model.regionOf(label)
                            : model.boundaries().get(labelOf(label)).filling().orElseThrow())
                    .toList();
            return new Shapes(
                    new RegionIndex(model.grid(), regions), labels, new RegionIndex(model.grid(), model.holes()));
        }
    }

    private final Model model;
    private final Nodes nodes;
    private final RowOrder order;
    private final AtomicReferenceArray<@Nullable Runs> rows;

    /** One row: where each run ends, its material, and the holes that removed something. */
    private static final class Runs {
        final int[] ends;
        final int[] materials;
        final int[] holesUsed;

        Runs(int[] cells, int[] holesUsed) {
            int count = 1;
            for (int x = 1; x < cells.length; x++) {
                count += cells[x] != cells[x - 1] ? 1 : 0;
            }
            ends = new int[count];
            materials = new int[count];
            for (int x = 0, run = 0; x < cells.length; x++) {
                run += x > 0 && cells[x] != cells[x - 1] ? 1 : 0;
                ends[run] = x + 1;
                materials[run] = cells[x];
            }
            this.holesUsed = holesUsed;
        }

        int holding(int column) {
            int found = Arrays.binarySearch(ends, column);
            return found >= 0 ? found + 1 : -found - 1;
        }
    }

    public CellMap(Model model, Nodes nodes) {
        this.model = model;
        this.nodes = nodes;
        order = nodes.order();
        rows = new AtomicReferenceArray<>(order.rows());
    }

    private Runs runsOf(int row) {
        Runs runs = rows.get(row);
        if (runs == null) {
            BitSet holesUsed = new BitSet();
            int[] cells = paint(model, nodes.row(row), holesUsed);
            runs = new Runs(cells, holesUsed.stream().toArray());
            rows.set(row, runs);
        }
        return runs;
    }

    /** Returns the material that the model's regions put at each point, whatever the cells. */
    public static int[] paint(Model model, Points points, BitSet holesUsed) {
        int[] materials = label(model, points, holesUsed);
        for (int i = 0; i < materials.length; i++) {
            materials[i] = Math.max(EMPTY, materials[i]);
        }
        return materials;
    }

    /** Turns the index of a boundary that fills a region into its label, and back. */
    public static int labelOf(int boundary) {
        return EMPTY - 1 - boundary;
    }

    /** Does what {@link #paint} does, but gives a point in a rigid body that body's {@link #labelOf label}. */
    public static int[] label(Model model, Points points, BitSet holesUsed) {
        int[] materials = new int[points.count()];
        Arrays.fill(materials, EMPTY);
        Shapes shapes = SHAPES.computeIfAbsent(model, Shapes::of);
        shapes.parts.visit(points, (part, point) -> materials[point] = shapes.labels.get(part));
        if (!model.holes().isEmpty()) {
            int[] unholed = materials.clone();
            shapes.holes.visit(points, (hole, point) -> {
                if (unholed[point] != EMPTY) {
                    materials[point] = EMPTY;
                    holesUsed.set(hole);
                }
            });
        }
        return materials;
    }

    /** Returns the node of the grid that a solid one is an image of. */
    Place wrap(Place node) {
        return node.with(axis -> order.wrap(axis, (int) node.get(axis)));
    }

    public Stencil.Entry entry(Place node, double weight, double stressWeight) {
        return new Stencil.Entry(order.column(wrap(node)), order.row(node), weight, stressWeight, node);
    }

    public boolean isInGrid(Place node) {
        return order.row(node) >= 0 && order.wrap(order.along(), order.column(node)) >= 0;
    }

    boolean isOnBox(RowPlan.Face face, int row) {
        return order.isAlongRows(face.direction())
                ? order.wrap(order.along(), face.x() + face.direction().sign()) < 0
                : order.rowBeyond(row, face.direction()) < 0;
    }

    /** Returns the material of the cell at a node, which may lie past an edge of the grid. */
    public int at(Place node) {
        return at(order.column(node), order.row(node));
    }

    /** Returns the material of a cell, which may lie past an end of its row. Row -1 is outside the grid. */
    public int at(int x, int row) {
        int column = order.wrap(order.along(), x);
        if (column < 0 || row < 0) {
            return EMPTY;
        }
        Runs runs = runsOf(row);
        return runs.materials[runs.holding(column)];
    }

    /** Returns the first column after a given one at which a row's material may change. */
    public int endOfRun(int x, int row) {
        if (x < 0 || x >= order.width()) {
            return x + 1;
        } else if (row < 0) {
            return order.width();
        }
        Runs runs = runsOf(row);
        return runs.ends[runs.holding(x)];
    }

    /** Returns the materials of the cells that lie next to those of a row, in a direction. */
    public int[] beyond(int row, Direction direction) {
        int[] cells = row(order.rowBeyond(row, direction));
        if (order.isAlongRows(direction)) {
            boolean forwards = direction.sign() > 0;
            System.arraycopy(cells, forwards ? 1 : 0, cells, forwards ? 0 : 1, cells.length - 1);
            cells[forwards ? cells.length - 1 : 0] = at(forwards ? cells.length : -1, row);
        }
        return cells;
    }

    /** Returns the materials of a row. Row -1 is outside the grid. */
    public int[] row(int row) {
        int[] cells = new int[order.width()];
        if (row < 0) {
            Arrays.fill(cells, EMPTY);
            return cells;
        }
        Runs runs = runsOf(row);
        for (int run = 0; run < runs.ends.length; run++) {
            Arrays.fill(cells, run == 0 ? 0 : runs.ends[run - 1], runs.ends[run], runs.materials[run]);
        }
        return cells;
    }

    /** Returns the holes that remove a cell from a row. */
    IntStream holesIn(int row) {
        return Arrays.stream(runsOf(row).holesUsed);
    }
}
