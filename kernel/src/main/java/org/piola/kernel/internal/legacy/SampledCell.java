package org.piola.kernel.internal.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowPlan;

/**
 * A cell's samples, which divide it into small boxes, and the places between them where the edge crosses.
 *
 * <p>The solid of a box is taken as cones from the middle of its crossings to the solid of each of its sides. Those are
 * boxes of one dimension less, so one rule serves lines, squares and cubes. It is exact for a flat edge.
 */
final class SampledCell {
    final Place node;
    private final Pattern pattern;
    private final int[] materials;
    /** A bit for each sample. */
    private final int inside;

    /** By axis and sample: how far towards the next sample the edge lies. */
    private final double[][] fractions;

    /** The samples of any cell, numbered with x fastest. */
    static final class Pattern {
        private final int parts;
        private final int[] steps;
        private final int[][] indices;

        /** By the axes that a box reaches along, as bits: its vertices, as bits from its lowest. */
        private final int[] vertices;

        /** The measure of a box, by its dimensions. */
        private final double[] sizes;

        private Pattern(int dimensions, int parts) {
            this.parts = parts;
            steps = IntStream.iterate(1, step -> step * (parts + 1))
                    .limit(dimensions + 1L)
                    .toArray();
            indices = new int[dimensions][steps[dimensions]];
            for (int axis = 0; axis < dimensions; axis++) {
                int step = steps[axis];
                Arrays.setAll(indices[axis], sample -> sample / step % (parts + 1));
            }
            sizes = DoubleStream.iterate(1, size -> size / parts)
                    .limit(dimensions + 1L)
                    .toArray();
            vertices = new int[1 << dimensions];
            vertices[0] = 1;
            for (int axes = 1; axes < vertices.length; axes++) {
                int fewer = vertices[axes & (axes - 1)];
                vertices[axes] = fewer | fewer << steps[Integer.numberOfTrailingZeros(axes)];
            }
        }

        /** About 25 samples in either case, which fit in the bits of an int. */
        static Pattern of(int dimensions) {
            return new Pattern(dimensions, dimensions == 2 ? 4 : 2);
        }

        int count() {
            return indices[0].length;
        }

        /** In cells. */
        double gap() {
            return 1.0 / parts;
        }

        /** Returns a sample's place from the cell's node. */
        double offset(int sample, int axis) {
            return indices[axis][sample] * gap() - 0.5;
        }

        private boolean hasNext(int sample, int axis) {
            return indices[axis][sample] < parts;
        }
    }

    SampledCell(Place node, Pattern pattern, int[] materials) {
        this.node = node;
        this.pattern = pattern;
        this.materials = materials;
        fractions = new double[node.dimensions()][materials.length];
        int bits = 0;
        for (int sample = 0; sample < materials.length; sample++) {
            bits |= materials[sample] != CellMap.EMPTY ? 1 << sample : 0;
        }
        inside = bits;
    }

    boolean isInside(int sample) {
        return (inside >> sample & 1) != 0;
    }

    /** Returns whether the edge passes between a sample and the next along an axis. */
    boolean isCrossed(int sample, int axis) {
        return pattern.hasNext(sample, axis) && isInside(sample) != isInside(sample + pattern.steps[axis]);
    }

    void cross(int sample, int axis, double fraction) {
        fractions[axis][sample] = fraction;
    }

    Cut measure() {
        int dimensions = node.dimensions();
        int allAxes = (1 << dimensions) - 1;
        double fill = 0;
        double[] openings = new double[2 * dimensions];
        List<Cut.Piece> pieces = new ArrayList<>();
        for (int corner = 0; corner < materials.length; corner++) {
            if (!startsBox(corner)) {
                continue;
            }
            fill += solid(corner, allAxes);
            double[] area = new double[dimensions];
            for (int axis = 0; axis < dimensions; axis++) {
                int opposite = corner + pattern.steps[axis];
                double lower = solid(corner, allAxes & ~(1 << axis));
                double upper = solid(opposite, allAxes & ~(1 << axis));
                area[axis] = lower - upper;
                openings[Direction.of(axis, -1, dimensions).index()] += pattern.indices[axis][corner] == 0 ? lower : 0;
                openings[Direction.of(axis, 1, dimensions).index()] += pattern.hasNext(opposite, axis) ? 0 : upper;
            }
            double[] middle = new double[dimensions];
            if (findMiddle(corner, allAxes, middle)) {
                int first = corner;
                Place centre =
                        node.with(axis -> node.get(axis) + pattern.offset(first, axis) + middle[axis] * pattern.gap());
                pieces.add(
                        new Cut.Piece(centre, Vector.of(area), Vector.of(area).length(), RowPlan.UNNAMED));
            }
        }
        return new Cut(commonestInside(), fill, Arrays.stream(openings).boxed().toList(), pieces);
    }

    private boolean startsBox(int corner) {
        for (int axis = 0; axis < node.dimensions(); axis++) {
            if (!pattern.hasNext(corner, axis)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the measure of the solid in the box that reaches from a sample along some axes, given as bits. */
    private double solid(int corner, int axes) {
        int vertices = pattern.vertices[axes] << corner;
        if ((inside & vertices) == 0 || (inside & vertices) == vertices) {
            return isInside(corner) ? pattern.sizes[Integer.bitCount(axes)] : 0;
        }
        double[] middle = new double[node.dimensions()];
        findMiddle(corner, axes, middle);
        double cones = 0;
        for (int axis = 0; axis < middle.length; axis++) {
            if ((axes & 1 << axis) != 0) {
                int others = axes & ~(1 << axis);
                cones += solid(corner, others) * middle[axis]
                        + solid(corner + pattern.steps[axis], others) * (1 - middle[axis]);
            }
        }
        return cones * pattern.gap() / Integer.bitCount(axes);
    }

    /** Finds the mean of a box's crossings, as fractions of its sides, and returns whether it has any. */
    private boolean findMiddle(int corner, int axes, double[] middle) {
        int count = 0;
        for (int vertex = axes; vertex >= 0; vertex = vertex == 0 ? -1 : (vertex - 1) & axes) {
            int sample = corner;
            for (int axis = 0; axis < middle.length; axis++) {
                sample += (vertex >> axis & 1) * pattern.steps[axis];
            }
            for (int axis = 0; axis < middle.length; axis++) {
                if ((axes & ~vertex & 1 << axis) != 0 && isCrossed(sample, axis)) {
                    count++;
                    for (int other = 0; other < middle.length; other++) {
                        middle[other] += other == axis ? fractions[axis][sample] : vertex >> other & 1;
                    }
                }
            }
        }
        for (int axis = 0; axis < middle.length && count > 0; axis++) {
            middle[axis] /= count;
        }
        return count > 0;
    }

    private int commonestInside() {
        Map<Integer, Integer> counts = new TreeMap<>();
        IntStream.range(0, materials.length)
                .filter(this::isInside)
                .forEach(sample -> counts.merge(materials[sample], 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
