package org.piola.tools.converge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One reading on three or more levels, judged by the changes between the finest of them. */
final class Series {
    private static final double ORDER_TOLERANCE = 0.3;

    /** In the asymptotic range each change is a scaled copy of the one before, so their cosine tends to 1. */
    private static final double LEAST_LIKENESS = 0.9;

    /** The usual factor of a grid convergence index from three grids. */
    private static final double SAFETY = 1.25;

    /** The usual one where the order is not known. */
    private static final double ROUGH_SAFETY = 3;

    private final List<double[]> histories;
    private final ExpectedOrder expected;
    private final double rounding;

    /** Takes the histories from coarse to fine, and the size below which a number is rounding. */
    Series(List<double[]> histories, ExpectedOrder expected, double rounding) {
        this.histories = histories;
        this.expected = expected;
        this.rounding = rounding;
    }

    Verdict verdict() {
        if (histories.stream().allMatch(history -> largest(history) <= rounding)) {
            return Verdict.ZERO;
        }
        if (largest(change(0)) <= rounding && largest(change(1)) <= rounding) {
            return Verdict.ROUNDING;
        }
        double order = historyOrder(0);
        double likeness = dot(change(0), change(1)) / norm(change(0)) / norm(change(1));
        if (order <= 0) {
            return Verdict.GROWING;
        }
        if (likeness < 0) {
            return Verdict.OSCILLATING;
        }
        if (!isExpected(order)) {
            return Verdict.WRONG_ORDER;
        }
        if (histories.size() > 3 && !isNear(order, historyOrder(1))) {
            return Verdict.UNSTEADY;
        }
        if (likeness < LEAST_LIKENESS) {
            return Verdict.CHANGING_SHAPE;
        }
        return isExpected(endOrder().orElse(Double.NaN)) ? Verdict.CONVERGING : Verdict.HISTORY_ONLY;
    }

    double[] endValues() {
        return histories.stream().mapToDouble(Series::last).toArray();
    }

    /** The order of the root-mean-square change, on the three levels that end {@code back} before the finest. */
    double historyOrder(int back) {
        return log2(norm(change(back + 1)) / norm(change(back)));
    }

    /** The order at the end time alone. There is none if the changes there differ in sign, or are rounding. */
    OptionalDouble endOrder() {
        double coarse = last(change(1));
        double fine = last(change(0));
        return Math.min(Math.abs(coarse), Math.abs(fine)) > rounding && coarse / fine > 0
                ? OptionalDouble.of(log2(coarse / fine))
                : OptionalDouble.empty();
    }

    /** Richardson's limit of the end value, only where it can be trusted. */
    OptionalDouble extrapolated() {
        return verdict() == Verdict.CONVERGING
                ? OptionalDouble.of(last(endValues())
                        + remainder(last(change(0)), expected.nearest(endOrder().orElseThrow())))
                : OptionalDouble.empty();
    }

    /** The error of the finest level at the end time. */
    OptionalDouble endError() {
        return verdict() == Verdict.CONVERGING
                ? error(
                        Math.abs(last(change(0))),
                        Math.min(historyOrder(0), endOrder().orElseThrow()))
                : OptionalDouble.empty();
    }

    /** The largest error of the finest level over the history. */
    OptionalDouble historyError() {
        return verdict().isAsymptotic() ? error(largestChange(), historyOrder(0)) : OptionalDouble.empty();
    }

    /** The same where the changes shrink, but not as expected. It takes them to go on at the first order, or at theirs if that is lower. */
    OptionalDouble roughError() {
        Verdict verdict = verdict();
        return verdict.isRounding() || verdict.isAsymptotic() || verdict == Verdict.GROWING
                ? OptionalDouble.empty()
                : OptionalDouble.of(ROUGH_SAFETY
                        * remainder(
                                largestChange(), verdict == Verdict.OSCILLATING ? 1 : Math.min(1, historyOrder(0))));
    }

    /** The largest difference between the two finest levels. */
    double largestChange() {
        return largest(change(0));
    }

    private OptionalDouble error(double change, double observedOrder) {
        return OptionalDouble.of(SAFETY * remainder(change, Math.min(observedOrder, expected.most())));
    }

    /** The sum of all further changes, if they go on shrinking at this order. */
    private static double remainder(double change, double order) {
        return change / (StrictMath.pow(2, order) - 1);
    }

    private double[] change(int back) {
        double[] fine = histories.get(histories.size() - 1 - back);
        double[] coarse = histories.get(histories.size() - 2 - back);
        return IntStream.range(0, fine.length)
                .mapToDouble(i -> fine[i] - coarse[i])
                .toArray();
    }

    private boolean isExpected(double order) {
        return isNear(order, expected.nearest(order));
    }

    private static boolean isNear(double order, double other) {
        return Math.abs(order - other) <= ORDER_TOLERANCE;
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }

    private static double norm(double[] values) {
        return Math.sqrt(dot(values, values));
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
