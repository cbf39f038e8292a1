package org.piola.kernel.internal.physics;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;

/** Converts between tensors and their four entries by rows. */
public final class Tensors {
    private Tensors() {}

    public static Tensor fromEntries(double[] entries, int first) {
        return Tensor.ofRows(
                Vector.of(entries[first], entries[first + 1]), Vector.of(entries[first + 2], entries[first + 3]));
    }

    static void toEntries(Tensor tensor, double[] entries, int first) {
        for (Axis row : Axis.values()) {
            for (Axis column : Axis.values()) {
                entries[first + entry(row, column)] = tensor.get(row, column);
            }
        }
    }

    public static int entry(Axis row, Axis column) {
        return 2 * row.index() + column.index();
    }
}
