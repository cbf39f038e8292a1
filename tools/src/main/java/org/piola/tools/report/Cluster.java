package org.piola.tools.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;

/** Corners that a picture draws as one. That lies where the planes of their facets meet, so an edge stays sharp. */
final class Cluster {
    private static final int RELAXATIONS = 200;

    /** All else is measured from the first corner, so that a lone one stays exactly where it is. */
    private final Vector origin;

    private final double[] sum;
    private final double[] least;
    private final double[] most;

    /** The normal equations of the planes, each weighted by its facet's area. */
    private final double[][] products;

    private final double[] heights;
    private double totalArea;
    private int count;
    private double @Nullable [] solved;

    Cluster(Vector origin) {
        this.origin = origin;
        int size = origin.dimensions();
        sum = new double[size];
        least = new double[size];
        most = new double[size];
        products = new double[size][size];
        heights = new double[size];
    }

    /** Takes a corner, and the area vector of one of its facets. */
    void add(Vector corner, Vector area) {
        double size = area.length();
        for (int axis = 0; axis < sum.length; axis++) {
            double offset = corner.get(axis) - origin.get(axis);
            sum[axis] += offset;
            least[axis] = Math.min(least[axis], offset);
            most[axis] = Math.max(most[axis], offset);
            for (int row = 0; size > 0 && row < sum.length; row++) {
                double product = area.get(row) / size * area.get(axis);
                products[row][axis] += product;
                heights[row] += product * offset;
            }
        }
        totalArea += size;
        count++;
        solved = null;
    }

    /** The array is shared. */
    double[] place() {
        if (solved == null) {
            solved = solve();
        }
        return solved;
    }

    /** Relaxes from the corners' mean, and stays in their box. Planes that are nearly parallel thus cannot lead it far away. */
    private double[] solve() {
        double[] place = Arrays.stream(sum).map(along -> along / count).toArray();
        for (int pass = 0; pass < RELAXATIONS && totalArea > 0 && !Arrays.equals(least, most); pass++) {
            for (int axis = 0; axis < place.length; axis++) {
                double pull = heights[axis];
                for (int other = 0; other < place.length; other++) {
                    pull -= products[axis][other] * place[other];
                }
                place[axis] = Math.max(least[axis], Math.min(place[axis] + pull / totalArea, most[axis]));
            }
        }
        Arrays.setAll(place, axis -> origin.get(axis) + place[axis]);
        return place;
    }
}
