package org.piola.kernel.internal.lattice;

/** The largest of some values, and its node. Ties go to the lowest node, so the order of the offers does not matter. */
final class Peak {
    double value = Double.NEGATIVE_INFINITY;
    int x;
    int y;

    void clear() {
        value = Double.NEGATIVE_INFINITY;
        x = 0;
        y = 0;
    }

    boolean isEmpty() {
        return value == Double.NEGATIVE_INFINITY;
    }

    void offer(double candidate, int atX, int atY) {
        if (candidate > value || (candidate == value && (atY < y || (atY == y && atX < x)))) {
            value = candidate;
            x = atX;
            y = atY;
        }
    }

    void offer(Peak other) {
        offer(other.value, other.x, other.y);
    }

    /** Offers a range of a plane, times a sign. */
    void offer(Scratch scratch, int plane, double sign, int from, int to, int row) {
        double[] values = scratch.array;
        int start = scratch.start(plane);
        for (int column = from; column < to; column++) {
            if (sign * values[start + column] > value || (row <= y && sign * values[start + column] == value)) {
                offer(sign * values[start + column], column, row);
            }
        }
    }
}
