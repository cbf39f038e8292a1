package org.piola.kernel.internal.solid;

import org.piola.kernel.internal.expr.Expr;

/** The masses of a chunk's faces as its programs see them: constants inside a material, and otherwise from a table. */
public record Masses(Solid solid, SolidStreams streams, int kind) {
    /** A kind below zero has a table, and any other is the material whose plain faces fill the chunk. */
    public static final int TABLED = -1;

    /** The table also has the damping of absorbing layers. */
    public static final int IN_LAYER = -2;

    public Expr inverse(int axis) {
        return kind < 0 ? tabled(0, axis) : Expr.of(1 / LayerMasses.plainMass(solid, kind));
    }

    public Expr mass(int axis) {
        return kind < 0 ? tabled(1, axis) : Expr.of(LayerMasses.plainMass(solid, kind));
    }

    public Expr drag(int axis) {
        return kind == IN_LAYER ? tabled(2, axis) : Expr.ZERO;
    }

    private Expr tabled(int group, int axis) {
        return streams.tabled(SolidStreams.SHAPE, group * solid.dimensions() + axis);
    }
}
