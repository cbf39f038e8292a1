package org.piola.kernel.internal.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Elementary functions from plain floating-point arithmetic, good to a few ulp, and NaN outside their stated ranges.
 *
 * <p>The Vector API's own functions give different bits in the interpreter and in compiled code. Bit operations would
 * make these shorter, but in a long loop the JIT fails to compile the reinterpretation, and boxes.
 */
public final class Elementary {
    private static final double LN2 = 0.6931471805599453;

    /** Logarithms and roots take 1 + x from the inverse of this to this. */
    private static final double RANGE = 64;

    private static final int LARGEST_EXPONENT = 6;

    /** Added to a square, it changes no digit of a series, and keeps the high powers from being slow subnormals. */
    private static final double OFFSET = 1e-30;

    private Elementary() {}

    public static boolean isFunction(Op op) {
        return op == Op.LOG1P || op == Op.LOG1P_DEFECT || op == Op.INVERSE_CBRT1P || op == Op.EXPM1;
    }

    /** Returns the expression with its outermost operation rewritten, if a loop cannot run that directly. */
    public static Expr lower(Expr expr, Precision precision) {
        return switch (expr.op) {
            case VARIABLE, FROZEN -> lower(expr.operands.get(0), precision);
            case STEP ->
                expr.operands
                        .get(0)
                        .times(1 / OFFSET)
                        .min(Expr.ZERO)
                        .max(Expr.of(-1))
                        .plus(1);
            case LOG1P -> logarithm(expr.operands.get(0), precision).value();
            case LOG1P_DEFECT -> logarithm(expr.operands.get(0), precision).defect();
            case INVERSE_CBRT1P -> inverseCbrt1p(expr.operands.get(0), precision);
            case EXPM1 -> expm1(expr.operands.get(0), precision);
            default -> expr;
        };
    }

    /** {@code log(1 + x)}. */
    private sealed interface Logarithm {
        /** To within 0.4% or so. */
        Expr rough();

        Expr value();

        /** {@code x - value()}, with what cancels taken out by hand. */
        Expr defect();
    }

    private static Logarithm logarithm(Expr x, Precision precision) {
        Expr check = zeroOrNaN(x, 1 / RANGE - 1, RANGE - 1, precision);
        return precision == Precision.DOUBLE ? ByPowerOfTwo.of(x, check) : ByRoots.of(x.plus(check));
    }

    /**
     * {@code 8 atanh s}, where s comes from the fourth root of 1 + x. A float is too short for the table of exponents,
     * and its roots are cheap.
     *
     * @param first the square root, less 1
     * @param second the fourth root, less 1
     */
    private record ByRoots(Expr first, Expr second, Expr s) implements Logarithm {
        static ByRoots of(Expr x) {
            Expr root = x.plus(1).sqrt();
            Expr first = x.dividedBy(root.plus(1));
            Expr sum = root.sqrt().plus(1);
            Expr s = first.dividedBy(sum.squared());
            return new ByRoots(first, s.times(sum), s);
        }

        @Override
        public Expr rough() {
            return s.plus(tail(s, 2).times(0.5)).times(8);
        }

        @Override
        public Expr value() {
            return s.times(8).plus(tail(s, 9).times(4));
        }

        @Override
        public Expr defect() {
            return first.squared()
                    .plus(second.squared().times(2))
                    .plus(second.times(s).minus(tail(s, 9)).times(4));
        }
    }

    /** {@code 2 (atanh s - s)}. */
    private static Expr tail(Expr s, int terms) {
        double[] series =
                IntStream.range(0, terms).mapToDouble(n -> 2.0 / (2 * n + 3)).toArray();
        return polynomial(s.squared().plus(OFFSET), series).times(s.squared().times(s));
    }

    /** The parts of {@code log(1 + x) = log p + 2 atanh s}, where p is the power of two nearest to 1 + x. */
    private record ByPowerOfTwo(Expr x, Expr p, Expr logP, Expr s) implements Logarithm {
        static ByPowerOfTwo of(Expr x, Expr check) {
            Expr p = leadingPower(x.plus(1).times(Math.sqrt(2)));
            // With p = 1 the numerator is x itself, so a tiny x keeps its digits.
            Expr s = x.minus(p.minus(1)).dividedBy(x.plus(1).plus(p));
            return new ByPowerOfTwo(x, p, exponent(p).times(LN2).plus(check), s);
        }

        @Override
        public Expr rough() {
            return logP.plus(s.times(2));
        }

        @Override
        public Expr value() {
            return rough().plus(tail(s, 9));
        }

        @Override
        public Expr defect() {
            return p.minus(1).minus(logP).plus(s.times(x.plus(p.minus(1))).minus(tail(s, 9)));
        }
    }

    /** Returns the largest power of two that is at most x, by Rump's use of rounding. */
    private static Expr leadingPower(Expr x) {
        Expr stretched = x.times(0x1p52 + 1).asVariable();
        return stretched.minus(stretched.times(1 - 0x1p-53).asVariable());
    }

    /**
     * Returns k for {@code p = 2^k}, from a table packed into the hexadecimal digits of one double. Multiplying by {@code
     * p^4 = 16^k} shifts the digit that holds k into the units' place.
     */
    private static Expr exponent(Expr p) {
        double table = IntStream.rangeClosed(-LARGEST_EXPONENT, LARGEST_EXPONENT)
                .mapToDouble(k -> Math.scalb((double) k, -4 * k))
                .sum();
        Expr shifted = p.squared().squared().times(table);
        return roundToMultiple(shifted, 1).minus(roundToMultiple(shifted, 16));
    }

    private static Expr roundToMultiple(Expr x, double unit) {
        return x.plus(0x1.8p52 * unit).minus(0x1.8p52 * unit);
    }

    /** Returns 0 for x between two bounds. Outside them the product overflows, and the difference is NaN. */
    private static Expr zeroOrNaN(Expr x, double least, double most, Precision precision) {
        // As variables, so that no factor of x is folded into the huge one, and the product is rounded.
        Expr scaled = x.minus((least + most) / 2)
                .asVariable()
                .times(precision.greatest / ((most - least) / 2))
                .asVariable();
        return scaled.minus(scaled);
    }

    private static Expr inverseCbrt1p(Expr x, Precision precision) {
        // A first guess within 0.15%, as the fourth power of a short series for exp.
        double[] exp = new double[5];
        for (int n = 0; n < exp.length; n++) {
            exp[n] = n == 0 ? 1 : exp[n - 1] / (-12 * n);
        }
        Expr root = polynomial(logarithm(x, precision).rough(), exp).squared().squared();
        // The series of (1 - e)^(-1/3) takes that below rounding.
        double[] series = new double[precision == Precision.DOUBLE ? 6 : 3];
        for (int n = 0; n < series.length; n++) {
            series[n] = (n == 0 ? 1 : series[n - 1]) * (3 * n + 1) / (3 * n + 3);
        }
        Expr error = Expr.ONE.minus(x.plus(1).times(root).times(root.squared()));
        return root.plus(root.times(error).times(polynomial(error, series)));
    }

    private static Expr expm1(Expr x, Precision precision) {
        int halvings = 8;
        Expr small = x.times(Math.scalb(1.0, -halvings));
        double[] series = new double[precision == Precision.DOUBLE ? 11 : 6];
        for (int n = 0; n < series.length; n++) {
            series[n] = (n == 0 ? 1 : series[n - 1]) / (n + 2);
        }
        Expr result = small.plus(small.squared().times(polynomial(small, series)));
        for (int doubling = 0; doubling < halvings; doubling++) {
            result = result.times(result.plus(2));
        }
        return result.plus(zeroOrNaN(x, -64, 64, precision));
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
}
