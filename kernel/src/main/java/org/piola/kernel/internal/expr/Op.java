package org.piola.kernel.internal.expr;

/** The operations of an expression. Each one that reaches a loop is exact or correctly rounded, so the bits never vary. */
public enum Op {
    CONSTANT,
    /** The node's own value in a plane of a stream. */
    LOAD,
    /** The same, read afresh, so that no register has to hold it since the first time. */
    RELOAD,
    /** One value for all the nodes of a call. */
    UNIFORM,
    /** A number that varies with position. A {@link Substitution} must replace it before a loop is written. */
    PROFILE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** The first operand times the second, plus the third, rounded once. It has no derivative. */
    FMA,
    NEGATE,
    ABS,
    /** These two give their first operand unless the second is beyond it, so a NaN in the second is lost. */
    MAX,
    MIN,
    SQRT,

    // Elementary rewrites these in terms of the others.
    VARIABLE,
    /** Its operand, with no derivative. */
    FROZEN,
    /** 1 from zero upwards, and 0 below. */
    STEP,
    LOG1P,
    LOG1P_DEFECT,
    INVERSE_CBRT1P,
    EXPM1,

    // Effects, which only a Program adds.
    STORE,
    /** Ends one loop over the nodes, and begins the next. */
    PAUSE,
    /** Adds to the number that the loop returns. */
    ACCUMULATE
}
