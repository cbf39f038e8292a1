package org.piola.kernel.internal.motion;

import java.util.Arrays;
import org.piola.kernel.internal.codegen.Values;

/** The sum of a plane over a layer, which is given in order, a range of whole chunks at a time. */
final class PlaneSum {
    private final double[] partial = new double[4];

    void add(Values values, int from, int count) {
        values.addTo(partial, from, count);
    }

    /** Returns the sum, and starts afresh. */
    double take() {
        double sum = (partial[0] + partial[1]) + (partial[2] + partial[3]);
        Arrays.fill(partial, 0);
        return sum;
    }
}
