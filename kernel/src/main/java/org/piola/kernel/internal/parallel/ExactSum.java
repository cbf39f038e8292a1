package org.piola.kernel.internal.parallel;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A sum of doubles without rounding, so the order of its terms cannot change it. It is one long fixed-point number in
 * digits of 32 bits, each held in a long with room for carries.
 */
public final class ExactSum {
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    private static final int DIGITS = 68;
    private static final int LOWEST_EXPONENT = -1075;

    public static final int BYTES = DIGITS * Long.BYTES + 1;

    private final long[] digits = new long[DIGITS];
    private final double[] one = new double[1];
    private int termsSinceCarry;
    private boolean finite = true;

    /** Most sums of a tally stay empty, and then cost nothing to clear, merge or read. */
    private boolean isEmpty = true;

    private final long[] magnitude = new long[DIGITS];

    public void add(double term) {
        if (term != 0) {
            one[0] = term;
            addAll(one, 1);
        }
    }

    /** Neighbouring terms mostly fall on the same three digits, which stay in registers until one does not. */
    public void addAll(double[] terms, int count) {
        isEmpty = false;
        int digit = 0;
        long low = 0;
        long middle = 0;
        long top = 0;
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(terms[i]);
            int exponent = (int) (bits >>> 52) & 0x7FF;
            if (exponent == 0) {
                // Zero, or less than 2.3e-308.
                continue;
            }
            if (exponent / DIGIT_BITS != digit) {
                addDigits(digit, low, middle, top);
                digit = exponent / DIGIT_BITS;
                low = 0;
                middle = 0;
                top = 0;
            }
            if (exponent == 0x7FF) {
                finite = false;
            }
            long sign = bits >> 63 | 1;
            long mantissa = (bits & ((1L << 52) - 1)) | (1L << 52);
            int shift = exponent % DIGIT_BITS;
            long high = mantissa >>> (DIGIT_BITS - shift);
            low += sign * ((mantissa << shift) & DIGIT_MASK);
            middle += sign * (high & DIGIT_MASK);
            top += sign * (high >>> DIGIT_BITS);
        }
        addDigits(digit, low, middle, top);
        count(count);
    }

    private void count(int terms) {
        termsSinceCarry += terms;
        if (termsSinceCarry >= 1 << 28) {
            carry(digits);
            termsSinceCarry = 0;
        }
    }

    private void addDigits(int digit, long low, long middle, long top) {
        digits[digit] += low;
        digits[digit + 1] += middle;
        digits[digit + 2] += top;
    }

    public void add(ExactSum other) {
        if (other.isEmpty) {
            return;
        }
        isEmpty = false;
        for (int i = 0; i < DIGITS; i++) {
            digits[i] += other.digits[i];
        }
        count(other.termsSinceCarry + 1);
        finite &= other.finite;
    }

    public void clear() {
        if (!isEmpty) {
            Arrays.fill(digits, 0);
        }
        isEmpty = true;
        termsSinceCarry = 0;
        finite = true;
    }

    public void writeTo(ByteBuffer out) {
        carry(digits);
        for (long digit : digits) {
            out.putLong(digit);
        }
        out.put((byte) (finite ? 1 : 0));
    }

    public void readFrom(ByteBuffer in) {
        for (int i = 0; i < DIGITS; i++) {
            digits[i] = in.getLong();
        }
        finite = in.get() != 0;
        isEmpty = false;
        termsSinceCarry = 0;
    }

    /** Returns the sum to within an ulp, or NaN if a term was not finite. */
    public double value() {
        if (isEmpty) {
            return 0;
        }
        System.arraycopy(digits, 0, magnitude, 0, DIGITS);
        carry(magnitude);
        int sign = magnitude[DIGITS - 1] < 0 ? -1 : 1;
        if (sign < 0) {
            for (int i = 0; i < DIGITS; i++) {
                magnitude[i] = -magnitude[i];
            }
            carry(magnitude);
        }
        double sum = 0;
        for (int i = 0; i < DIGITS; i++) {
            sum += magnitude[i] == 0 ? 0 : Math.scalb((double) magnitude[i], DIGIT_BITS * i + LOWEST_EXPONENT);
        }
        return finite ? sign * sum : Double.NaN;
    }

    private static void carry(long[] digits) {
        for (int i = 0; i < DIGITS - 1; i++) {
            digits[i + 1] += digits[i] >> DIGIT_BITS;
            digits[i] &= DIGIT_MASK;
        }
    }
}
