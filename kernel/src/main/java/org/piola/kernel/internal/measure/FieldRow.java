package org.piola.kernel.internal.measure;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Layout;

/** The {@link FieldPlanes} of one row at a time, with zero in its empty cells. */
public final class FieldRow {
    private final double[][] planes;
    private final CellMap cells;
    private final int[] materials;
    private final double[] fills;
    private int index;

    public FieldRow(Layout layout) {
        cells = layout.cells();
        materials = new int[layout.width()];
        fills = new double[layout.width()];
        planes = new double[new FieldPlanes(layout.dimensions()).count()][layout.width()];
    }

    public int index() {
        return index;
    }

    public double[][] planes() {
        return planes;
    }

    /** Returns the material at the centre of each cell. */
    public int[] materials() {
        return materials;
    }

    /** Returns each cell's volume, over that of a plain one. */
    public double[] fills() {
        return fills;
    }

    /** Returns the doubles that it takes to send a row. */
    public int length() {
        return (planes.length + 2) * fills.length;
    }

    /** Goes on to another row, with its materials and no values yet. */
    public void begin(int row) {
        index = row;
        for (double[] plane : planes) {
            Arrays.fill(plane, 0);
        }
        Arrays.fill(fills, 0);
        System.arraycopy(cells.row(row), 0, materials, 0, materials.length);
    }

    public void writeTo(DoubleBuffer out) {
        for (double[] plane : planes) {
            out.put(plane);
        }
        out.put(fills);
        Arrays.stream(materials).forEach(out::put);
    }

    /** Takes over a row that another rank has read. */
    public void readFrom(int row, DoubleBuffer in) {
        index = row;
        for (double[] plane : planes) {
            in.get(plane);
        }
        in.get(fills);
        Arrays.setAll(materials, x -> (int) in.get());
    }
}
