package org.piola.kernel.internal.physics;

import org.piola.kernel.internal.code.Expr;

/** How a span of nodes gets its body acceleration. */
public enum Forcing {
    NONE,
    UNIFORM,
    PER_NODE;

    /** Returns a component, in the user's units. */
    Expr acceleration(int axis) {
        return switch (this) {
            case NONE -> Expr.ZERO;
            case UNIFORM -> Expr.uniform(Planes.FORCE, axis);
            case PER_NODE -> Expr.load(Planes.FORCE, axis);
        };
    }
}
