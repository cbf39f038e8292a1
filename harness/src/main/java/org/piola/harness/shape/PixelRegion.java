package org.piola.harness.shape;

import java.util.BitSet;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;

/** Chosen pixels, in rows from the top, stretched over a grid's box. */
record PixelRegion(BitSet chosen, int width, int height, Grid box) implements Region {
    /** Keeps nodes that lie between two pixels on one side, whatever their rounding. */
    private static final double NUDGE = 1e-6;

    @Override
    public void select(Points points, boolean[] inside) {
        double[] x = points.coordinates(Axis.X);
        double[] y = points.coordinates(Axis.Y);
        for (int i = 0; i < points.count(); i++) {
            int row = height - 1 - pixel(Axis.Y, y[i], height);
            inside[i] = chosen.get(row * width + pixel(Axis.X, x[i], width));
        }
    }

    @Override
    public double grain() {
        return Math.max(length(Axis.X) / width, length(Axis.Y) / height);
    }

    private int pixel(Axis axis, double coordinate, int count) {
        double position = (coordinate - box.origin().get(axis)) / length(axis) * count;
        return Math.max(0, Math.min(count - 1, (int) (position + NUDGE)));
    }

    private double length(Axis axis) {
        return box.cells(axis) * box.spacing();
    }
}
