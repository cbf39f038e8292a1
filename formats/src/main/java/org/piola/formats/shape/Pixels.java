package org.piola.formats.shape;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** How the pixels of a picture are numbered: along rows, in rows from the top, slice after slice. */
public record Pixels(int width, int height, int slices) {
    int along(int axis) {
        return axis == 0 ? width : axis == 1 ? height : slices;
    }

    /** As a message gives them. */
    String brief() {
        return width + " x " + height + (slices > 1 ? " x " + slices : "");
    }

    int count() {
        return width * height * slices;
    }

    int nearest(int column, int row, int slice) {
        return (within(slice, slices) * height + within(row, height)) * width + within(column, width);
    }

    private static int within(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }

    /** Whether a pixel is off the border of its slice. */
    boolean isInner(int pixel) {
        int column = pixel % width;
        int row = pixel / width % height;
        return column > 0 && row > 0 && column < width - 1 && row < height - 1;
    }

    /** Tests the square of pixels about one, or in a stack the cube. It stops at the border. */
    boolean allNear(int pixel, int reach, IntPredicate test) {
        int column = pixel % width;
        int row = pixel / width % height;
        int slice = pixel / width / height;
        for (int k = Math.max(0, slice - reach); k <= Math.min(slices - 1, slice + reach); k++) {
            for (int j = Math.max(0, row - reach); j <= Math.min(height - 1, row + reach); j++) {
                for (int i = Math.max(0, column - reach); i <= Math.min(width - 1, column + reach); i++) {
                    if (!test.test((k * height + j) * width + i)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The pixels that {@link #allNear} tests. */
    int[] near(int pixel, int reach) {
        int side = 2 * reach + 1;
        int[] found = new int[side * side * Math.min(side, slices)];
        int[] count = {0};
        allNear(pixel, reach, other -> {
            found[count[0]++] = other;
            return true;
        });
        return count[0] == found.length ? found : Arrays.copyOf(found, count[0]);
    }
}
