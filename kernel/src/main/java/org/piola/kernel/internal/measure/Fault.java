package org.piola.kernel.internal.measure;

/** The solution went wrong. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What was seen. The public API has a kind of the same name for each. */
    public enum Kind {
        NOT_FINITE,
        INVERTED,
        LAW_LIMIT,
        STEP_LIMIT,
        ENERGY_GROWTH,
        PENETRATION,
        CRUSHED,
        UNSETTLED,
        UNHELD
    }

    public final Kind kind;

    /** The first step whose state is bad. */
    public final long step;

    /** The number of the worst node. */
    public final long node;

    public Fault(Kind kind, long step, long node) {
        this.kind = kind;
        this.step = step;
        this.node = node;
    }
}
