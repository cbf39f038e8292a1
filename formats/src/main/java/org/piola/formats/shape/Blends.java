package org.piola.formats.shape;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The pixels along a shape's smoothed edge. The margin of one is the share of it that its own side covers, less a half. */
final class Blends {
    /** The margin of a pixel that the edge does not cross. */
    static final double PURE = 0.5;

    static final Blends NONE = new Blends(IntStream.empty(), pixel -> PURE);

    /** Keeps a pixel's centre on its side of the outline, even if its colour is nearer to the other's. */
    private static final double LEAST_MARGIN = 1e-3;

    private final int[] pixels;
    private final float[] margins;

    /** The pixels must be in rising order. */
    Blends(IntStream candidates, IntToDoubleFunction margin) {
        pixels = candidates.filter(pixel -> margin.applyAsDouble(pixel) < PURE).toArray();
        margins = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            margins[i] = (float) Math.max(LEAST_MARGIN, margin.applyAsDouble(pixels[i]));
        }
    }

    boolean isEmpty() {
        return pixels.length == 0;
    }

    double margin(int pixel) {
        int found = Arrays.binarySearch(pixels, pixel);
        return found < 0 ? PURE : margins[found];
    }
}
