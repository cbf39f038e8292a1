package org.piola.kernel.internal.lattice;

import org.agrona.BitUtil;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.physics.Direction;
import org.piola.kernel.internal.physics.Planes;

/**
 * The planes of one row, inside one of its strip's arrays.
 *
 * <p>Populations stream in place by the AA pattern. Before an even step, those arriving at a node are in its own
 * planes. Before an odd step each is still at the node that sent it, in the planes of the opposite direction. Every
 * slot belongs to one link between two nodes, so a face may use the slots of the empty cell beyond it.
 */
final class StoredRow {
    final double[] array;
    final int offset;
    final int stride;
    private StoredRow below = this;
    private StoredRow above = this;

    StoredRow(double[] array, int offset, int stride) {
        this.array = array;
        this.offset = offset;
        this.stride = stride;
    }

    /** Returns the distance between planes: room for a node at each end, in an odd number of cache lines. */
    static int strideFor(int width) {
        return (BitUtil.align(width + 2, 8) / 8 | 1) * 8;
    }

    void restOn(StoredRow lower) {
        below = lower;
        lower.above = this;
    }

    StoredRow below() {
        return below;
    }

    /** Returns the array that holds the populations arriving in a direction before a step. */
    double[] arrivals(int direction, long step) {
        return holder(direction, step).array;
    }

    /** Returns the index there of the first component at node 0. */
    int arrivalOffset(int direction, long step) {
        return blockOffset(direction, step) - ((int) step & 1) * Direction.dx(direction);
    }

    int ownOffset() {
        return offset + Planes.POPULATIONS * stride;
    }

    /** Points the population streams and the stream of own planes at this row. */
    void point(Streams streams, long step) {
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            streams.point(direction, arrivals(direction, step), arrivalOffset(direction, step));
        }
        streams.point(Planes.OWN, array, ownOffset());
    }

    /** Reads the population that arrives at a node before a step. */
    void read(int x, int direction, long step, double[] population) {
        double[] values = arrivals(direction, step);
        int first = arrivalOffset(direction, step) + x;
        for (int k = 0; k < Planes.COMPONENTS; k++) {
            population[k] = values[first + k * stride];
        }
    }

    /** Reads the population that a node has just sent in a direction. */
    void readSent(int x, int direction, long step, double[] population) {
        read(x, Direction.opposite(direction), step, population);
    }

    void write(int x, int direction, long step, double[] population) {
        double[] values = arrivals(direction, step);
        int first = arrivalOffset(direction, step) + x;
        for (int k = 0; k < Planes.COMPONENTS; k++) {
            values[first + k * stride] = population[k];
        }
    }

    /** Copies the nodes {@code from <= x < to} of every plane out, one plane after another, whatever the parity. */
    void export(long step, int planes, int from, int to, double[] out, int start) {
        for (int plane = 0; plane < planes; plane++) {
            System.arraycopy(
                    planeArray(plane, step),
                    planeOffset(plane, step) + from,
                    out,
                    start + plane * (to - from),
                    to - from);
        }
    }

    /** The reverse of {@link #export}. */
    void restore(long step, int planes, int from, int to, double[] in, int start) {
        for (int plane = 0; plane < planes; plane++) {
            System.arraycopy(
                    in,
                    start + plane * (to - from),
                    planeArray(plane, step),
                    planeOffset(plane, step) + from,
                    to - from);
        }
    }

    /** Takes over all that another row holds before a step. */
    void copy(StoredRow source, long step, int planes) {
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            System.arraycopy(
                    source.arrivals(direction, step),
                    source.blockOffset(direction, step) - 1,
                    arrivals(direction, step),
                    blockOffset(direction, step) - 1,
                    Planes.COMPONENTS * stride);
        }
        System.arraycopy(
                source.array, source.ownOffset(), array, ownOffset(), (planes - Planes.POPULATIONS) * stride - 1);
    }

    /** Returns the array that holds a plane before a step, whatever its parity. */
    double[] planeArray(int plane, long step) {
        return plane < Planes.POPULATIONS ? arrivals(plane / Planes.COMPONENTS, step) : array;
    }

    int planeOffset(int plane, long step) {
        return plane < Planes.POPULATIONS
                ? arrivalOffset(plane / Planes.COMPONENTS, step) + plane % Planes.COMPONENTS * stride
                : offset + plane * stride;
    }

    private StoredRow holder(int direction, long step) {
        if ((step & 1) == 0 || Direction.axis(direction) == 0) {
            return this;
        }
        return direction == Direction.NORTH ? below : above;
    }

    private int blockOffset(int direction, long step) {
        int block = (step & 1) == 0 ? direction : Direction.opposite(direction);
        return holder(direction, step).offset + block * Planes.COMPONENTS * stride;
    }
}
