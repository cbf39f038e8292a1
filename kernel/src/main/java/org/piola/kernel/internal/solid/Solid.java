package org.piola.kernel.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.Softening;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.AbsorbingLayers;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/**
 * All that the programs of a solid depend on.
 *
 * @param materials those that are stepped, which in a static run are not the model's
 * @param meanGradient what a periodic body's displacement gains per cell. The faces store the rest, which is periodic.
 * @param linkFactor the links' stiffness over {@code D} times the largest modulus at rest. Runs have 1.
 */
public record Solid(
        Model model,
        List<Constitution> materials,
        Units units,
        Precision precision,
        Damping damping,
        Matrix meanGradient,
        double linkFactor) {
    /** Adding this to a float and taking it away again leaves a multiple of about 1e-24. */
    private static final double FLOOR = 0x1p-56;

    /** The places along a periodic axis at which the size of the initial displacement is tried. */
    private static final int TRIED = 7;

    public static Solid of(Model model, double density, double timeStep, Precision precision, Damping damping) {
        Grid grid = model.grid();
        List<double[]> jumps = IntStream.range(0, grid.dimensions())
                .mapToObj(axis -> grid.isPeriodic(axis) ? jump(model, axis) : new double[grid.dimensions()])
                .toList();
        return new Solid(
                model,
                materialsOf(model, damping.aim()),
                new Units(
                        grid.dimensions(),
                        grid.spacing(),
                        timeStep,
                        density,
                        Revolution.of(model).girth()),
                precision,
                damping,
                Matrix.of(
                        grid.dimensions(),
                        (row, axis) -> Expr.of(jumps.get(axis)[row] / (grid.cells(axis) * grid.spacing()))),
                1);
    }

    /** Returns a solid that stores as much as a model's will, and evaluates nothing of it. */
    public static Solid unscaled(Model model, Precision precision, Damping damping) {
        int size = model.grid().dimensions();
        return new Solid(
                model,
                materialsOf(model, damping.aim()),
                new Units(size, 1, 1, 1, 1),
                precision,
                damping,
                Matrix.of(size, (row, axis) -> Expr.ZERO),
                1);
    }

    public static List<Constitution> materialsOf(Model model, Damping.Aim aim) {
        List<Constitution> own =
                model.materials().stream().map(Material::expressions).toList();
        Grid grid = model.grid();
        return new Damping(0, false, aim).isStatic()
                ? Softening.of(
                        own,
                        grid.dimensions(),
                        aim != Damping.Aim.STAGES,
                        Vectors.of(grid.dimensions(), axis -> grid.coordinate(axis, (grid.cells(axis) - 1) / 2.0)))
                : own;
    }

    public int dimensions() {
        return units.dimensions();
    }

    public Revolution revolution() {
        return Revolution.of(model);
    }

    /** Returns the weight of a cell's volume. */
    public double weight(Place cell, CellShape shape) {
        return model.isAxisymmetric() ? revolution().weight(cell.get(0) + shape.centroid()) : 1;
    }

    public RowOrder order() {
        return RowOrder.of(model.grid());
    }

    /** Returns whether any force acts on the inside of the body. */
    public boolean hasLoads() {
        return !model.loads().isEmpty();
    }

    /** Returns whether the energy that a damping or an absorbing layer takes is counted. In stages it is no part of the answer. */
    public boolean hasDrag() {
        return !damping.isStaged() && (damping.acts() || AbsorbingLayers.areIn(model));
    }

    public boolean hasPressure() {
        return model.boundaries().stream().anyMatch(boundary -> boundary.type() == Boundary.Type.PRESSURE);
    }

    /** Returns the layers on each side whose displacements the force on a face depends on. */
    public int reach() {
        return hasPressure() ? 3 : 2;
    }

    /** Returns the layers that hold faces. Unless the grid is periodic, the last holds only the far faces of the one before. */
    public int layers() {
        return order().layers() + (model.grid().isPeriodic(order().through()) ? 0 : 1);
    }

    /** Returns a component of the displacement that the faces do not store, at a place or over a distance. */
    public double unstored(int component, IntToDoubleFunction place) {
        double sum = 0;
        for (int axis = 0; axis < dimensions(); axis++) {
            sum += meanGradient.get(component, axis).value * place.applyAsDouble(axis);
        }
        return sum;
    }

    /**
     * Returns a velocity or a strain without what is too small to matter. In floats, the tail of every wave would
     * otherwise decay into subnormal numbers, which some processors take a hundred times as long over.
     */
    public Expr flushed(Expr value) {
        return precision == Precision.SINGLE ? value.plus(FLOOR).minus(FLOOR) : value;
    }

    /** Returns a value whose square, in floats, is not subnormal. It moves by far less than any strain that matters. */
    public Expr squarable(Expr value) {
        return precision == Precision.SINGLE ? value.plus(2 * FLOOR) : value;
    }

    /** The gradient is periodic, so the jump is the same along every line on which the formula holds. */
    private static double[] jump(Model model, int axis) {
        Grid grid = model.grid();
        for (int line = 0; line < TRIED; line++) {
            double[][] places = new double[grid.dimensions()][TRIED + 1];
            for (int other = 0; other < places.length; other++) {
                for (int k = 0; k <= TRIED; k++) {
                    double share = other == axis ? (double) k / TRIED : (line + 0.5) / TRIED;
                    places[other][k] = grid.coordinate(other, share * grid.cells(other) - 0.5);
                }
            }
            double[][] values = new double[places.length][TRIED + 1];
            model.initialDisplacement().at(Points.of(places)).sample(0, 0, TRIED + 1, values);
            double size = Arrays.stream(values)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .sum();
            if (Double.isFinite(size)) {
                return Arrays.stream(values)
                        .mapToDouble(along -> along[TRIED] - along[0])
                        .map(jump -> Math.abs(jump) > 1e-13 * size ? jump : 0)
                        .toArray();
            }
        }
        return new double[grid.dimensions()];
    }
}
