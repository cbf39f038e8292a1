package org.piola.kernel.internal.touch;

/** The copies of a periodic body. One number holds the count of periods along each axis, so images add and negate as numbers do. */
final class Images {
    static final int HOME = 0;

    /** The most periods along an axis, which leaves room for a sum. */
    static final int FURTHEST = 500;

    private static final int BITS = 10;
    private static final int HALF = 1 << (BITS - 1);
    private static final int BIAS = of(HALF, HALF, HALF);

    /** By axis and component: the present length of a period, or zero. */
    private final double[] periods;

    Images(double[] periods) {
        this.periods = periods;
    }

    static int of(int x, int y, int z) {
        return x + (y << BITS) + (z << (2 * BITS));
    }

    static int along(int image, int axis) {
        return ((image + BIAS) >> (BITS * axis) & (2 * HALF - 1)) - HALF;
    }

    /** Returns a component of how far an image lies from home. */
    double shift(int image, int k) {
        return image == HOME
                ? 0
                : along(image, 0) * periods[k] + along(image, 1) * periods[3 + k] + along(image, 2) * periods[6 + k];
    }

    /** Returns how many periods along an axis could span some length. */
    int within(double length, int axis) {
        return periods[4 * axis] == 0 ? 0 : (int) Math.min(FURTHEST, 1 + length / Math.abs(periods[4 * axis]));
    }
}
