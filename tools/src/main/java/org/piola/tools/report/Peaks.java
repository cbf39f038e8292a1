package org.piola.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the least and the greatest of a field, among the drawn cells and on their surface, where most peaks are. */
final class Peaks {
    /** The surface is tried round so many of the cells on it that lead. */
    private static final int LEADING_CELLS = 4;

    /** In cells: how far from a corner its fit reaches. */
    private static final double REACH = 3.1;

    /** The stress of a single fitted cell is rough. */
    private static final double SAY_OF_FITTED = 0.1;

    private final DrawnNodes nodes;
    private final DrawnCorners corners;

    /** The number of each solid point among all the points, and back. */
    private final int[] solid;

    private final int[] solidNumbers;

    /** The solid points that have a side to the air or to another material. */
    private final int[] onSurface;

    // A peak moves little from frame to frame. Each cell has fits of its own, or a resumed run would get other last
    // bits.
    private final Map<Site, List<Corner>> cornersOfCells = new HashMap<>();

    private final Map<Integer, Cell> cells = new HashMap<>();

    /** A value, and its place in the undeformed body. */
    record Peak(double value, List<Double> place) {}

    /** Motion is known at a cell's node, and stress at its middle. */
    private record Site(int point, boolean isOfMotion) {}

    /** The middle of a cell that is not fitted is its node. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this class.
    private record Cell(int[] drawn, int[] alike, boolean isFitted, double[] middle) {}

    private record Corner(List<Double> place, CornerFit fit) {}

    Peaks(DrawnNodes nodes, DrawnCorners corners) {
        this.nodes = nodes;
        this.corners = corners;
        solid = IntStream.range(0, nodes.points())
                .filter(point -> nodes.materialOf(point) >= 0)
                .toArray();
        solidNumbers = new int[nodes.points()];
        IntStream.range(0, solid.length).forEach(number -> solidNumbers[solid[number]] = number);
        onSurface = IntStream.range(0, solid.length)
                .filter(number -> alike(solid[number]).length < 2 * nodes.dimensions())
                .toArray();
    }

    /** The greatest of the values of the solid points, or with a sign of -1 the least. */
    Peak of(double[] values, int sign, Plane plane) {
        int best = 0;
        for (int number = 1; number < values.length; number++) {
            best = sign * values[number] > sign * values[best] ? number : best;
        }
        int[] drawn = nodes.drawnIndices(solid[best]);
        Peak peak = new Peak(values[best], byAxis(axis -> nodes.coordinate(axis, drawn[axis])));
        for (int number : leading(values, sign)) {
            for (Corner corner :
                    cornersOfCells.computeIfAbsent(new Site(solid[number], plane.isOfMotion()), this::cornersOf)) {
                double value = Math.max(plane.floor(), corner.fit.of(values));
                peak = sign * value > sign * peak.value ? new Peak(value, corner.place) : peak;
            }
        }
        return peak;
    }

    private int[] leading(double[] values, int sign) {
        int[] leading = Arrays.copyOf(onSurface, Math.min(LEADING_CELLS, onSurface.length));
        for (int i = leading.length, last = -1; i < onSurface.length; i++) {
            if (last < 0) {
                last = 0;
                for (int place = 1; place < leading.length; place++) {
                    last = sign * values[leading[place]] < sign * values[leading[last]] ? place : last;
                }
            }
            if (sign * values[onSurface[i]] > sign * values[leading[last]]) {
                leading[last] = onSurface[i];
                last = -1;
            }
        }
        return leading;
    }

    /** The points of the same material across the sides of one. */
    private int[] alike(int point) {
        int[] found = new int[2 * nodes.dimensions()];
        int count = 0;
        for (int side = 0; side < found.length; side++) {
            int other = beyond(point, side / 2, side % 2);
            if (other >= 0) {
                found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns -1 unless the point across a cell's lower side, or with 1 its upper side, is of its material. */
    private int beyond(int point, int axis, int upper) {
        int[] drawn = nodes.drawnIndices(point);
        drawn[axis] += 2 * upper - 1;
        return nodes.material(drawn) == nodes.materialOf(point) ? nodes.pointOf(drawn) : -1;
    }

    private List<Corner> cornersOf(Site site) {
        return IntStream.range(0, 1 << nodes.dimensions())
                .filter(bits -> IntStream.range(0, nodes.dimensions())
                        .anyMatch(axis -> beyond(site.point, axis, bits >> axis & 1) < 0))
                .mapToObj(bits -> fitAt(cornerOf(site.point, bits), site))
                .toList();
    }

    private int[] cornerOf(int point, int bits) {
        int[] corner = nodes.drawnIndices(point);
        Arrays.setAll(corner, axis -> corner[axis] + (bits >> axis & 1));
        return corner;
    }

    /** The fit spreads from cell to cell, so it never reaches across a gap. */
    private Corner fitAt(int[] corner, Site site) {
        List<Integer> near = new ArrayList<>(List.of(site.point));
        Set<Integer> seen = new HashSet<>(near);
        for (int i = 0; i < near.size(); i++) {
            for (int other : cell(near.get(i)).alike) {
                if (seen.add(other) && squaredDistance(other, corner) < REACH * REACH) {
                    near.add(other);
                }
            }
        }
        List<Double> place = byAxis(axis -> corners.coordinate(axis, corner));
        double[][] offsets = new double[near.size()][corner.length];
        double[] says = new double[near.size()];
        for (int i = 0; i < says.length; i++) {
            int point = near.get(i);
            Cell cell = cell(point);
            for (int axis = 0; axis < corner.length; axis++) {
                double along = site.isOfMotion ? nodes.coordinate(axis, cell.drawn[axis]) : cell.middle[axis];
                offsets[i][axis] = (along - place.get(axis)) / (nodes.coordinate(axis, 1) - nodes.coordinate(axis, 0));
            }
            says[i] = (cell.isFitted && !site.isOfMotion ? SAY_OF_FITTED : 1)
                    / Math.pow(1 + squaredDistance(point, corner), 2);
        }
        return new Corner(
                place,
                new CornerFit(
                        near.stream().mapToInt(point -> solidNumbers[point]).toArray(), offsets, says));
    }

    private double squaredDistance(int point, int[] corner) {
        int[] drawn = cell(point).drawn;
        double sum = 0;
        for (int axis = 0; axis < corner.length; axis++) {
            sum += Math.pow(drawn[axis] + 0.5 - corner[axis], 2);
        }
        return sum;
    }

    private Cell cell(int point) {
        return cells.computeIfAbsent(point, fresh -> {
            int[] drawn = nodes.drawnIndices(point);
            List<int[]> own = IntStream.range(0, 1 << drawn.length)
                    .mapToObj(bits -> cornerOf(point, bits))
                    .toList();
            boolean isFitted = own.stream().anyMatch(corners::isMoved);
            double[] middle = new double[drawn.length];
            Arrays.setAll(
                    middle,
                    axis -> isFitted && nodes.isEveryNode()
                            ? own.stream()
                                    .mapToDouble(corner -> corners.coordinate(axis, corner))
                                    .average()
                                    .orElseThrow()
                            : nodes.coordinate(axis, drawn[axis]));
            return new Cell(drawn, alike(point), isFitted, middle);
        });
    }

    private List<Double> byAxis(IntFunction<Double> coordinate) {
        return IntStream.range(0, nodes.dimensions()).mapToObj(coordinate).toList();
    }
}
