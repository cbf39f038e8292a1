package org.piola.formats.formula;

import java.util.EnumSet;
import java.util.Map;

/**
 * The built-in operations. They use {@link StrictMath}, whose bits do not depend on the JIT tier.
 *
 * <p>Truth is 1 and falsehood 0. A test of NaN is NaN, so that an undefined value cannot pass for "false".
 */
enum Operator {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(1),
    POWER(2),
    LESS(2),
    LESS_OR_EQUAL(2),
    EQUAL(2),
    AND(2),
    OR(2),
    NOT(1),
    IF(3),
    SIN(1),
    COS(1),
    TAN(1),
    EXP(1),
    LOG(1),
    SQRT(1),
    ABS(1),
    MIN(2),
    MAX(2),
    ATAN2(2),
    HYPOT(2),
    TANH(1),
    /** The chain rule's product: zero where the inner slope is, even if the outer one is infinite. */
    CHAIN(2);

    static final Map<String, Operator> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", SIN),
            Map.entry("cos", COS),
            Map.entry("tan", TAN),
            Map.entry("exp", EXP),
            Map.entry("log", LOG),
            Map.entry("sqrt", SQRT),
            Map.entry("abs", ABS),
            Map.entry("min", MIN),
            Map.entry("max", MAX),
            Map.entry("atan2", ATAN2),
            Map.entry("hypot", HYPOT),
            Map.entry("tanh", TANH),
            Map.entry("if", IF));

    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    int arity() {
        return arity;
    }

    boolean isTest() {
        return EnumSet.of(LESS, LESS_OR_EQUAL, EQUAL, AND, OR, NOT).contains(this);
    }

    /** Whether doing this again costs no more than fetching its result from memory. */
    boolean isCheap() {
        return this == ADD || this == SUBTRACT || this == MULTIPLY || this == NEGATE;
    }

    /** The result for one point. Operands beyond the arity are ignored. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case POWER -> StrictMath.pow(a, b);
            case LESS -> truth(a < b, a, b);
            case LESS_OR_EQUAL -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
            case NOT -> truth(a == 0, a, a);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case HYPOT -> StrictMath.hypot(a, b);
            case TANH -> StrictMath.tanh(a);
            case CHAIN -> b == 0 ? 0 : a * b;
        };
    }

    /** The same for the operands of a step. It is short enough for the JIT to inline, which pays in plain arithmetic. */
    double applyToOne(double[] values, Step.Apply step) {
        double a = values[step.a()];
        double b = values[step.b()];
        if (this == SUBTRACT) {
            return a - b;
        }
        return this == ADD ? a + b : this == MULTIPLY ? a * b : apply(a, b, values[step.c()]);
    }

    /** The results for {@code count} points. Plain arithmetic has its own loops, which the JIT vectorises. */
    void apply(double[] a, double[] b, double[] c, double[] out, int count) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] / b[i];
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = apply(a[i], b[i], c[i]);
                }
            }
        }
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
