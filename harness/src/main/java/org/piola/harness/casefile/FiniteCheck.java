package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.formats.shape.FormulaRegion;
import org.piola.formats.shape.Trimmed;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.simulation.Setup;

/** Finds formulas that are undefined at time zero in the places where they are used. */
final class FiniteCheck {
    private static final String CURE = "guard the formula there with if(...)";

    private final Model model;
    private final Grid grid;
    private final double[] nodesX;

    FiniteCheck(Model model) {
        this.model = model;
        grid = model.grid();
        nodesX = IntStream.range(0, grid.cells(Axis.X))
                .mapToDouble(i -> grid.coordinate(Axis.X, i))
                .toArray();
    }

    /** The faults of materials and holes, without whose shapes nothing else can be judged. */
    List<Problem> ofShapes() {
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.materials().size(); index++) {
            shape(Part.MATERIAL, index, model.regionOf(index)).ifPresent(problems::add);
        }
        for (int index = 0; index < model.holes().size(); index++) {
            shape(Part.HOLE, index, model.holes().get(index)).ifPresent(problems::add);
        }
        for (int index = 0; index < model.boundaries().size(); index++) {
            int own = index;
            model.boundaries()
                    .get(index)
                    .filling()
                    .flatMap(region -> shape(Part.BOUNDARY, own, region))
                    .ifPresent(problems::add);
        }
        return problems;
    }

    private Optional<Problem> shape(Part part, int index, Region shape) {
        Region region = shape instanceof Trimmed trimmed ? trimmed.where() : shape;
        return region instanceof FormulaRegion formula && !isSureToBeFinite(formula)
                ? firstInRows((y, z) -> isSureToBeFinite(formula, y, y, z, z)
                        ? Optional.empty()
                        : where(part, index, region, row(y, z), x -> true))
                : Optional.empty();
    }

    /** Bounds on a formula settle most cases at once, for the nodes of a range of rows and layers. */
    private boolean isSureToBeFinite(FormulaRegion formula, int firstRow, int lastRow, int firstLayer, int lastLayer) {
        return formula.test()
                .rangeIn(
                        Grids.node(grid, Grids.cell(grid, 0, firstRow, firstLayer)),
                        Grids.node(grid, Grids.cell(grid, nodesX.length - 1, lastRow, lastLayer)))
                .isKnown();
    }

    private boolean isSureToBeFinite(FormulaRegion formula) {
        return isSureToBeFinite(formula, 0, grid.cells(Axis.Y) - 1, 0, Grids.layers(grid) - 1);
    }

    private Optional<Problem> firstInRows(BiFunction<Integer, Integer, Optional<Problem>> check) {
        for (int z = 0; z < Grids.layers(grid); z++) {
            for (int y = 0; y < grid.cells(Axis.Y); y++) {
                Optional<Problem> problem = check.apply(y, z);
                if (problem.isPresent()) {
                    return problem;
                }
            }
        }
        return Optional.empty();
    }

    Optional<Problem> ofLoad(int index, Setup setup) {
        Load load = model.loads().get(index);
        if (load.position().isPresent()) {
            return value(
                    Part.LOAD, index, load.value(), Points.of(load.position().get()), i -> true);
        }
        // A value that is the same everywhere, such as gravity, needs no search.
        boolean sound = load.value().isUniform()
                && firstFault(load.value(), row(0, 0), x -> true).isEmpty();
        if (sound && (!(load.region() instanceof FormulaRegion formula) || isSureToBeFinite(formula))) {
            return Optional.empty();
        }
        boolean[] inside = new boolean[nodesX.length];
        return firstInRows((y, z) -> {
            Points nodes = row(y, z);
            load.region().select(nodes, inside);
            IntPredicate loaded = x -> inside[x] && setup.materialAt(Grids.cell(grid, x, y, z)) >= 0;
            return where(Part.LOAD, index, load.region(), nodes, loaded)
                    .or(() -> sound ? Optional.empty() : value(Part.LOAD, index, load.value(), nodes, loaded));
        });
    }

    Optional<Problem> ofBoundary(int index, Points faces) {
        var boundary = model.boundaries().get(index);
        return where(Part.BOUNDARY, index, boundary.region(), faces, i -> true)
                .or(() -> value(Part.BOUNDARY, index, boundary.value(), faces, i -> true));
    }

    private static Optional<Problem> where(Part part, int index, Region region, Points points, IntPredicate used) {
        if (!(region instanceof FormulaRegion formula)) {
            return Optional.empty();
        }
        return firstFault(formula.field(), points, used)
                .map(at -> new Problem(part, index, "has a 'where' that is not finite at " + Numbers.brief(at), CURE));
    }

    private static Optional<Problem> value(Part part, int index, Field field, Points points, IntPredicate used) {
        return firstFault(field, points, used)
                .map(at -> new Problem(
                        part, index, "has a value that is not finite at " + Numbers.brief(at) + " when t = 0", CURE));
    }

    private static Optional<Vector> firstFault(Field field, Points points, IntPredicate used) {
        double[][] values = atStart(field, points);
        for (int i = 0; i < points.count(); i++) {
            for (double[] component : values) {
                if (!Double.isFinite(component[i]) && used.test(i)) {
                    return Optional.of(points.get(i));
                }
            }
        }
        return Optional.empty();
    }

    static double[][] atStart(Field field, Points points) {
        double[][] values = new double[field.components()][points.count()];
        field.at(points).sample(0, 0, points.count(), values);
        return values;
    }

    private Points row(int y, int z) {
        int[] first = Grids.cell(grid, 0, y, z);
        double[][] coordinates = new double[first.length][];
        coordinates[0] = nodesX;
        for (int axis = 1; axis < first.length; axis++) {
            coordinates[axis] = new double[nodesX.length];
            Arrays.fill(coordinates[axis], grid.coordinate(axis, first[axis]));
        }
        return Points.of(coordinates);
    }
}
