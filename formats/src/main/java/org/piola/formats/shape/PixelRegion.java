package org.piola.formats.shape;

import java.util.BitSet;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;

/**
 * Chosen pixels, stretched over a grid's box. Among blended pixels the outline is interpolated
 * between their centres, each of which stays on its own side. Elsewhere pixels are squares. A single slice reaches
 * through all z.
 */
record PixelRegion(BitSet chosen, Blends blends, Pixels pixels, Grid box) implements Region {
    /** In pixels. A place as near to the outline as this goes by its pixel, so that of two shapes just one has it. */
    private static final double TIE = 1e-6;

    /** The roundings by which a node that lies between two pixels may have missed the line. */
    private static final int ROUNDINGS = 64;

    @Override
    public void select(Points points, boolean[] inside) {
        double[] x = points.coordinates(0);
        double[] y = points.coordinates(1);
        for (int i = 0; i < points.count(); i++) {
            double across = position(0, x[i], pixels.width());
            double up = position(1, y[i], pixels.height());
            double along = isStack() ? position(2, points.coordinates(2)[i], pixels.slices()) : 0.5;
            double depth = blends.isEmpty() ? 0 : depthAt(across - 0.5, up - 0.5, along - 0.5);
            inside[i] = Math.abs(depth) > TIE ? depth > 0 : chosen.get(pixel((int) across, (int) up, (int) along));
        }
    }

    @Override
    public double grain() {
        double inPlane = Math.max(length(0) / pixels.width(), length(1) / pixels.height());
        return isStack() ? Math.max(inPlane, length(2) / pixels.slices()) : inPlane;
    }

    private boolean isStack() {
        return pixels.slices() > 1;
    }

    /** About how many pixels a place lies inside the outline, or 0 if the pixels round it need no interpolation. */
    private double depthAt(double across, double up, double along) {
        int left = (int) Math.floor(across);
        int below = (int) Math.floor(up);
        int behind = (int) Math.floor(along);
        int corners = isStack() ? 8 : 4;
        int inside = 0;
        for (int corner = 0; corner < corners; corner++) {
            inside += chosen.get(pixel(left + corner % 2, below + corner / 2 % 2, behind + corner / 4)) ? 1 : 0;
        }
        double depth = 0;
        boolean blended = false;
        for (int corner = 0; corner < corners && inside % corners != 0; corner++) {
            int column = left + corner % 2;
            int row = below + corner / 2 % 2;
            int slice = behind + corner / 4;
            blended |= blends.margin(pixel(column, row, slice)) < Blends.PURE;
            depth += (1 - Math.abs(across - column))
                    * (1 - Math.abs(up - row))
                    * (1 - Math.abs(along - slice))
                    * depthOf(column, row, slice);
        }
        return blended ? depth : 0;
    }

    /** A pure pixel cannot tell how far away the edge is, but a blended one across the edge is a pixel from it. */
    private double depthOf(int column, int row, int slice) {
        int own = pixel(column, row, slice);
        double distance = blends.margin(own);
        if (distance == Blends.PURE) {
            for (int other : new int[] {
                pixel(column - 1, row, slice),
                pixel(column + 1, row, slice),
                pixel(column, row - 1, slice),
                pixel(column, row + 1, slice),
                pixel(column, row, slice - 1),
                pixel(column, row, slice + 1)
            }) {
                if (chosen.get(other) != chosen.get(own)) {
                    distance = Math.max(distance, 1 - blends.margin(other));
                }
            }
        }
        return chosen.get(own) ? distance : -distance;
    }

    /** The nearest pixel to a column, a row from the bottom, and a slice. */
    private int pixel(int column, int row, int slice) {
        return pixels.nearest(column, pixels.height() - 1 - row, slice);
    }

    /** In pixels, nudged so that nodes between two pixels all fall on one side, but no point inside a cell leaves it. */
    private double position(int axis, double coordinate, int count) {
        double origin = box.origin().get(axis);
        double nudge = ROUNDINGS * Math.ulp(Math.abs(origin) + length(axis));
        return (coordinate - origin + nudge) / length(axis) * count;
    }

    private double length(int axis) {
        return box.cells(axis) * box.spacing();
    }
}
