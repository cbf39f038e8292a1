package org.piola.kernel.internal.paper;

import static org.piola.kernel.internal.paper.PaperLattice.COMPONENTS;
import static org.piola.kernel.internal.paper.PaperLattice.POPULATIONS;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;

/**
 * All that one row remembers: its planes, inside one of its strip's arrays, and its faces.
 *
 * <p>Populations stream in place by the AA pattern. Before an even step, those arriving at a node are in its own
 * planes. Before an odd step each is still at the node that sent it, in the planes of the opposite direction. Every
 * slot belongs to one link between two nodes, so a face may use the slots of the empty cell beyond it.
 *
 * <p>As doubles, its order owes nothing to the store: each plane's values at the solid nodes from left to right, and
 * then the faces.
 */
final class RowState {
    static final int VALUES_PER_FACE = PaperLattice.DIMENSIONS + 1;

    private static final int DIRECTIONS = 4;

    final RowPlan plan;

    /** For each exposed face, in lattice units: its last traction by axis, and then its work. */
    final double[] faces;

    private final int width;
    private final int planes;
    private final int stride;
    private final Values array;
    private final int offset;

    /** By parity of the step and then direction: the array of the arriving populations, and node 0's index there. */
    private final Values[] arrays = new Values[2 * DIRECTIONS];

    private final int[] offsets = new int[2 * DIRECTIONS];

    private RowState(RowPlan plan, int width, int planes, int stride, Values array, int offset) {
        this.plan = plan;
        this.width = width;
        this.planes = planes;
        this.stride = stride;
        this.array = array;
        this.offset = offset;
        faces = new double[VALUES_PER_FACE * plan.faces().size()];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            arrays[direction] = array;
            offsets[direction] = offset + direction * COMPONENTS * stride;
        }
    }

    /** Returns the rows of a band, linked to their neighbours. The calling thread touches the memory first. */
    static List<RowState> allocate(Layout layout, PaperLattice lattice, Band held) {
        int stride = lattice.format().stride();
        int planes = lattice.planes();
        int start = Values.alignedStart(lattice.precision());
        int perArray = Math.max(1, Values.LONGEST_ARRAY / (planes * stride));
        List<RowState> rows = new ArrayList<>();
        while (rows.size() < held.count()) {
            int count = Math.min(perArray, held.count() - rows.size());
            Values array = Values.of(lattice.precision(), start + count * planes * stride);
            for (int i = 0; i < count; i++) {
                RowPlan plan = layout.row(layout.order().row(0, held.from() + rows.size()));
                rows.add(new RowState(plan, layout.width(), planes, stride, array, start + i * planes * stride));
            }
        }
        for (int y = 0; y < rows.size(); y++) {
            RowState row = rows.get(y);
            for (Direction direction : PaperLattice.DIRECTIONS) {
                int slot = slot(direction.index(), 1);
                int sender = y - direction.along(1);
                if (sender >= 0 && sender < rows.size()) {
                    row.arrays[slot] = rows.get(sender).array;
                    row.offsets[slot] =
                            rows.get(sender).offsets[direction.opposite().index()] - direction.along(0);
                } else {
                    // Past the band, a row has only the one population that its neighbour sends it.
                    row.arrays[slot] = Values.of(lattice.precision(), start + COMPONENTS * stride);
                    row.offsets[slot] = start;
                }
            }
        }
        return rows;
    }

    /** Returns the doubles in the state of a row whose nodes have some planes. */
    static int length(RowPlan plan, int planes) {
        return planes * plan.solidCells() + VALUES_PER_FACE * plan.faces().size();
    }

    /** Points the streams of the arrived populations and of the own planes at this row. */
    void point(Streams streams, long step) {
        pointPopulations(streams, StreamIds.FIRST_ARRIVED, step);
        streams.point(StreamIds.OWN, array, offset + POPULATIONS * stride);
    }

    /** Points the streams of the populations that will arrive once a step has been taken. */
    void pointNext(Streams streams, long step) {
        pointPopulations(streams, StreamIds.FIRST_NEXT, step + 1);
    }

    /** Hands what one node has just sent along the row to another, as across a periodic seam. */
    void deliver(int sender, int receiver, Direction direction, long step) {
        int sent = slot(direction.opposite().index(), step);
        int next = slot(direction.index(), step + 1);
        array.copySpaced(offsets[sent] + sender, offsets[next] + receiver, COMPONENTS, stride);
    }

    /** Delivers both ways between the two ends of the row. */
    void wrap(long step) {
        int east = RowFormat.EAST.index();
        int west = RowFormat.WEST.index();
        array.copyTwoSpaced(
                offsets[slot(east, step)],
                offsets[slot(west, step + 1)] + width - 1,
                offsets[slot(west, step)] + width - 1,
                offsets[slot(east, step + 1)],
                COMPONENTS,
                stride);
    }

    /** Takes over the nodes of the same row of another strip, as they are before a step. */
    void copy(RowState source, long step) {
        for (int slot = slot(0, step); slot < slot(DIRECTIONS, step); slot++) {
            copyPlanes(source.arrays[slot], source.offsets[slot], arrays[slot], offsets[slot], COMPONENTS);
        }
        int own = POPULATIONS * stride;
        copyPlanes(source.array, source.offset + own, array, offset + own, planes - POPULATIONS);
    }

    void save(long step, DoubleBuffer out) {
        for (int plane = 0; plane < planes; plane++) {
            for (int i = 0; i < plan.spans().size(); i++) {
                read(
                        plane,
                        step,
                        plan.spans().get(i).from(),
                        plan.spans().get(i).to(),
                        out);
            }
        }
        out.put(faces);
    }

    void load(long step, DoubleBuffer in) {
        for (int plane = 0; plane < planes; plane++) {
            for (int i = 0; i < plan.spans().size(); i++) {
                write(
                        plane,
                        step,
                        plan.spans().get(i).from(),
                        plan.spans().get(i).to(),
                        in);
            }
        }
        in.get(faces);
    }

    /** Puts the nodes {@code from <= x < to} of a plane in a buffer, whatever the parity. */
    void read(int plane, long step, int from, int to, DoubleBuffer out) {
        planeArray(plane, step).read(planeOffset(plane, step) + from, to - from, out);
    }

    /** The reverse of {@link #read}. */
    void write(int plane, long step, int from, int to, DoubleBuffer in) {
        planeArray(plane, step).write(planeOffset(plane, step) + from, to - from, in);
    }

    private void copyPlanes(Values source, int sourceOffset, Values target, int targetOffset, int count) {
        for (int at = 0; at < count * stride; at += stride) {
            source.copyTo(sourceOffset + at, target, targetOffset + at, width);
        }
    }

    private void pointPopulations(Streams streams, int firstStream, long step) {
        int first = slot(0, step);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            streams.point(firstStream + direction, arrays[first + direction], offsets[first + direction]);
        }
    }

    private Values planeArray(int plane, long step) {
        return plane < POPULATIONS ? arrays[slot(plane / COMPONENTS, step)] : array;
    }

    private int planeOffset(int plane, long step) {
        return plane < POPULATIONS
                ? offsets[slot(plane / COMPONENTS, step)] + plane % COMPONENTS * stride
                : offset + plane * stride;
    }

    private static int slot(int direction, long step) {
        return ((int) step & 1) * DIRECTIONS + direction;
    }
}
