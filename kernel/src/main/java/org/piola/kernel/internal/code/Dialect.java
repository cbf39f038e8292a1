package org.piola.kernel.internal.code;

/**
 * The bytecode for each operation, on scalars or on vectors. A {@link Runnable} argument writes the code that pushes an
 * input; an {@code element} pushes an array and an index. Results are left on the stack.
 */
sealed interface Dialect permits ScalarDialect, VectorDialect {
    /**
     * Added to the bits of a double, this carries infinity and NaN into the sign bit. Taking one away does the same for
     * zero, and negative numbers have it already: a test of "positive and finite" with no branch.
     */
    long NOT_FINITE_CARRY = 1L << 52;

    void save(int slot);

    void recall(int slot);

    void broadcast(Runnable scalar);

    void load(Runnable element);

    void store(Runnable element, Runnable value);

    void unary(Op op, Runnable operand);

    void binary(Op op, Runnable left, Runnable right);

    void bitwise(Op op, Runnable left, Runnable right);

    void shift(Op op, Runnable operand, int distance);

    void clearFailures(int slot);

    void requirePositive(Runnable value, int failuresSlot);

    /** Pushes a long that is negative if any requirement failed. */
    void pushFailures(int slot);
}
