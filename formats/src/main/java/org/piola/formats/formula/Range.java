package org.piola.formats.formula;

/**
 * Bounds on the values that a formula is computed to have in a box, rounding included. They may be too wide, and are
 * never too narrow. Where a value may be infinite or undefined, nothing is known.
 */
public record Range(double low, double high) {
    static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

    private static final Range FALSE = new Range(0, 0);
    private static final Range TRUE = new Range(1, 1);
    private static final Range EITHER = new Range(0, 1);

    /** Covers the error of a function that, unlike plain arithmetic, is not rounded correctly. */
    private static final double ERROR = 1e-14;

    /** Whether every value is sure to be finite. */
    public boolean isKnown() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /** Whether every value is sure to be zero. */
    public boolean isZero() {
        return low == 0 && high == 0;
    }

    private boolean isNeverZero() {
        return low > 0 || high < 0;
    }

    static Range between(double first, double second) {
        Range range = new Range(Math.min(first, second), Math.max(first, second));
        return range.isKnown() ? range : UNKNOWN;
    }

    /** Operands beyond the arity are ignored. */
    static Range of(Operator operator, Range a, Range b, Range c) {
        if (operator == Operator.AND && (a.isZero() || b.isZero())) {
            return FALSE;
        } else if (operator == Operator.OR && (a.isNeverZero() || b.isNeverZero())) {
            return TRUE;
        } else if (!a.isKnown() || (operator.arity() == 2 && !b.isKnown())) {
            return UNKNOWN;
        }
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, CHAIN, MIN, MAX, NEGATE, SQRT -> atCorners(operator, a, b);
            case DIVIDE -> b.isNeverZero() ? atCorners(operator, a, b) : UNKNOWN;
            case EXP, LOG, TANH -> atCorners(operator, a, b).widened();
            case ABS -> a.size();
            case HYPOT -> atCorners(operator, a.size(), b.size()).widened();
            case POWER -> power(a, b);
            case SIN, COS -> wave(operator, a);
            case ATAN2 -> between(-Math.PI, Math.PI).widened();
            case TAN -> UNKNOWN;
            case LESS -> truth(a.high < b.low, a.low >= b.high);
            case LESS_OR_EQUAL -> truth(a.high <= b.low, a.low > b.high);
            case EQUAL -> truth(false, a.high < b.low || a.low > b.high);
            case AND -> truth(a.isNeverZero() && b.isNeverZero(), false);
            case OR -> truth(false, a.isZero() && b.isZero());
            case NOT -> truth(a.isZero(), a.isNeverZero());
            case IF -> a.isNeverZero() ? b : a.isZero() ? c : b.with(c);
        };
    }

    /** Unlike the product of two ranges, that of a value with itself is never negative. */
    Range squared() {
        return isKnown() ? atCorners(Operator.MULTIPLY, size(), size()) : UNKNOWN;
    }

    /** For an operation that only rises or only falls with each operand, while the other is held. */
    private static Range atCorners(Operator operator, Range a, Range b) {
        return between(operator.apply(a.low, b.low, 0), operator.apply(a.high, b.high, 0))
                .with(between(operator.apply(a.low, b.high, 0), operator.apply(a.high, b.low, 0)));
    }

    private static Range power(Range base, Range exponent) {
        boolean isWhole = exponent.low == exponent.high && exponent.low == Math.rint(exponent.low);
        Range ends = atCorners(Operator.POWER, base, exponent);
        if (base.low > 0 || (isWhole && base.high < 0)) {
            return ends.widened();
        }
        return exponent.low > 0 && (isWhole || base.low == 0) ? ends.widened().with(FALSE) : UNKNOWN;
    }

    /** Neither a sine nor a cosine is steeper than 1. */
    private static Range wave(Operator operator, Range angle) {
        double middle = angle.low / 2 + angle.high / 2;
        double reach = Math.max(middle - angle.low, angle.high - middle) + ERROR;
        double value = operator.apply(middle, 0, 0);
        return between(Math.max(-1, value - reach), Math.min(1, value + reach));
    }

    private static Range truth(boolean always, boolean never) {
        return always ? TRUE : never ? FALSE : EITHER;
    }

    private Range size() {
        Range ends = between(Math.abs(low), Math.abs(high));
        return isNeverZero() ? ends : ends.with(FALSE);
    }

    private Range with(Range other) {
        return between(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** A bound of zero stays, so that the root of a length is still known. */
    private Range widened() {
        return between(low - error(low), high + error(high));
    }

    private static double error(double value) {
        return value == 0 ? 0 : Math.max(ERROR * Math.abs(value), 4 * Double.MIN_VALUE);
    }
}
