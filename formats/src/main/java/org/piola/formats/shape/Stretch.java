package org.piola.formats.shape;

import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;

/**
 * Stretches a picture over a grid's box, with its top row at the top and its first slice at the back.
 *
 * @param flips the axes along which it is mirrored
 */
public record Stretch(Grid box, Set<Integer> flips) implements PixelMap {
    /** The roundings by which a node that lies between two pixels may have missed the line. */
    private static final int ROUNDINGS = 64;

    /** It is nudged so that nodes between two pixels all fall on one side, but no point inside a cell leaves it. */
    @Override
    public double position(int axis, double x, double y, double z, Pixels pixels) {
        double origin = box.origin().get(axis);
        double nudge = ROUNDINGS * Math.ulp(Math.abs(origin) + length(axis));
        double share = ((axis == 0 ? x : axis == 1 ? y : z) - origin + nudge) / length(axis);
        return (!flips.isEmpty() && flips.contains(axis) ? 1 - share : share) * pixels.along(axis);
    }

    @Override
    public double grain(Pixels pixels) {
        return IntStream.range(0, pixels.slices() > 1 ? 3 : 2)
                .mapToDouble(axis -> side(axis, pixels))
                .max()
                .orElseThrow();
    }

    @Override
    public boolean isEndless() {
        return true;
    }

    double side(int axis, Pixels pixels) {
        return length(axis) / pixels.along(axis);
    }

    private double length(int axis) {
        return box.cells(axis) * box.spacing();
    }
}
