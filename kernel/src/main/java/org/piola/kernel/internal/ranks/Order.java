package org.piola.kernel.internal.ranks;

/** What the leader tells every rank to do next. */
public enum Order {
    /** See {@link Errands}. */
    ERRAND,
    EXPECT,
    WARM_UP,
    DAMP,
    PACE,
    STEER,
    TOUCH,
    ADVANCE,
    MEASURE,
    READ_ROW,
    /** The process is to end, with an exit code. It may come at any time between other orders. */
    DISMISS
}
