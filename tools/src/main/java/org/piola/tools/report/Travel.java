package org.piola.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;

/** How far an obstacle's formula has moved it: the shortest shift that gives its values in the box at time zero. */
final class Travel {
    /** These three are in cells: the reach of the differences that give a slope, and the misfits that end the search and fail it. */
    private static final double REACH = 1e-4;

    private static final double EXACT = 1e-9;
    private static final double LARGEST_MISFIT = 1e-3;

    private static final int ROUNDS = 30;
    private static final int PLACES = 32;

    /** Keeps a flat plate from sliding along itself. */
    private static final double RIDGE = 1e-6;

    private final SpaceFunction surface;
    private final Grid grid;
    private final List<RealVector> places;

    Travel(SpaceFunction surface, Grid grid) {
        this.surface = surface.forOneThread();
        this.grid = grid;
        SplittableRandom random = new SplittableRandom(0);
        places = Stream.generate(() ->
                        vector(axis -> grid.coordinate(axis, random.nextDouble() * grid.cells(axis) - 0.5)))
                .limit(PLACES)
                .toList();
    }

    /** The shifts at some rising times, or nothing if the obstacle turns or changes its shape. */
    Optional<List<RealVector>> at(List<Double> times) {
        List<RealVector> shifts = new ArrayList<>();
        Optional<RealVector> shift = Optional.of(vector(axis -> 0));
        for (double time : times) {
            shift = shift.flatMap(last -> search(last, time));
            shift.ifPresent(shifts::add);
        }
        return shift.map(last -> shifts);
    }

    /** Gauss and Newton's method, on the distances by which each place is off. */
    private Optional<RealVector> search(RealVector start, double time) {
        RealVector shift = start;
        double misfit = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS && misfit > EXACT * grid.spacing(); round++) {
            RealMatrix normals =
                    MatrixUtils.createRealIdentityMatrix(grid.dimensions()).scalarMultiply(RIDGE);
            RealVector pull = vector(axis -> 0);
            misfit = 0;
            for (RealVector place : places) {
                RealVector there = place.add(shift);
                RealVector slope = slope(there, time);
                double distance = (value(place, 0) - value(there, time)) / slope.getNorm();
                if (Double.isFinite(distance)) {
                    RealVector normal = slope.unitVector();
                    normals = normals.add(normal.outerProduct(normal));
                    pull = pull.add(normal.mapMultiply(distance));
                    misfit = Math.max(misfit, Math.abs(distance));
                }
            }
            shift = shift.add(new LUDecomposition(normals).getSolver().solve(pull));
        }
        return misfit < LARGEST_MISFIT * grid.spacing() ? Optional.of(shift) : Optional.empty();
    }

    private RealVector slope(RealVector place, double time) {
        double reach = REACH * grid.spacing();
        return vector(axis -> {
            RealVector step = vector(along -> along == axis ? reach : 0);
            return (value(place.add(step), time) - value(place.subtract(step), time)) / (2 * reach);
        });
    }

    private double value(RealVector place, double time) {
        return surface.at(place.getEntry(0), place.getEntry(1), grid.dimensions() > 2 ? place.getEntry(2) : 0, time);
    }

    private RealVector vector(IntToDoubleFunction part) {
        return new ArrayRealVector(
                IntStream.range(0, grid.dimensions()).mapToDouble(part).toArray(), false);
    }
}
