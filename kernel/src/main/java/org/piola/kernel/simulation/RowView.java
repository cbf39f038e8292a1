package org.piola.kernel.simulation;

import java.util.Objects;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.measure.FieldPlanes;

/** The public face of one row's fields. */
final class RowView implements Row {
    private final Nodes nodes;
    private final int row;
    private final double[][] values;
    private final FieldPlanes planes;
    private final int[] materials;
    private final double[] fills;

    /** The values are the {@link FieldPlanes}. */
    RowView(Nodes nodes, int row, double[][] values, int[] materials, double[] fills) {
        this.nodes = nodes;
        this.row = row;
        this.values = values;
        this.materials = materials;
        this.fills = fills;
        planes = new FieldPlanes(nodes.order().dimensions());
    }

    @Override
    public int index(Axis axis) {
        return index(axis.index());
    }

    @Override
    public int index(int axis) {
        return nodes.order().index(row, axis);
    }

    @Override
    public Points points() {
        return nodes.row(row);
    }

    @Override
    public int[] materials() {
        return materials;
    }

    @Override
    public double[] fill() {

        return fills;
    }

    @Override
    public double[] displacement(Axis axis) {
        return displacement(axis.index());
    }

    @Override
    public double[] displacement(int axis) {
        return values[planes.displacement() + checked(axis)];
    }

    @Override
    public double[] velocity(Axis axis) {
        return velocity(axis.index());
    }

    @Override
    public double[] velocity(int axis) {
        return values[planes.velocity() + checked(axis)];
    }

    @Override
    public double[] gradient(Axis i, Axis k) {
        return gradient(i.index(), k.index());
    }

    @Override
    public double[] gradient(int i, int k) {
        return values[planes.gradient() + entry(i, k)];
    }

    @Override
    public double[] piolaStress(Axis i, Axis k) {
        return piolaStress(i.index(), k.index());
    }

    @Override
    public double[] piolaStress(int i, int k) {
        return values[planes.piola() + entry(i, k)];
    }

    @Override
    public double[] cauchyStress(Axis i, Axis k) {
        return cauchyStress(i.index(), k.index());
    }

    @Override
    public double[] cauchyStress(int i, int k) {
        return values[planes.cauchy() + entry(i, k)];
    }

    @Override
    public double[] outOfPlaneStress() {
        return values[planes.outOfPlane()];
    }

    @Override
    public double[] jacobian() {
        return values[planes.jacobian()];
    }

    private int entry(int i, int k) {
        return planes.dimensions() * checked(i) + checked(k);
    }

    private int checked(int axis) {
        return Objects.checkIndex(axis, planes.dimensions());
    }
}
