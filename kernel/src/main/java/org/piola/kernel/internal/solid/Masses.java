package org.piola.kernel.internal.solid;

import org.piola.kernel.internal.expr.Expr;

/**
 * The masses of a chunk's faces, as its programs read them from its table.
 *
 * @param inLayer whether the table also has the damping of absorbing layers
 */
public record Masses(Solid solid, SolidStreams streams, boolean inLayer) {
    public Expr inverse(int axis) {
        return tabled(0, axis);
    }

    public Expr mass(int axis) {
        return tabled(1, axis);
    }

    public Expr drag(int axis) {
        return inLayer ? tabled(2, axis) : Expr.ZERO;
    }

    private Expr tabled(int group, int axis) {
        return streams.tabled(SolidStreams.SHAPE, group * solid.dimensions() + axis);
    }
}
