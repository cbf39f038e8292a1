package org.piola.kernel.internal.lattice;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.internal.physics.Tensors;
import org.piola.kernel.simulation.Row;

/** The public face of one row's fields, refilled for each row. */
final class RowView implements Row {
    final Scratch scratch;
    private final Layout layout;
    private final double[][] planes;
    private int y;
    private int[] materials = {};

    RowView(Layout layout) {
        this.layout = layout;
        scratch = new Scratch(layout.width(), Readout.FIELDS);
        planes = new double[Readout.FIELDS][layout.width()];
    }

    /** Publishes what a readout has left in the scratch planes. */
    void show(int row) {
        y = row;
        materials = layout.cells().row(row);
        for (int plane = 0; plane < planes.length; plane++) {
            Arrays.fill(planes[plane], 0);
            for (RowPlan.Span span : layout.rows().get(row).spans()) {
                System.arraycopy(
                        scratch.array,
                        scratch.start(plane) + span.from(),
                        planes[plane],
                        span.from(),
                        span.to() - span.from());
            }
        }
    }

    void writeTo(DoubleBuffer out) {
        for (double[] plane : planes) {
            out.put(plane);
        }
    }

    /** Publishes a row that another rank has read. */
    void readFrom(int row, DoubleBuffer in) {
        y = row;
        materials = layout.cells().row(row);
        for (double[] plane : planes) {
            in.get(plane);
        }
    }

    @Override
    public int index(Axis axis) {
        return axis == Axis.Y ? y : 0;
    }

    @Override
    public Points points() {
        return layout.nodes().row(y);
    }

    @Override
    public int[] materials() {
        return materials;
    }

    @Override
    public double[] displacement(Axis axis) {
        return planes[Readout.DISPLACEMENT + axis.index()];
    }

    @Override
    public double[] velocity(Axis axis) {
        return planes[Readout.VELOCITY + axis.index()];
    }

    @Override
    public double[] gradient(Axis row, Axis column) {
        return planes[Readout.GRADIENT + Tensors.entry(row, column)];
    }

    @Override
    public double[] piolaStress(Axis row, Axis column) {
        return planes[Readout.PIOLA + Tensors.entry(row, column)];
    }

    @Override
    public double[] cauchyStress(Axis row, Axis column) {
        return planes[Readout.CAUCHY + Tensors.entry(row, column)];
    }

    @Override
    public double[] outOfPlaneStress() {
        return planes[Readout.OUT_OF_PLANE];
    }

    @Override
    public double[] jacobian() {
        return planes[Readout.JACOBIAN];
    }
}
