package org.piola.kernel.internal.store;

import java.nio.DoubleBuffer;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.Direction;

/**
 * The planes of the columns {@code from <= x < to} of one row, inside one of its strip's arrays.
 *
 * <p>Populations stream in place by the AA pattern. Before an even step, those arriving at a node are in its own
 * planes. Before an odd step each is still at the node that sent it, in the planes of the opposite direction. Every
 * slot belongs to one link between two nodes, so a face may use the slots of the empty cell beyond it.
 */
public final class StoredPiece {
    public final int from;
    public final int to;

    private final Planes planes;
    private final Values array;
    private final int ownOffset;
    private final int offset;
    private final int stride;
    private final int directions;

    /** By parity of the step and then direction: the array of the arriving populations, and node 0's index there. */
    private final Values[] arrays;

    private final int[] offsets;

    StoredPiece(Planes planes, Extent extent, Values array, int offset, int stride) {
        from = extent.from();
        to = extent.to();
        this.planes = planes;
        this.array = array;
        this.offset = offset;
        this.stride = stride;
        ownOffset = offset + planes.populations() * stride;
        directions = 2 * planes.dimensions();
        arrays = new Values[2 * directions];
        offsets = new int[arrays.length];
        for (Direction direction : Direction.all(planes.dimensions())) {
            arrays[direction.index()] = array;
            offsets[direction.index()] = offset + direction.index() * planes.components() * stride;
        }
    }

    /** Says where node 0 finds, before an odd step, the population that arrives moving in a direction. */
    void receiveFrom(Values senderArray, int senderOffset, Direction direction) {
        arrays[slot(direction.index(), 1)] = senderArray;
        offsets[slot(direction.index(), 1)] = senderOffset;
    }

    /** Points the streams of the arrived populations and of the own planes at this piece. */
    public void point(Streams streams, long step) {
        pointPopulations(streams, StreamIds.FIRST_ARRIVED, step);
        streams.point(StreamIds.OWN, array, ownOffset);
    }

    /** Points the streams of the populations that will arrive once a step has been taken. */
    public void pointNext(Streams streams, long step) {
        pointPopulations(streams, StreamIds.FIRST_NEXT, step + 1);
    }

    /** Hands what one node has just sent along the row to another, as across a periodic seam. */
    public void deliver(int sender, int receiver, Direction direction, long step) {
        int sent = slot(direction.opposite().index(), step);
        int next = slot(direction.index(), step + 1);
        array.copySpaced(offsets[sent] + sender, offsets[next] + receiver, planes.components(), stride);
    }

    /** Delivers both ways between the two ends of the piece, given the direction in which x grows. */
    public void wrap(Direction forwards, long step) {
        int ahead = forwards.index();
        int back = ahead + directions / 2;
        array.copyTwoSpaced(
                offsets[slot(ahead, step)] + from,
                offsets[slot(back, step + 1)] + to - 1,
                offsets[slot(back, step)] + to - 1,
                offsets[slot(ahead, step + 1)] + from,
                planes.components(),
                stride);
    }

    /** Puts the nodes {@code first <= x < end} of a plane in a buffer, whatever the parity. */
    public void read(int plane, long step, int first, int end, DoubleBuffer out) {
        planeArray(plane, step).read(planeOffset(plane, step) + first, end - first, out);
    }

    /** The reverse of {@link #read}. */
    public void write(int plane, long step, int first, int end, DoubleBuffer in) {
        planeArray(plane, step).write(planeOffset(plane, step) + first, end - first, in);
    }

    /** Takes over all that the same piece of another strip holds before a step. */
    void copy(StoredPiece source, long step) {
        for (int slot = slot(0, step); slot < slot(directions, step); slot++) {
            copyPlanes(source.arrays[slot], source.offsets[slot], arrays[slot], offsets[slot], planes.components());
        }
        copyPlanes(source.array, source.ownOffset, array, ownOffset, planes.own());
    }

    private void copyPlanes(Values source, int sourceOffset, Values target, int targetOffset, int count) {
        for (int at = from; at < from + count * stride; at += stride) {
            source.copyTo(sourceOffset + at, target, targetOffset + at, to - from);
        }
    }

    private void pointPopulations(Streams streams, int firstStream, long step) {
        int first = slot(0, step);
        for (int direction = 0; direction < directions; direction++) {
            streams.point(firstStream + direction, arrays[first + direction], offsets[first + direction]);
        }
    }

    private Values planeArray(int plane, long step) {
        return plane < planes.populations() ? arrays[slot(plane / planes.components(), step)] : array;
    }

    private int planeOffset(int plane, long step) {
        return plane < planes.populations()
                ? offsets[slot(plane / planes.components(), step)] + plane % planes.components() * stride
                : offset + plane * stride;
    }

    private int slot(int direction, long step) {
        return ((int) step & 1) * directions + direction;
    }
}
