package org.piola.kernel.internal.codegen;

/**
 * Where a loop finds its data: node x of a plane is at {@code offsets[stream] + plane * stride + x} in the stream's
 * array. Each thread has its own.
 */
public final class Streams {
    static final int COUNT = 27;

    /** The stream through which the parts of a long program hand values on. Programs use only those below it. */
    static final int SPILL = COUNT - 1;

    /** The nodes that it holds at a time. */
    static final int SPILLED_NODES = 256;

    /** The distance between its values, which keeps them in different sets of the cache. */
    static final int SPILL_SLOT = SPILLED_NODES + 16;

    final double[][] doubles = new double[COUNT][];
    final float[][] floats = new float[COUNT][];
    final int[] offsets = new int[COUNT];
    final int stride;

    /** See {@link Chunking}. */
    int[] table = {};

    /** The nodes that loops have run through these streams, and those of them that took a vector loop. */
    long nodes;

    long vectorNodes;

    private final Values[] arrays = new Values[COUNT];

    public Streams(int stride) {
        this.stride = stride;
        doubles[SPILL] = new double[0];
        floats[SPILL] = new float[0];
    }

    /** Makes room for some spilled values of the nodes from x on. Only the first call for a program allocates. */
    void prepareSpills(int slots, int x) {
        if (doubles[SPILL].length < slots * SPILL_SLOT) {
            doubles[SPILL] = new double[slots * SPILL_SLOT];
            floats[SPILL] = new float[slots * SPILL_SLOT];
        }
        offsets[SPILL] = -x;
    }

    public void follow(int[] chunks) {
        table = chunks;
    }

    /** Moves the first streams on by some planes. */
    public void moveOn(int count, int planes) {
        for (int stream = 0; stream < count; stream++) {
            offsets[stream] += planes * stride;
        }
    }

    public long nodes() {
        return nodes;
    }

    public long vectorNodes() {
        return vectorNodes;
    }

    public double get(int stream, int plane, int x) {
        return arrays[stream].get(offsets[stream] + plane * stride + x);
    }

    public double uniform(int stream, int index) {
        return get(stream, 0, index);
    }

    public void set(int stream, int plane, int x, double value) {
        arrays[stream].set(offsets[stream] + plane * stride + x, value);
    }

    public void point(int stream, double[] array, int offset) {
        point(stream, Values.over(array), offset);
    }

    /** Moves a stream within its array. */
    public void point(int stream, int offset) {
        offsets[stream] = offset;
    }

    // Storing a reference costs a garbage collector's barrier, and the array is seldom another one.
    public void point(int stream, Values array, int offset) {
        if (arrays[stream] != array) {
            arrays[stream] = array;
            doubles[stream] = array.doubles;
            floats[stream] = array.floats;
        }
        offsets[stream] = offset;
    }
}
