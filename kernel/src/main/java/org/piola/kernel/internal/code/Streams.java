package org.piola.kernel.internal.code;

/**
 * Where a loop finds its data: node x of a plane is at {@code arrays[stream][offsets[stream] + plane * stride + x]}.
 * Each thread has its own.
 */
public final class Streams {
    public static final int COUNT = 8;

    /** The index at which the data of a {@code double[]} meet a cache line, when the array itself starts on one. */
    public static final int ALIGNED_START = 6;

    final double[][] arrays = new double[COUNT][0];
    final int[] offsets = new int[COUNT];
    final int stride;

    public Streams(int stride) {
        this.stride = stride;
    }

    // Storing a reference costs a garbage collector's barrier, and the array is seldom another one.
    public void point(int stream, double[] array, int offset) {
        if (arrays[stream] != array) {
            arrays[stream] = array;
        }
        offsets[stream] = offset;
    }
}
