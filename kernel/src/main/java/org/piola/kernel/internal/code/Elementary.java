package org.piola.kernel.internal.code;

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
final class Elementary {
    private static final double LN2 = 0.6931471805599453;

    /** Logarithms and roots take 1 + x from the inverse of this to this. */
    private static final double RANGE = 4096;

    private static final int LARGEST_EXPONENT = 6;

    private Elementary() {}

    /** Returns the expression with its outermost operation rewritten, if a loop cannot run that directly. */
    static Expr lower(Expr expr) {
        return switch (expr.op) {
            case VARIABLE -> lower(expr.operands.get(0));
            case LOG1P -> Logarithm.of(expr.operands.get(0)).value();
            case LOG1P_DEFECT -> Logarithm.of(expr.operands.get(0)).defect();
            case INVERSE_CBRT1P -> inverseCbrt1p(expr.operands.get(0));
            case EXPM1 -> expm1(expr.operands.get(0));
            default -> expr;
        };
    }

    /**
     * The parts of {@code log(1 + x) = 2 log p + 4 atanh s}. With t the root of 1 + x, p is the power of two nearest to
     * t, {@code sum = t + p}, and {@code s = (t - p) / sum} is small.
     */
    private record Logarithm(Expr p, Expr twiceLogP, Expr sum, Expr s) {
        static Logarithm of(Expr x) {
            Expr t = x.plus(1).sqrt();
            Expr p = leadingPower(t.times(Math.sqrt(2)));
            Expr sum = t.plus(p);
            // With p = 1 the numerator is x itself, so a tiny x keeps its digits.
            Expr s = x.plus(Expr.ONE.minus(p.squared())).dividedBy(sum.squared());
            Expr outside = zeroOrNaN(x, 1 / RANGE - 1, RANGE - 1);
            return new Logarithm(p, exponent(p).times(2 * LN2).plus(outside), sum, s);
        }

        Expr rough() {
            return twiceLogP.plus(s.times(4));
        }

        Expr value() {
            return rough().plus(tail());
        }

        /** {@code x - value()}, with what cancels taken out by hand. */
        Expr defect() {
            Expr sumLessTwo = s.times(sum).plus(p.minus(1).times(2));
            return p.squared()
                    .minus(1)
                    .minus(twiceLogP)
                    .plus(s.times(sumLessTwo).times(sum.plus(2)))
                    .minus(tail());
        }

        /** {@code 4 (atanh s - s)}. */
        private Expr tail() {
            double[] series =
                    IntStream.range(0, 9).mapToDouble(n -> 4.0 / (2 * n + 3)).toArray();
            return polynomial(s.squared(), series).times(s.squared().times(s));
        }
    }

    /** Returns the largest power of two that is at most x, by Rump's use of rounding. */
    private static Expr leadingPower(Expr x) {
        Expr stretched = x.asVariable().times(0x1p52 + 1).asVariable();
        return stretched.minus(stretched.times(1 - 0x1p-53));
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
    private static Expr zeroOrNaN(Expr x, double least, double most) {
        Expr scaled = x.minus((least + most) / 2).times(Double.MAX_VALUE / ((most - least) / 2));
        return scaled.minus(scaled);
    }

    private static Expr inverseCbrt1p(Expr x) {
        // A first guess within 1%, as the eighth power of a short series for exp.
        Expr eighth = Logarithm.of(x).rough().times(-1.0 / 24);
        Expr root =
                polynomial(eighth, 1, 1, 1.0 / 2, 1.0 / 6).squared().squared().squared();
        // The series of (1 - e)^(-1/3) takes that to 1e-5, and then below rounding.
        for (double[] series : new double[][] {{1.0 / 3, 2.0 / 9}, {1.0 / 3, 2.0 / 9, 14.0 / 81}}) {
            Expr error = Expr.ONE.minus(x.plus(1).times(root).times(root.squared()));
            root = root.plus(root.times(error).times(polynomial(error, series)));
        }
        return root;
    }

    private static Expr expm1(Expr x) {
        int halvings = 8;
        Expr small = x.times(Math.scalb(1.0, -halvings));
        double[] series = new double[11];
        for (int n = 0; n < series.length; n++) {
            series[n] = (n == 0 ? 1 : series[n - 1]) / (n + 2);
        }
        Expr result = small.plus(small.squared().times(polynomial(small, series)));
        for (int doubling = 0; doubling < halvings; doubling++) {
            result = result.times(result.plus(2));
        }
        return result.plus(zeroOrNaN(x, -64, 64));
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
