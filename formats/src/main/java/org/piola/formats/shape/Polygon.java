package org.piola.formats.shape;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/**
 * The inside of a closed outline, by the even-odd rule. It holds its left and lower edges but not the others, so
 * polygons that share an edge leave no gap. In space it reaches through all z.
 */
public final class Polygon implements Region {
    private final List<Vector> corners;
    private final Bounds bounds;

    /** The corners in either order. The last is joined to the first. */
    public Polygon(List<Vector> corners) {
        this.corners = List.copyOf(corners);
        bounds = Bounds.of(corners);
    }

    @Override
    public boolean avoids(Vector least, Vector most) {
        return bounds.isClearOf(least, most, 2, bounds.size());
    }

    @Override
    public void select(Points points, boolean[] inside) {
        double[] x = points.coordinates(Axis.X);
        double[] y = points.coordinates(Axis.Y);
        if (points.dimensions() == 3 && !points.isConstant(Axis.Y)) {
            for (int i = 0; i < points.count(); i++) {
                inside[i] = holds(x[i], y[i]);
            }
            return;
        }
        double[] crossings = {};
        int passed = 0;
        for (int i = 0; i < points.count(); i++) {
            if (i == 0 || y[i] != y[i - 1]) {
                crossings = crossings(y[i]);
                passed = 0;
            } else if (x[i] < x[i - 1]) {
                passed = 0;
            }
            while (passed < crossings.length && crossings[passed] <= x[i]) {
                passed++;
            }
            inside[i] = passed % 2 == 1;
        }
    }

    /** Where the outline crosses a height, from left to right. */
    private double[] crossings(double y) {
        double[] found = new double[corners.size()];
        int count = 0;
        Vector from = corners.get(corners.size() - 1);
        for (Vector to : corners) {
            if (spans(from, to, y)) {
                found[count++] = crossing(from, to, y);
            }
            from = to;
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    private boolean holds(double x, double y) {
        boolean inside = false;
        Vector from = corners.get(corners.size() - 1);
        for (Vector to : corners) {
            inside ^= spans(from, to, y) && crossing(from, to, y) <= x;
            from = to;
        }
        return inside;
    }

    private static boolean spans(Vector from, Vector to, double y) {
        return (from.y() <= y) != (to.y() <= y);
    }

    /** From the lower end, so that an edge rounds alike in both directions. */
    private static double crossing(Vector from, Vector to, double y) {
        Vector low = from.y() < to.y() ? from : to;
        Vector high = from.y() < to.y() ? to : from;
        return low.x() + (y - low.y()) / (high.y() - low.y()) * (high.x() - low.x());
    }
}
