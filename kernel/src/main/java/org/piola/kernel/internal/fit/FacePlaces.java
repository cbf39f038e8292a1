package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.PlaceSet;
import org.piola.kernel.internal.parallel.Crew;

/**
 * Shifts the places of faces in space, so that a uniform stress is in balance. It is if each cell's moment {@code Σ x ⊗ S}
 * is a multiple of the identity, which the means of the corners miss where two pairs of faces are twisted. In each round a
 * cell asks for the least shifts that would cure it, and a face follows both of its cells.
 */
final class FacePlaces {
    /** Each reaches one cell. */
    static final int ROUNDS = 8;

    private static final int SIDES = 6;
    private static final int ENTRIES = 3 * SIDES;

    /** The share of a round's shift that the next repeats, which speeds up the cure along a row of cells. */
    private static final double MOMENTUM = 0.5;

    /** In cells, along each axis. */
    private static final double LONGEST_SHIFT = 0.1;

    /** A smaller cell could not afford the volume that a shift may cost it. */
    private static final double LEAST_VOLUME = 0.35;

    /** In cells: what the bisections leave where there is nothing to cure, as in a prism. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final int FIXED = -1;
    private static final int EXPOSED = -2;

    /** Its arrays of numbers are by side and axis. */
    private static final class Cell {
        final boolean isFree;
        final double[] centres = new double[ENTRIES];
        final double[] areas = new double[ENTRIES];

        /** The areas times the inverse of {@code Σ S ⊗ S}. A wanted change of the moment, times these, gives the shifts. */
        final double[] duals = new double[ENTRIES];

        final double squaredDuals;
        final double[] asked = new double[ENTRIES];
        final double[] steps = new double[ENTRIES];
        final double[] shifts = new double[ENTRIES];

        /** By side: the number of the next cell, or that the face is fixed or exposed. */
        final int[] beyond = new int[SIDES];

        /** A bit for each side that lies in a surface, and must stay in it. */
        int borders;

        Cell(CellShape shape) {
            isFree = shape.volume() >= LEAST_VOLUME;
            Arrays.setAll(centres, entry -> shape.centre(entry / 3, entry % 3));
            Arrays.setAll(areas, entry -> shape.area(entry / 3, entry % 3));
            DMatrix3x3 products = new DMatrix3x3();
            for (int at = 0; at < ENTRIES; at += 3) {
                CommonOps_DDF3.multAddOuter(1, products, 1, area(at), area(at), products);
            }
            CommonOps_DDF3.invert(products, products);
            DMatrix3 dual = new DMatrix3();
            double squares = 0;
            for (int at = 0; at < ENTRIES; at += 3) {
                CommonOps_DDF3.mult(products, area(at), dual);
                duals[at] = dual.a1;
                duals[at + 1] = dual.a2;
                duals[at + 2] = dual.a3;
                squares += CommonOps_DDF3.dot(dual, dual);
            }
            squaredDuals = squares;
        }

        private DMatrix3 area(int at) {
            return new DMatrix3(areas[at], areas[at + 1], areas[at + 2]);
        }

        void ask() {
            double overlap = 0;
            for (int row = 0; row < 3; row++) {
                double x = 0;
                double y = 0;
                double z = 0;
                for (int at = 0; at < ENTRIES; at += 3) {
                    double place = centres[at + row] + shifts[at + row];
                    x += place * areas[at];
                    y += place * areas[at + 1];
                    z += place * areas[at + 2];
                }
                for (int at = 0; at < ENTRIES; at += 3) {
                    asked[at + row] = -(x * duals[at] + y * duals[at + 1] + z * duals[at + 2]);
                    overlap += asked[at + row] * duals[at + row];
                }
            }
            // Any multiple of the identity will do, so the nearest is taken.
            double multiple = overlap / squaredDuals;
            for (int entry = 0; entry < ENTRIES; entry++) {
                asked[entry] -= multiple * duals[entry];
            }
        }

        /** The two cells of a face find the same shift for it. */
        void follow(Cell[] cells) {
            for (int side = 0; side < SIDES; side++) {
                if (beyond[side] != FIXED) {
                    follow(side, beyond[side] == EXPOSED ? CellShape.UNSHIFTED : cells[beyond[side]].asked);
                }
            }
        }

        private void follow(int side, double[] askedBeyond) {
            int at = 3 * side;
            int there = 3 * ((side + 3) % SIDES);
            double x = asked[at] + askedBeyond[there] + MOMENTUM * steps[at];
            double y = asked[at + 1] + askedBeyond[there + 1] + MOMENTUM * steps[at + 1];
            double z = asked[at + 2] + askedBeyond[there + 2] + MOMENTUM * steps[at + 2];
            double outwards = (borders >> side & 1) == 0
                    ? 0
                    : alongArea(at, x, y, z)
                            / (alongArea(at, areas[at], areas[at + 1], areas[at + 2]) + NEGLIGIBLE * NEGLIGIBLE);
            x += shifts[at] - outwards * areas[at];
            y += shifts[at + 1] - outwards * areas[at + 1];
            z += shifts[at + 2] - outwards * areas[at + 2];
            double longest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
            double share = longest > LONGEST_SHIFT ? LONGEST_SHIFT / longest : 1;
            shift(at, share * x);
            shift(at + 1, share * y);
            shift(at + 2, share * z);
        }

        private double alongArea(int at, double x, double y, double z) {
            return x * areas[at] + y * areas[at + 1] + z * areas[at + 2];
        }

        private void shift(int entry, double to) {
            steps[entry] = to - shifts[entry];
            shifts[entry] = to;
        }
    }

    private FacePlaces() {}

    /** Returns the shifts of each of the moved cells, by side and axis. */
    static List<double[]> shifts(Layout layout, PlaceSet moved, Function<Place, CellShape> shapes, Crew crew) {
        List<Place> places = moved.places();
        Cell[] cells = new Cell[places.size()];
        crew.forEach(cells.length, i -> cells[i] = new Cell(shapes.apply(places.get(i))));
        crew.forEach(cells.length, i -> link(layout, places.get(i), cells[i], moved, cells));
        for (int round = 0; round < ROUNDS; round++) {
            crew.forEach(cells.length, i -> cells[i].ask());
            crew.forEach(cells.length, i -> cells[i].follow(cells));
        }
        return crew.map(cells.length, () -> i -> withoutNoise(cells[i].shifts));
    }

    private static double[] withoutNoise(double[] shifts) {
        boolean hasAny = false;
        for (int entry = 0; entry < ENTRIES; entry++) {
            shifts[entry] = Math.abs(shifts[entry]) < NEGLIGIBLE ? 0 : shifts[entry];
            hasAny |= shifts[entry] != 0;
        }
        return hasAny ? shifts : CellShape.UNSHIFTED;
    }

    private static void link(Layout layout, Place node, Cell cell, PlaceSet moved, Cell[] cells) {
        int material = layout.cells().at(node);
        for (Direction side : Direction.all(3)) {
            Place next = layout.nodes().wrap(node.moved(side, 1));
            int other = layout.cells().at(next);
            int number = moved.numberOf(next);
            int beyond = other == CellMap.EMPTY ? EXPOSED : number >= 0 && cells[number].isFree ? number : FIXED;
            cell.beyond[side.index()] = cell.isFree ? beyond : FIXED;
            cell.borders |= other == material ? 0 : 1 << side.index();
        }
    }
}
