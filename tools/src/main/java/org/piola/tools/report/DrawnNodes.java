package org.piola.tools.report;

import java.util.Arrays;
import java.util.List;
import org.piola.harness.casefile.Thinning;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Setup;

/**
 * The evenly spaced nodes that a picture draws, with the first and last along each axis. They are numbered with x changing
 * fastest. Checkpoints hold frames of these nodes, so the choice must stay as it is.
 */
final class DrawnNodes {
    private static final int MOST_IN_PLANE = 160 * 160;
    private static final int MOST_IN_SPACE = 100 * 100 * 100;
    private static final int MOST_SOLID_IN_SPACE = 24_000;

    private static final double SHRINKING = 0.9;

    /** Gives the material of the cell with some indices, or -1. */
    interface Cells {
        int materialAt(int... cell);
    }

    private final Grid grid;
    private final int[][] indices;
    private final int[] materials;
    private final int solidPoints;

    DrawnNodes(Grid grid, int mostPoints, Cells cells) {
        this.grid = grid;
        Thinning thinning = new Thinning(grid, mostPoints);
        indices = Arrays.copyOf(new int[][] {thinning.columns, thinning.rows, thinning.layers}, grid.dimensions());
        materials = new int[thinning.points()];
        Arrays.setAll(materials, point -> {
            int[] cell = drawnIndices(point);
            Arrays.setAll(cell, axis -> indices[axis][cell[axis]]);
            return cells.materialAt(cell);
        });
        solidPoints =
                (int) Arrays.stream(materials).filter(material -> material >= 0).count();
    }

    /** Those of a run's report. Only solid nodes cost bytes in every frame, so a hollow part in space is drawn more finely. */
    static DrawnNodes of(Setup setup) {
        Grid grid = setup.model().grid();
        if (grid.dimensions() == 2) {
            return new DrawnNodes(grid, MOST_IN_PLANE, setup::materialAt);
        }
        double solidShare = (double) setup.solidCells() / (double) grid.cellCount();
        for (double most = Math.min(MOST_IN_SPACE, MOST_SOLID_IN_SPACE / solidShare); ; most *= SHRINKING) {
            DrawnNodes nodes = new DrawnNodes(grid, (int) most, setup::materialAt);
            if (nodes.solidPoints <= MOST_SOLID_IN_SPACE) {
                return nodes;
            }
        }
    }

    int dimensions() {
        return indices.length;
    }

    int count(int axis) {
        return indices[axis].length;
    }

    List<Integer> counts() {
        return Arrays.stream(indices).map(along -> along.length).toList();
    }

    int points() {
        return materials.length;
    }

    int solidPoints() {
        return solidPoints;
    }

    boolean isEveryNode() {
        return points() == grid.cellCount();
    }

    /** To find a frame's values, since rows are read whole. */
    double nodesRead() {
        return (double) points() / count(0) * grid.cells(0);
    }

    /** The grid's indices of the drawn nodes along an axis. */
    int[] indices(int axis) {
        return indices[axis].clone();
    }

    boolean has(int axis, int index) {
        return axis >= dimensions() || Arrays.binarySearch(indices[axis], index) >= 0;
    }

    /** How many drawn nodes lie before one of the grid's along an axis. */
    int countBelow(int axis, int index) {
        int found = Arrays.binarySearch(indices[axis], index);
        return found < 0 ? -found - 1 : found;
    }

    /** A point's place among the drawn nodes along each axis. */
    int[] drawnIndices(int point) {
        int[] drawn = new int[dimensions()];
        for (int axis = 0, rest = point; axis < drawn.length; rest /= count(axis++)) {
            drawn[axis] = rest % count(axis);
        }
        return drawn;
    }

    int materialOf(int point) {
        return materials[point];
    }

    /** The material of a drawn node, or -1 if it is empty or outside the box. */
    int material(int... drawn) {
        int point = pointOf(drawn);
        return point < 0 ? -1 : materials[point];
    }

    /** The number of a drawn node, or -1 if it is outside the box. */
    int pointOf(int... drawn) {
        int point = 0;
        for (int axis = drawn.length - 1; axis >= 0; axis--) {
            if (drawn[axis] < 0 || drawn[axis] >= count(axis)) {
                return -1;
            }
            point = point * count(axis) + drawn[axis];
        }
        return point;
    }

    /** Of a drawn node, or of the node just beyond either side of the box. */
    double coordinate(int axis, int drawn) {
        return grid.coordinate(axis, drawn < 0 ? -1 : drawn >= count(axis) ? grid.cells(axis) : indices[axis][drawn]);
    }

    /** The coordinate at some share of the way to a drawn node from the one before it. */
    double before(int axis, int drawn, double share) {
        return coordinate(axis, drawn - 1) + share * (coordinate(axis, drawn) - coordinate(axis, drawn - 1));
    }
}
