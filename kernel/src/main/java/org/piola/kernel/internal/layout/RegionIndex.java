package org.piola.kernel.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/**
 * Finds which of many regions hold some points. The grid is cut into bins, each of which lists the small regions that
 * may reach it, so a point is tried only against those and the large ones. Safe for any thread.
 */
final class RegionIndex {
    /** So few regions are quicker to try than to look up. */
    private static final int FEW = 4;

    private static final int BINS_PER_REGION = 64;

    /** A region that may reach more than this share of the bins is tried at every point. */
    private static final double LARGE = 0.25;

    /** In cells: the least side of a bin, and how far the bins go on past the box. */
    private static final int LEAST_SIDE = 4;

    private static final int MARGIN = 2;

    /** The share of its side by which a bin is taken larger, for the rounding of a point's place. */
    private static final double SLACK = 0.01;

    private final List<Region> regions;
    private final Vector origin;
    private final double side;
    private final int[] counts;
    private final int[] large;
    private final int[] small;

    /** The small regions of a bin lie in {@link #members} from its start up to the next one's. */
    private final int[] starts;

    private final int[] members;

    /** Takes a point that lies in a region, each by its index. */
    @FunctionalInterface
    interface Visitor {
        void visit(int region, int point);
    }

    RegionIndex(Grid grid, List<Region> regions) {
        origin = Vectors.of(grid.dimensions(), axis -> grid.coordinate(axis, -0.5 - MARGIN));
        this.regions = regions;
        double cells = LEAST_SIDE;
        while (product(binsAlongAxes(grid, cells)) > BINS_PER_REGION * (regions.size() + 1.0)) {
            cells *= 1.25;
        }
        side = cells * grid.spacing();
        counts = binsAlongAxes(grid, cells);
        int bins = (int) product(counts);
        IntArrayList[] reached = new IntArrayList[regions.size()];
        boolean[] isSmall = new boolean[regions.size()];
        starts = new int[bins + 1];
        for (int region = 0; region < regions.size(); region++) {
            reached[region] = new IntArrayList();
            isSmall[region] = regions.size() > FEW
                    && collect(regions.get(region), new int[counts.length], counts, reached[region], LARGE * bins);
            if (!isSmall[region]) {
                reached[region] = new IntArrayList();
            }
            reached[region].forEachInt(bin -> starts[bin + 1]++);
        }
        large = IntStream.range(0, isSmall.length).filter(i -> !isSmall[i]).toArray();
        small = IntStream.range(0, isSmall.length).filter(i -> isSmall[i]).toArray();
        for (int bin = 0; bin < bins; bin++) {
            starts[bin + 1] += starts[bin];
        }
        members = new int[starts[bins]];
        int[] filled = starts.clone();
        for (int region : small) {
            reached[region].forEachInt(bin -> members[filled[bin]++] = region);
        }
    }

    /** Shows every pair of a region and a point in it, in the order of the regions. */
    void visit(Points points, Visitor visitor) {
        long[] pairs = candidates(points);
        boolean[] inside = new boolean[large.length == 0 ? 0 : points.count()];
        int next = 0;
        for (int region : large) {
            next = visitSmall(points, pairs, next, region, visitor);
            regions.get(region).select(points, inside);
            for (int point = 0; point < inside.length; point++) {
                if (inside[point]) {
                    visitor.visit(region, point);
                }
            }
        }
        visitSmall(points, pairs, next, regions.size(), visitor);
    }

    /** Returns each small region with each point that it may hold, as the high and low halves of a number, in order. */
    private long[] candidates(Points points) {
        if (small.length == 0) {
            return new long[0];
        }
        LongArrayList pairs = new LongArrayList();
        for (int point = 0; point < points.count(); point++) {
            int bin = binOf(points, point);
            int[] near = bin < 0 ? small : members;
            int end = bin < 0 ? small.length : starts[bin + 1];
            for (int i = bin < 0 ? 0 : starts[bin]; i < end; i++) {
                pairs.addLong((long) near[i] << Integer.SIZE | point);
            }
        }
        long[] sorted = pairs.toLongArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Tries the pairs from a first one on whose regions come before a limit, and returns the next. */
    private int visitSmall(Points points, long[] pairs, int first, int limit, Visitor visitor) {
        int from = first;
        while (from < pairs.length && pairs[from] >> Integer.SIZE < limit) {
            int region = (int) (pairs[from] >> Integer.SIZE);
            int to = from;
            while (to < pairs.length && pairs[to] >> Integer.SIZE == region) {
                to++;
            }
            double[][] coordinates = new double[points.dimensions()][to - from];
            for (int axis = 0; axis < coordinates.length; axis++) {
                for (int i = from; i < to; i++) {
                    coordinates[axis][i - from] = points.coordinates(axis)[(int) pairs[i]];
                }
            }
            boolean[] inside = new boolean[to - from];
            regions.get(region).select(Points.of(coordinates), inside);
            for (int i = from; i < to; i++) {
                if (inside[i - from]) {
                    visitor.visit(region, (int) pairs[i]);
                }
            }
            from = to;
        }
        return from;
    }

    /** Returns -1 for a point outside all the bins. */
    private int binOf(Points points, int point) {
        int bin = 0;
        for (int axis = 0; axis < counts.length; axis++) {
            double index = (points.coordinates(axis)[point] - origin.get(axis)) / side;
            if (!(index >= 0 && index < counts[axis])) {
                return -1;
            }
            bin = bin * counts[axis] + (int) index;
        }
        return bin;
    }

    /** Adds the bins of a block that a region may reach. It gives up, and returns false, once they are too many. */
    private boolean collect(Region region, int[] from, int[] to, IntArrayList bins, double most) {
        if (region.avoids(corner(from, -SLACK), corner(to, SLACK))) {
            return true;
        }
        int longest = 0;
        int bin = 0;
        for (int axis = 0; axis < from.length; axis++) {
            longest = to[axis] - from[axis] > to[longest] - from[longest] ? axis : longest;
            bin = bin * counts[axis] + from[axis];
        }
        if (to[longest] - from[longest] == 1) {
            bins.addInt(bin);
            return bins.size() <= most;
        }
        int[] firstEnd = to.clone();
        int[] secondStart = from.clone();
        firstEnd[longest] = (from[longest] + to[longest]) / 2;
        secondStart[longest] = firstEnd[longest];
        return collect(region, from, firstEnd, bins, most) && collect(region, secondStart, to, bins, most);
    }

    private Vector corner(int[] bin, double slack) {
        return Vectors.of(bin.length, axis -> origin.get(axis) + (bin[axis] + slack) * side);
    }

    private static int[] binsAlongAxes(Grid grid, double cells) {
        return IntStream.range(0, grid.dimensions())
                .map(axis -> (int) Math.ceil((grid.cells(axis) + 2.0 * MARGIN) / cells))
                .toArray();
    }

    private static double product(int[] counts) {
        return Arrays.stream(counts).asDoubleStream().reduce(1, (first, second) -> first * second);
    }
}
