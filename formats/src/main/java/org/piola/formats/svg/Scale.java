package org.piola.formats.svg;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.piola.formats.input.Numbers;

/** The range of an axis or a colour bar. A logarithmic one keeps its ends as powers of ten. */
public record Scale(double low, double high, boolean logarithmic) {
    private static final int MOST_TICKS = 7;

    /** In ticks. An end that is a round number gets its tick in spite of rounding. */
    private static final double SLACK = 1e-9;

    /** Leaves out the values that it cannot show. */
    public static Scale covering(DoubleStream values, boolean logarithmic) {
        DoubleSummaryStatistics range = values.filter(value -> canShow(value, logarithmic))
                .map(value -> logarithmic ? StrictMath.log10(value) : value)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return new Scale(0, 1, logarithmic);
        }
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        boolean flat = range.getMax() - range.getMin() <= 1e-8 * size;
        double room = !flat ? 0 : size == 0 ? 1 : 0.1 * size;
        return new Scale(range.getMin() - room, range.getMax() + room, logarithmic);
    }

    public Scale padded() {
        return new Scale(low - 0.05 * span(), high + 0.05 * span(), logarithmic);
    }

    public double span() {
        return high - low;
    }

    /** From 0 at the low end to 1 at the high end. */
    public double fraction(double value) {
        return ((logarithmic ? StrictMath.log10(value) : value) - low) / span();
    }

    /** Large or small ticks of a linear scale share a power of a thousand. */
    public String label(double tick) {
        int exponent = logarithmic ? 0 : 3 * (int) (StrictMath.log10(Math.max(Math.abs(low), Math.abs(high))) / 3);
        return Numbers.rounded(tick / StrictMath.pow(10, exponent), 10)
                + (exponent == 0 || tick == 0 ? "" : "e" + exponent);
    }

    public List<Double> ticks() {
        if (!logarithmic) {
            return roundValues(low, high);
        }
        if (span() < 0.8) {
            return roundValues(StrictMath.pow(10, low), StrictMath.pow(10, high));
        }
        int stride = (int) Math.ceil(span() / MOST_TICKS);
        List<Double> leads = span() < 2.5 ? List.of(1.0, 2.0, 5.0) : List.of(1.0);
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMap(power -> leads.stream().map(lead -> lead * StrictMath.pow(10, power)))
                .filter(tick -> fraction(tick) >= 0 && fraction(tick) <= 1)
                .toList();
    }

    boolean canShow(double value) {
        return canShow(value, logarithmic);
    }

    private static boolean canShow(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** The multiples of 1, 2 or 5 times a power of ten. */
    private static List<Double> roundValues(double from, double to) {
        double least = (to - from) / MOST_TICKS;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(lead -> lead * decade >= least)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(from / step - SLACK), (long) Math.floor(to / step + SLACK))
                .mapToObj(multiple -> (double) multiple * step)
                .toList();
    }
}
