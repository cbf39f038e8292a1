package org.piola.kernel.internal.lattice;

import org.piola.kernel.internal.code.Streams;

/** Planes of one row's width, outside the store, for a loop to read or fill. */
final class Scratch {
    final double[] array;
    private final int stride;

    Scratch(int width, int planes) {
        stride = StoredRow.strideFor(width);
        array = new double[Store.START + planes * stride];
    }

    /** Returns the index of a plane's node 0. */
    int start(int plane) {
        return Store.START + plane * stride;
    }

    double get(int plane, int x) {
        return array[start(plane) + x];
    }

    void attach(Streams streams, int stream) {
        streams.point(stream, array, Store.START);
    }
}
