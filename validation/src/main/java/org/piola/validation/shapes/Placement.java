package org.piola.validation.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/**
 * How a body that is round about the origin lies on the grid, and how its shape is given. Only its part on the positive
 * side of its planes of symmetry is solved. Those carry rollers, and a shift moves them off the grid's lines too.
 *
 * @param shift of the grid, in cells
 */
record Placement(Vector shift, Source source) {
    static final Placement ALIGNED = new Placement(Vector.of(0, 0, 0), Source.FORMULA);

    private static final long SEED = 1;

    enum Source {
        FORMULA,
        STL
    }

    /** Returns the same shifts on every call. */
    static List<Placement> shifted(int count, Source source) {
        Random random = new Random(SEED);
        return Stream.generate(() -> Vector.of(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .map(shift -> new Placement(shift, source))
                .toList();
    }

    /** An STL file is in space, so a plane body from one is a slice of a long prism, one cell thick. */
    int gridDimensions(int dimensions) {
        return source == Source.STL ? 3 : dimensions;
    }

    /** Starts the model of a ball or a disc. The mirrors are the axes that its planes of symmetry lie across. */
    Model.Builder model(int dimensions, double radius, double spacing, List<Integer> mirrors) {
        int reach = (int) Math.ceil(radius / spacing) + 1;
        int[] cells = new int[gridDimensions(dimensions)];
        double[] origin = new double[cells.length];
        Arrays.fill(cells, 1);
        for (int axis = 0; axis < dimensions; axis++) {
            int behind = mirrors.contains(axis) ? 2 : reach;
            cells[axis] = behind + reach;
            origin[axis] = spacing * (shift.get(axis) - behind);
        }
        Grid grid = Grid.of(spacing, cells).withOrigin(Vector.of(origin));
        Model.Builder model = Model.on(cells.length > dimensions ? grid.periodicAlong(dimensions) : grid);
        mirrors.forEach(axis -> model.hole(Region.where(at -> at.get(axis) < 0)));
        return model;
    }

    /** Returns rollers for the faces that stand for the planes of symmetry. They must come after the other boundaries. */
    Boundary rollers(double spacing, List<Integer> mirrors) {
        return Boundary.roller()
                .within(Region.where(at -> mirrors.stream()
                        .anyMatch(
                                axis -> at.get(axis) / spacing < shift.get(axis) - Math.rint(shift.get(axis)) + 0.25)));
    }

    /** Returns a ball or a disc, which is hollow unless the inner radius is zero. */
    Region between(int dimensions, double inner, double outer) {
        return source == Source.STL
                ? RoundMesh.between(dimensions, inner, outer)
                : Region.where(at -> inner <= at.length() && at.length() < outer);
    }

    /** Returns the distance from the centre of a ball, or from the axis of a disc. */
    static double radius(int dimensions, Vector at) {
        return dimensions == 3 ? at.length() : Math.hypot(at.x(), at.y());
    }
}
