package org.piola.validation.manufactured;

/** A logarithm for the body force. It has the same bits everywhere, at a fraction of the cost of StrictMath's. */
final class TabledLog {
    private static final int PER_UNIT = 512;
    private static final double LEAST = 0.25;
    private static final int MOST = 4;
    private static final double[] LOGS = new double[MOST * PER_UNIT + 1];
    private static final double[] INVERSES = new double[LOGS.length];

    static {
        for (int i = 1; i < LOGS.length; i++) {
            LOGS[i] = StrictMath.log((double) i / PER_UNIT);
            INVERSES[i] = (double) PER_UNIT / i;
        }
    }

    private TabledLog() {}

    /** Returns the natural logarithm, to an absolute 1e-15. */
    static double of(double value) {
        if (!(value >= LEAST && value <= MOST)) {
            return StrictMath.log(value);
        }
        int nearest = (int) (value * PER_UNIT + 0.5);
        double r = value * INVERSES[nearest] - 1;
        return LOGS[nearest] + r * (1 - r * (1.0 / 2 - r * (1.0 / 3 - r * (1.0 / 4 - r * (1.0 / 5 - r * (1.0 / 6))))));
    }
}
