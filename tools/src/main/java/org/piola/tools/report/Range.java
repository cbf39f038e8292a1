package org.piola.tools.report;

/** The range of values that some whole-numbered levels stand for. */
record Range(double low, double high) {
    static final int COARSE = 0xff;
    static final int FINE = 0xffff;

    static Range of(double[] values) {
        double low = values.length == 0 ? 0 : values[0];
        double high = low;
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Range(low, high);
    }

    double width() {
        return high - low;
    }

    int level(double value, int top) {
        return width() > 0 ? Math.max(0, Math.min(top, (int) ((value - low) / width() * top + 0.5))) : 0;
    }
}
