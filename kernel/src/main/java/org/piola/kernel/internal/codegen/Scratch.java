package org.piola.kernel.internal.codegen;

import org.piola.kernel.internal.expr.Precision;

/** Planes of one row's width, outside the store, for a loop to read or fill. */
public final class Scratch {
    public final Values values;
    private final int origin;
    private final int stride;

    public Scratch(Precision precision, int stride, int planes) {
        this.stride = stride;
        origin = Values.alignedStart(precision);
        values = Values.of(precision, origin + planes * stride);
    }

    /** Returns the index of a plane's node 0. */
    public int start(int plane) {
        return origin + plane * stride;
    }

    public double get(int plane, int x) {
        return values.get(start(plane) + x);
    }

    public void set(int plane, int x, double value) {
        values.set(start(plane) + x, value);
    }

    public void fill(int plane, int from, int to, double value) {
        values.fill(start(plane) + from, start(plane) + to, value);
    }

    public void attach(Streams streams, int stream) {
        streams.point(stream, values, origin);
    }
}
