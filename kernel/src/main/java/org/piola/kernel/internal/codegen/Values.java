package org.piola.kernel.internal.codegen;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.expr.Precision;

/** An array of doubles or of floats, read and written as doubles. */
public final class Values {
    /**
     * Values that take a power of two of bytes, less a little, so that an array fills whole regions of the heap. The
     * collector never moves one, so in a small heap they must be small to find room.
     */
    public static final int LONGEST_ARRAY =
            (int) Math.min(1 << 24, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 16 / Double.BYTES)) - 64;

    private static final int CACHE_LINE = 64;
    private static final int ARRAY_HEADER = 16;
    private static final double[] NO_DOUBLES = {};
    private static final float[] NO_FLOATS = {};

    final double[] doubles;
    final float[] floats;
    private final boolean single;

    private Values(double[] doubles, float[] floats, boolean single) {
        this.doubles = doubles;
        this.floats = floats;
        this.single = single;
    }

    public static Values of(Precision precision, int length) {
        return precision == Precision.SINGLE
                ? new Values(NO_DOUBLES, new float[length], true)
                : over(new double[length]);
    }

    public static Values over(double[] array) {
        return new Values(array, NO_FLOATS, false);
    }

    public static int perCacheLine(Precision precision) {
        return CACHE_LINE / precision.bytes;
    }

    /** Returns the index at which an array's data meet a cache line, when the array itself starts on one. */
    public static int alignedStart(Precision precision) {
        return (CACHE_LINE - ARRAY_HEADER) / precision.bytes;
    }

    public double get(int index) {
        return single ? floats[index] : doubles[index];
    }

    public void set(int index, double value) {
        if (single) {
            floats[index] = (float) value;
        } else {
            doubles[index] = value;
        }
    }

    public void fill(int from, int to, double value) {
        if (single) {
            Arrays.fill(floats, from, to, (float) value);
        } else {
            Arrays.fill(doubles, from, to, value);
        }
    }

    public void setAll(double[] source, int from, int to, int count) {
        if (!single) {
            System.arraycopy(source, from, doubles, to, count);
        }
        for (int i = 0; single && i < count; i++) {
            floats[to + i] = (float) source[from + i];
        }
    }

    /** Adds the values {@code from <= i < to} of an array, times a factor, to those at {@code start + i}. */
    public void add(double[] terms, double factor, int from, int to, int start) {
        for (int i = from; i < to; i++) {
            set(start + i, get(start + i) + factor * terms[i]);
        }
    }

    /** The target must have the same precision. */
    public void copyTo(int from, Values target, int to, int count) {
        System.arraycopy(single ? floats : doubles, from, single ? target.floats : target.doubles, to, count);
    }

    /** Copies a few values that lie a stride apart. The test for inequality keeps the JIT from unrolling the loop. */
    public void copySpaced(int from, int to, int count, int stride) {
        for (int offset = 0; offset != count * stride; offset += stride) {
            copy(from + offset, to + offset);
        }
    }

    /** Makes two such copies in one loop, since starting a loop costs more than its few values do. */
    public void copyTwoSpaced(int from, int to, int otherFrom, int otherTo, int count, int stride) {
        for (int offset = 0; offset != count * stride; offset += stride) {
            copy(from + offset, to + offset);
            copy(otherFrom + offset, otherTo + offset);
        }
    }

    private void copy(int from, int to) {
        if (single) {
            floats[to] = floats[from];
        } else {
            doubles[to] = doubles[from];
        }
    }

    public void read(int from, int count, DoubleBuffer out) {
        if (!single) {
            out.put(doubles, from, count);
        }
        for (int i = 0; single && i < count; i++) {
            out.put(floats[from + i]);
        }
    }

    public void write(int from, int count, DoubleBuffer in) {
        if (!single) {
            in.get(doubles, from, count);
        }
        for (int i = 0; single && i < count; i++) {
            floats[from + i] = (float) in.get();
        }
    }

    public boolean differ(int from, int otherFrom, int count) {
        return single
                ? !Arrays.equals(floats, from, from + count, floats, otherFrom, otherFrom + count)
                : !Arrays.equals(doubles, from, from + count, doubles, otherFrom, otherFrom + count);
    }

    public boolean isSameAs(Values other) {
        return Arrays.equals(doubles, other.doubles) && Arrays.equals(floats, other.floats);
    }

    /**
     * Adds a multiple of four values, as doubles, to four partial sums. Every fourth goes into the same one, so neither four more
     * zeros anywhere nor the cutting of the range changes a bit.
     */
    public void addTo(double[] partial, int from, int count) {
        double first = partial[0];
        double second = partial[1];
        double third = partial[2];
        double fourth = partial[3];
        for (int i = from; i < from + count; i += 4) {
            first += get(i);
            second += get(i + 1);
            third += get(i + 2);
            fourth += get(i + 3);
        }
        partial[0] = first;
        partial[1] = second;
        partial[2] = third;
        partial[3] = fourth;
    }

    /** Returns the sum of eight values, added in order as doubles. */
    public double sumOfEight(int i) {
        if (single) {
            float[] v = floats;
            return (double) v[i] + v[i + 1] + v[i + 2] + v[i + 3] + v[i + 4] + v[i + 5] + v[i + 6] + v[i + 7];
        }
        double[] v = doubles;
        return v[i] + v[i + 1] + v[i + 2] + v[i + 3] + v[i + 4] + v[i + 5] + v[i + 6] + v[i + 7];
    }
}
