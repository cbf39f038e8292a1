package org.piola.kernel.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable second-order tensor, such as a displacement gradient or a stress. */
public final class Tensor {
    private final List<Vector> rows;

    private Tensor(List<Vector> rows) {
        this.rows = rows;
    }

    /** Returns the tensor with one row per {@link Axis}. */
    public static Tensor ofRows(Vector... rows) {
        if (rows.length != 2) {
            throw new IllegalArgumentException("a tensor has 2 rows, not " + rows.length);
        }
        return new Tensor(List.of(rows));
    }

    public double get(Axis row, Axis column) {
        return rows.get(row.index()).get(column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tensor tensor && rows.equals(tensor.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
