package org.piola.harness.output;

import java.math.BigDecimal;
import java.math.MathContext;

/** A run's time from zero to {@code end}, cut into equal steps. {@link Course} has them as they turn out. */
public record Timeline(double end, long steps, double timeStep) {
    /** Up to here a double counts steps exactly. */
    public static final double MAX_STEPS = 1e15;

    /** A quotient this near a whole number is that number, spoilt by rounding. */
    static final double ROUNDING = 1e-14;

    /** Three steps of 0.1 then end at 0.3, whatever the length of the run. */
    private static final MathContext TIME_DIGITS = new MathContext(15);

    /** The fewest equal steps that are no longer than {@code longestStep}. One that fits is kept to the last bit. */
    public static Timeline dividing(double end, double longestStep) {
        long steps = stepsTo(end, longestStep);
        return new Timeline(end, steps, fits(end, steps, longestStep) ? longestStep : end / (double) steps);
    }

    /** The same steps, up to the first that reaches a later end. */
    public Timeline extendedTo(double later) {
        long count = stepsTo(later, timeStep);
        return new Timeline(fits(later, count, timeStep) ? later : timeAt(count), count, timeStep);
    }

    /** The same time in steps that are halved some times over. */
    public Timeline halved(int times) {
        return new Timeline(end, steps << times, Math.scalb(timeStep, -times));
    }

    /** The time after some steps. After the last it is exactly {@code end}. */
    public double timeAt(long step) {
        return step == steps ? end : toTimeDigits((double) step * timeStep);
    }

    /** BigDecimal is slow before it is compiled, so it gets only the cases in which doubles could round otherwise. */
    static double toTimeDigits(double time) {
        double scale = Math.pow(10, 14 - Math.floor(Math.log10(time)));
        double scaled = time * scale;
        double digits = Math.rint(scaled);
        boolean exactScale = scale >= 1 && scale <= 1e22;
        return exactScale && scaled > 1e14 && scaled < 1e15 && Math.abs(scaled - digits) < 0.5
                ? digits / scale
                : new BigDecimal(time, TIME_DIGITS).doubleValue();
    }

    private static long stepsTo(double end, double step) {
        return Math.max(1, (long) Math.ceil(end / step * (1 - ROUNDING)));
    }

    private static boolean fits(double end, long steps, double step) {
        return Math.abs((double) steps * step - end) <= ROUNDING * end;
    }
}
