package org.piola.formats.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;

/**
 * The sides of a pixel, as a TIFF gives them.
 *
 * @param sides along x and y, and along z if that is known
 * @param unit empty if only their proportions are known
 */
record PixelSize(List<Double> sides, String unit) {
    private static final double TOLERANCE = 0.01;
    private static final double INCH = 2.54;

    /** A remark if the box stretches the pixels out of shape, or to a size that no change of unit explains. */
    Optional<Remark> against(Stretch stretch, Pixels pixels) {
        int axes = Math.min(sides.size(), pixels.slices() > 1 ? 3 : 2);
        double factor = stretch.side(0, pixels) / sides.get(0);
        boolean isInShape = IntStream.range(1, axes)
                .allMatch(axis -> Math.abs(stretch.side(axis, pixels) / sides.get(axis) / factor - 1) < TOLERANCE);
        if (isInShape
                && (unit.isEmpty()
                        || DoubleStream.of(1, INCH, 1 / INCH).anyMatch(other -> isPowerOfTen(factor * other)))) {
            return Optional.empty();
        }
        return Optional.of(new Remark(
                "has pixels of " + joined(axes, sides::get, " x ") + (unit.isEmpty() ? "" : " " + unit)
                        + ", but the box makes them " + joined(axes, axis -> stretch.side(axis, pixels), " x "),
                "Give 'size' under [domain] the true lengths, "
                        + joined(axes, axis -> sides.get(axis) * pixels.along(axis), " x ")
                        + ", in the unit of the case."));
    }

    private static boolean isPowerOfTen(double factor) {
        return Math.abs(factor / Math.pow(10, Math.rint(Math.log10(factor))) - 1) < TOLERANCE;
    }

    private static String joined(int axes, IntToDoubleFunction length, String separator) {
        return IntStream.range(0, axes)
                .mapToDouble(length)
                .mapToObj(Numbers::brief)
                .collect(Collectors.joining(separator));
    }
}
