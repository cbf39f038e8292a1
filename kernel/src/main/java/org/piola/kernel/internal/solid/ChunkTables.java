package org.piola.kernel.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowOrder;

/** Sorts the chunks of one layer by kind, and writes their lines and tables. */
final class ChunkTables {
    final List<LayerPlan.Cells> matter = new ArrayList<>();
    final List<LayerPlan.Cells> shapes = new ArrayList<>();
    final List<LayerPlan.Faces> faces = new ArrayList<>();
    final LayerPlan.Cells blanks;

    private final Solid solid;
    private final Layout layout;
    private final int layer;
    private final int length;
    private final FaceMasses masses;
    private final LayerMasses cells;
    private final Slots above;
    private final double[] plainTable;
    private final double[] plainMasses;
    private final IntArrayList lines = new IntArrayList(64, Integer.MIN_VALUE);
    private final DoubleStream.Builder tables = DoubleStream.builder();
    private int tabled;

    /** Where the tables start that all plain chunks share: that of their shapes, and by material that of their masses. */
    private int plainShapes = -1;

    private final int[] plainFaces;

    private final Map<Form, Map<Integer, List<Entry>>> byMaterial = new TreeMap<>();
    private final Map<Form, List<Entry>> byShape = new TreeMap<>();
    private final Map<Boolean, List<Entry>> byDrag = new TreeMap<>();
    private final List<Entry> blank = new ArrayList<>();

    /** A chunk, and where its tables start. */
    private record Entry(int row, int slot, int shape, int matter) {}

    ChunkTables(Solid solid, Layout layout, int layer, int length, FaceMasses masses, Slots above) {
        this.solid = solid;
        this.layout = layout;
        this.layer = layer;
        this.length = length;
        this.masses = masses;
        this.above = above;
        cells = masses.here();
        int materials = solid.model().materials().size();
        plainTable = Shapes.plainTable(solid, 0);
        plainMasses = IntStream.range(0, materials)
                .mapToDouble(material -> LayerMasses.plainMass(solid, material))
                .toArray();
        plainFaces = new int[materials];
        Arrays.fill(plainFaces, -1);
        for (int row = 0; row < cells.slots.rows(); row++) {
            for (int slot = cells.slots.firstSlot(row); slot < cells.slots.firstSlot(row + 1); slot += length) {
                sortCells(row, slot);
                sortFaces(row, slot);
            }
        }
        byMaterial.forEach(
                (form, lists) -> lists.forEach((material, entries) -> matter.add(list(material, form, entries))));
        byShape.forEach((form, entries) -> shapes.add(list(0, form, entries)));
        blanks = list(0, Form.MIXED, blank);
        byDrag.forEach((inLayer, entries) -> {
            LayerPlan.Cells listed = list(0, Form.FITTED, entries);
            faces.add(new LayerPlan.Faces(inLayer, listed.from(), listed.to()));
        });
    }

    int[] lines() {
        return lines.toIntArray();
    }

    /** Call it once. */
    Values tables() {
        int start = Values.alignedStart(solid.precision());
        Values values = Values.of(solid.precision(), start + tabled);
        values.setAll(tables.build().toArray(), 0, start, tabled);
        return values;
    }

    private void sortCells(int row, int slot) {
        BitSet present = new BitSet();
        boolean isPlain = true;
        for (int own = slot; own < slot + length; own++) {
            if (cells.materials[own] != CellMap.EMPTY) {
                present.set(cells.materials[own]);
            }
            isPlain = isPlain && cells.materials[own] != CellMap.EMPTY && isPlain(row, own);
        }
        if (present.isEmpty()) {
            blank.add(new Entry(row, slot, 0, 0));
            return;
        }
        Form form = present.cardinality() > 1 ? Form.MIXED : Form.FITTED;
        int shape = isPlain && plainShapes >= 0 && !solid.model().isAxisymmetric()
                ? plainShapes
                : append(slot, own -> shapeTable(row, own));
        plainShapes = isPlain ? shape : plainShapes;
        Entry entry = new Entry(row, slot, shape, 0);
        byShape.computeIfAbsent(isPlain ? Form.PLAIN : Form.FITTED, fresh -> new ArrayList<>())
                .add(entry);
        if (form == Form.MIXED) {
            blank.add(entry);
        }
        for (int material = present.nextSetBit(0); material >= 0; material = present.nextSetBit(material + 1)) {
            boolean hasTable = form == Form.MIXED
                    || solid.model().materials().get(material).isGraded();
            byMaterial
                    .computeIfAbsent(form, fresh -> new TreeMap<>())
                    .computeIfAbsent(material, fresh -> new ArrayList<>())
                    .add(new Entry(row, slot, shape, hasTable ? appendMatter(slot, material) : 0));
        }
    }

    private void sortFaces(int row, int slot) {
        int size = solid.dimensions();
        int material = cells.materials[slot];
        boolean isPlain = material != CellMap.EMPTY;
        boolean moves = false;
        boolean drags = false;
        for (int entry = 0; entry < length * size; entry++) {
            double mass = masses.mass(row, slot + entry / size, entry % size);
            isPlain = isPlain && mass == plainMasses[material];
            moves |= mass > 0;
            drags = drags || (cells.hasDrags() && masses.drag(row, slot + entry / size, entry % size) > 0);
        }
        boolean inLayer = drags;
        boolean shares = isPlain && !inLayer;
        if (moves) {
            int table = shares && plainFaces[material] >= 0
                    ? plainFaces[material]
                    : append(slot, own -> massTable(row, own, inLayer));
            if (shares) {
                plainFaces[material] = table;
            }
            byDrag.computeIfAbsent(inLayer, fresh -> new ArrayList<>()).add(new Entry(row, slot, table, 0));
        }
    }

    private boolean isPlain(int row, int slot) {
        return (cells.moved.isEmpty() || !cells.moved.containsKey(slot)) && !hasBorder(row, slot);
    }

    private boolean hasBorder(int row, int slot) {
        for (int side = 0; plainMasses.length > 1 && side < 2 * solid.dimensions(); side++) {
            if (!isHinged(row, slot, Direction.all(solid.dimensions()).get(side))) {
                return true;
            }
        }
        return false;
    }

    /** An empty cell has hinges of no stiffness, so only another material needs marking. */
    private boolean isHinged(int row, int slot, Direction side) {
        RowOrder order = layout.order();
        int beyond = layout.cells()
                .at(cells.slots.column(slot) + side.along(order.along()), order.rowBeyond(order.row(row, layer), side));
        return beyond == CellMap.EMPTY || beyond == cells.materials[slot];
    }

    private double[] shapeTable(int row, int slot) {
        if (cells.materials[slot] == CellMap.EMPTY) {
            return new double[plainTable.length];
        }
        return isPlain(row, slot) && !solid.model().isAxisymmetric()
                ? plainTable
                : Shapes.table(
                        solid,
                        layout.order()
                                .place(cells.slots.column(slot), layout.order().row(row, layer)),
                        cells.moved.getOrDefault(slot, CellShape.plain(solid.dimensions())),
                        cells.moved.containsKey(slot),
                        side -> isHinged(row, slot, side));
    }

    private double[] massTable(int row, int slot, boolean inLayer) {
        int size = solid.dimensions();
        double[] table = new double[(inLayer ? 3 : 2) * size];
        for (int axis = 0; axis < size; axis++) {
            double mass = masses.mass(row, slot, axis);
            table[axis] = mass > 0 ? 1 / mass : 0;
            table[size + axis] = mass;
            if (inLayer) {
                table[2 * size + axis] = masses.drag(row, slot, axis);
            }
        }
        return table;
    }

    /** The law must hold in every cell of the chunk, so those of other materials borrow the values of one of its own. */
    private int appendMatter(int slot, int material) {
        int lender = IntStream.range(slot, slot + length)
                .filter(own -> cells.materials[own] == material)
                .findFirst()
                .orElseThrow();
        int count =
                solid.model().materials().get(material).expressions().profiles().size();
        return append(slot, own -> {
            boolean isOwn = cells.materials[own] == material;
            double[] table = new double[1 + count];
            Arrays.setAll(table, k -> k == 0 ? (isOwn ? 1 : 0) : cells.graded[k - 1][isOwn ? own : lender]);
            return table;
        });
    }

    /** Adds a table for the chunk at a slot, from those of its slots, and returns where it starts. */
    private int append(int slot, IntFunction<double[]> ofSlot) {
        double[][] own = IntStream.range(slot, slot + length).mapToObj(ofSlot).toArray(double[][]::new);
        for (int entry = 0; entry < own[0].length * length; entry++) {
            tables.add(own[entry % length][entry / length]);
        }
        int start = tabled;
        tabled = Math.addExact(tabled, own[0].length * length);
        return start;
    }

    private LayerPlan.Cells list(int material, Form form, List<Entry> entries) {
        int from = lines.size() / SolidStreams.COLUMNS * length;
        int node = from;
        for (Entry entry : entries) {
            int x = cells.slots.column(entry.slot);
            int[] line = {
                entry.slot,
                cells.slots.of(entry.row - 1, x),
                cells.slots.of(entry.row + 1, x),
                masses.below().slots.of(entry.row, x),
                above.of(entry.row, x),
                entry.shape,
                entry.matter
            };
            for (int start : line) {
                lines.addInt(start);
            }
            node += length;
        }
        return new LayerPlan.Cells(material, form, from, node);
    }
}
