package org.piola.formats.shape;

import java.util.Arrays;

/** A grid over x and y that lists, for each of its columns, the triangles that may reach into it. */
final class Columns {
    private static final int COLUMNS_PER_TRIANGLE = 8;
    private static final int FEWEST_COLUMNS = 1 << 14;
    private static final int MOST_COLUMNS = 1 << 22;

    /** Long slivers pass through many columns, so the grid is coarsened until its lists are about this long in all. */
    private static final int MOST_ENTRIES = 1 << 24;

    private final int[] triangles;
    private final int stride;
    private final int lastX;
    private final int lastY;

    /** A column is 2 to this power wide. */
    private final int shift;

    private final int[] starts;
    private final int[] entries;

    /** Takes a run of columns along x that one triangle reaches. */
    @FunctionalInterface
    private interface RunVisitor {
        void visit(int triangle, int firstColumn, int lastColumn);
    }

    /** Each triangle takes {@code stride} numbers, and begins with x, y and z of its corners, from 0 to the last. */
    Columns(int[] triangles, int stride, int lastX, int lastY) {
        this.triangles = triangles;
        this.stride = stride;
        this.lastX = lastX;
        this.lastY = lastY;
        shift = finestShift();
        starts = new int[(int) count(shift) + 1];
        forEachRun(shift, (triangle, first, last) -> {
            for (int column = first; column <= last; column++) {
                starts[column + 1]++;
            }
        });
        Arrays.parallelPrefix(starts, Integer::sum);
        entries = new int[starts[starts.length - 1]];
        int[] filled = starts.clone();
        forEachRun(shift, (triangle, first, last) -> {
            for (int column = first; column <= last; column++) {
                entries[filled[column]++] = triangle;
            }
        });
    }

    private int finestShift() {
        int count = triangles.length / stride;
        long wanted = Math.min(MOST_COLUMNS, Math.max(FEWEST_COLUMNS, (long) COLUMNS_PER_TRIANGLE * count));
        int found = 0;
        while (count(found) > wanted) {
            found++;
        }
        while (count(found) > 1 && entriesAt(found) > MOST_ENTRIES) {
            found++;
        }
        return found;
    }

    private long count(int power) {
        return ((lastX >> power) + 1L) * ((lastY >> power) + 1L);
    }

    private long entriesAt(int power) {
        long[] sum = {0};
        forEachRun(power, (triangle, first, last) -> sum[0] += last - first + 1);
        return sum[0];
    }

    private void forEachRun(int power, RunVisitor visitor) {
        int across = (lastX >> power) + 1;
        for (int at = 0; at < triangles.length; at += stride) {
            int lowest = Math.min(triangles[at + 1], Math.min(triangles[at + 4], triangles[at + 7]));
            int highest = Math.max(triangles[at + 1], Math.max(triangles[at + 4], triangles[at + 7]));
            for (int row = lowest >> power; row <= highest >> power; row++) {
                double bottom = (double) row * (1 << power);
                double top = bottom + (1 << power);
                // A step to spare on each side covers the rounding.
                int first = Math.max(0, (int) -farthest(at, bottom, top, -1) - 1);
                int last = Math.min(lastX, (int) farthest(at, bottom, top, 1) + 1);
                visitor.visit(at, row * across + (first >> power), row * across + (last >> power));
            }
        }
    }

    /** The most that x times {@code sign} comes to on a triangle, between two values of y. */
    private double farthest(int at, double bottom, double top, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            int from = at + 3 * corner;
            int to = at + 3 * ((corner + 1) % 3);
            double low = Math.max(bottom, Math.min(triangles[from + 1], triangles[to + 1]));
            double high = Math.min(top, Math.max(triangles[from + 1], triangles[to + 1]));
            if (low <= high && triangles[from + 1] != triangles[to + 1]) {
                double slope = (double) (triangles[to] - triangles[from]) / (triangles[to + 1] - triangles[from + 1]);
                double y = sign * slope > 0 ? high : low;
                most = Math.max(most, sign * (triangles[from] + slope * (y - triangles[from + 1])));
            }
        }
        return most;
    }

    /** The column of a point, or -1 if it lies beside the grid. */
    int at(int x, int y) {
        return x < 0 || y < 0 || x > lastX || y > lastY ? -1 : (y >> shift) * ((lastX >> shift) + 1) + (x >> shift);
    }

    /** The first entry of a column. Its triangles are in the order in which they were given. */
    int start(int column) {
        return starts[column];
    }

    /** Where an entry's triangle begins. */
    int triangle(int entry) {
        return entries[entry];
    }
}
