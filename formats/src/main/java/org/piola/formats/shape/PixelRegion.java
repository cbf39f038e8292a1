package org.piola.formats.shape;

import java.util.BitSet;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;

/**
 * Chosen pixels, where a map puts them. Among blended pixels the outline is interpolated
 * between their centres, each of which stays on its own side. Elsewhere pixels are squares. A single slice reaches
 * through all z.
 */
record PixelRegion(BitSet chosen, Blends blends, Pixels pixels, PixelMap map) implements Region {
    /** In pixels. A place as near to the outline as this goes by its pixel, so that of two shapes just one has it. */
    private static final double TIE = 1e-6;

    @Override
    public void select(Points points, boolean[] inside) {
        double[] x = points.coordinates(0);
        double[] y = points.coordinates(1);
        for (int i = 0; i < points.count(); i++) {
            double z = isStack() ? points.coordinates(2)[i] : 0;
            double across = map.position(0, x[i], y[i], z, pixels);
            double up = map.position(1, x[i], y[i], z, pixels);
            double along = isStack() ? map.position(2, x[i], y[i], z, pixels) : 0.5;
            if (!map.isEndless() && !(isWithin(across, 0) && isWithin(up, 1) && isWithin(along, 2))) {
                inside[i] = false;
                continue;
            }
            double depth = blends.isEmpty() ? 0 : depthAt(across - 0.5, up - 0.5, along - 0.5);
            inside[i] = Math.abs(depth) > TIE ? depth > 0 : chosen.get(pixel((int) across, (int) up, (int) along));
        }
    }

    @Override
    public double grain() {
        return map.grain(pixels);
    }

    private boolean isWithin(double position, int axis) {
        return position >= 0 && position < pixels.along(axis);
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
}
