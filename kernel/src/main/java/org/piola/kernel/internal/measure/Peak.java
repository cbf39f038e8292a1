package org.piola.kernel.internal.measure;

import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Values;

/** The largest of some values, and its node. Ties go to the lowest node, so the order of the offers does not matter. */
public final class Peak {
    double value = Double.NEGATIVE_INFINITY;
    long node;

    public double value() {
        return value;
    }

    void clear() {
        value = Double.NEGATIVE_INFINITY;
        node = 0;
    }

    boolean isEmpty() {
        return value == Double.NEGATIVE_INFINITY;
    }

    public void offer(double candidate, long at) {
        if (candidate > value || (candidate == value && at < node)) {
            value = candidate;
            node = at;
        }
    }

    /** Offers a range of a plane, times a sign. {@code firstNode} is the number of the row's node 0. */
    public void offer(Scratch scratch, int plane, double sign, int from, int to, long firstNode) {
        offer(scratch.values, scratch.start(plane) + from, to - from, sign, firstNode + from);
    }

    /** Offers some values of neighbouring nodes, times a factor. */
    public void offer(Values values, int start, int count, double factor, long firstNode) {
        double best = Double.NEGATIVE_INFINITY;
        int bestAt = 0;
        for (int i = 0; i < count; i++) {
            double candidate = factor * values.get(start + i);
            if (candidate > best) {
                best = candidate;
                bestAt = i;
            }
        }
        offer(best, firstNode + bestAt);
    }
}
