package org.piola.kernel.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Elementary functions from plain arithmetic and bit operations, good to a few ulp. The Vector API's own give different
 * bits in the interpreter and in compiled code, and are not vectorised on every CPU.
 */
final class Elementary {
    private static final double LN2 = 0.6931471805599453;

    /** The leading bits of log 2, few enough that a product with an exponent is exact. */
    private static final double LN2_HEAD = 0x1.62e42feep-1;

    private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;
    private static final int MANTISSA_BITS = 52;
    private static final long EXPONENT_MASK = 0x7FFL << MANTISSA_BITS;
    private static final long ONE_BITS = Double.doubleToRawLongBits(1);

    private Elementary() {}

    /** Returns the expression with its outermost operation rewritten, if a loop cannot run that directly. */
    static Expr lower(Expr expr) {
        return switch (expr.op) {
            case VARIABLE -> lower(expr.operands.get(0));
            case LOG1P -> Logarithm.of(expr.operands.get(0)).value();
            case LOG1P_DEFECT -> Logarithm.of(expr.operands.get(0)).defect();
            case INVERSE_CBRT -> inverseCbrt(expr.operands.get(0));
            case EXPM1 -> expm1(expr.operands.get(0));
            default -> expr;
        };
    }

    /** The parts of {@code log(1 + x) = k log 2 + f - shortfall}, where {@code 1 + x = 2^k (1 + f)} and f is small. */
    private record Logarithm(Expr x, Expr k, Expr f, Expr shortfall) {
        static Logarithm of(Expr x) {
            Expr power = Expr.apply(Op.BITS_AND, x.plus(1).times(Math.sqrt(2)), bits(EXPONENT_MASK));
            Expr inversePower = Expr.apply(Op.BITS_SUBTRACT, bits(2 * ONE_BITS), power);
            Expr k = Expr.apply(Op.BITS_ADD, shift(Op.BITS_RIGHT, power, MANTISSA_BITS), Expr.of(0x1p52))
                    .minus(0x1p52 + Double.MAX_EXPONENT);
            // With k = 0 this is x itself, so a tiny x keeps its digits.
            Expr f = x.times(inversePower).plus(inversePower.minus(1));
            Expr s = f.dividedBy(f.plus(2));
            double[] atanh =
                    IntStream.range(0, 10).mapToDouble(n -> 2.0 / (2 * n + 3)).toArray();
            Expr tail = polynomial(s.squared(), atanh).times(s.squared());
            return new Logarithm(x, k, f, s.times(f.minus(tail)));
        }

        Expr value() {
            return k.times(LN2).plus(f).minus(shortfall);
        }

        Expr defect() {
            return x.minus(f).minus(k.times(LN2)).plus(shortfall);
        }
    }

    private static Expr inverseCbrt(Expr x) {
        // A double's bits are roughly its logarithm, and 1/3 = (1/4)(1 + 1/4)(1 + 1/16)(1 + 1/256)... takes only
        // shifts.
        Expr third = shift(Op.BITS_RIGHT, x, 2);
        for (int distance = 2; distance <= 16; distance *= 2) {
            third = Expr.apply(Op.BITS_ADD, third, shift(Op.BITS_RIGHT, third, distance));
        }
        long centring = (long) (0.066 * 0x1p52);
        Expr root = Expr.apply(Op.BITS_SUBTRACT, bits(ONE_BITS / 3 * 4 - centring), third);
        for (int pass = 0; pass < 2; pass++) {
            // The series of (1 - e)^(-1/3) takes the error from 3.5% to 2e-5, then below rounding.
            Expr error = Expr.ONE.minus(x.times(root).times(root.squared()));
            root = root.plus(root.times(error).times(polynomial(error, 1.0 / 3, 2.0 / 9, 14.0 / 81)));
        }
        return root;
    }

    private static Expr expm1(Expr argument) {
        // Past these bounds the result is -1 or overflows, and the exponent would wrap round.
        Expr x = argument.max(Expr.of(-700)).negate().max(Expr.of(-710)).negate();
        double rounder = 0x1.8p52 + Double.MAX_EXPONENT;
        Expr biased = x.times(1 / LN2).plus(rounder);
        Expr k = biased.minus(rounder);
        Expr r = x.minus(k.times(LN2_HEAD)).minus(k.times(LN2_TAIL));
        double[] series = new double[12];
        for (int n = 0; n < series.length; n++) {
            series[n] = (n == 0 ? 1 : series[n - 1]) / (n + 2);
        }
        Expr power = shift(Op.BITS_LEFT, biased, MANTISSA_BITS);
        return r.plus(r.squared().times(polynomial(r, series))).times(power).plus(power.minus(1));
    }

    /** Estrin's scheme, whose chain of dependent operations is short. Coefficients start with the constant. */
    private static Expr polynomial(Expr x, double... coefficients) {
        List<Expr> terms = Arrays.stream(coefficients).mapToObj(Expr::of).toList();
        for (Expr power = x; terms.size() > 1; power = power.squared()) {
            List<Expr> pairs = new ArrayList<>();
            for (int i = 0; i < terms.size(); i += 2) {
                pairs.add(
                        i + 1 < terms.size()
                                ? terms.get(i).plus(terms.get(i + 1).times(power))
                                : terms.get(i));
            }
            terms = pairs;
        }
        return terms.get(0);
    }

    private static Expr bits(long pattern) {
        return Expr.of(Double.longBitsToDouble(pattern));
    }

    private static Expr shift(Op direction, Expr x, int distance) {
        return new Expr(direction, List.of(x), 0, distance, 0);
    }
}
