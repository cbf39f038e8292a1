package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Slots;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;

/** Where one thread works on one layer at a time: the streams of its loops, and the planes that hold only for a moment. */
final class Bench {
    /** The nodes that a loop takes for each component in turn. Fewer would keep restarting the prefetcher, and more lose their tables from the cache. */
    private static final int PIECE = 4096;

    final Solid solid;
    final SolidPlanes planes;
    final Streams streams;
    final int dimensions;
    final int chunk;
    final int through;
    final LiveFacet facet = new LiveFacet(this);
    final Values scratch;

    /** The nodes whose stress it has found, and those of them that took a vector loop. */
    long updates;

    long vectorUpdates;

    private final int stride;
    private final int origin;

    /** By level: the work of the layer in hand and of its two neighbours. */
    private final Values[][] rings;

    private double[] fields = {};

    private final PlaneSum sum = new PlaneSum();

    // The layer in hand, and its slots that are being worked on.
    private @Nullable LayerPlan plan;
    private Values work;
    private Values workBelow;
    private int from;
    private int to;
    private boolean isWhole;

    Bench(Solid solid, int chunk, int stride, int depth) {
        this.solid = solid;
        this.chunk = chunk;
        this.stride = stride;
        planes = new SolidPlanes(solid);
        streams = new Streams(stride);
        dimensions = solid.dimensions();
        through = solid.order().through();

        origin = Values.alignedStart(solid.precision());
        scratch = allocate(scratchPlanes(dimensions));
        streams.point(SolidStreams.SPARE, allocate(Loops.SPARE_PLANES), origin);
        rings = new Values[depth][3];
        Arrays.stream(rings).forEach(ring -> Arrays.setAll(ring, i -> allocate(planes.inWork())));
        work = rings[0][0];
        workBelow = work;
        streams.point(SolidStreams.SCRATCH, scratch, origin);
        IntStream.of(SolidStreams.CELL, SolidStreams.WORK_LAST_ROW, SolidStreams.WORK_NEXT_ROW, SolidStreams.MATTER)
                .forEach(stream -> streams.point(stream, origin));
        Values meanGradient = Values.of(solid.precision(), dimensions * dimensions);
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            meanGradient.set(entry, solid.meanGradient().entries().get(entry).value);
        }
        streams.point(SolidStreams.MEAN_GRADIENT, meanGradient, 0);
    }

    static int scratchPlanes(int dimensions) {
        return Math.max(dimensions * dimensions, Leapfrog.UNREST_SUMS);
    }

    /** Takes all the rows of a layer in hand. A stream that shares another's array needs only its offset. */
    void take(LiveLayer layer, Instant now) {
        Values[] ring = rings[now.level];
        Layer state = layer.state;
        work = ring[Math.floorMod(layer.index, 3)];
        workBelow = ring[Math.floorMod(layer.index - 1, 3)];
        plan = state.plan;
        streams.follow(state.plan.table);
        streams.point(SolidStreams.STATE, state.values, state.start(0));
        streams.point(SolidStreams.STATE_NEXT_ROW, state.start(0));
        streams.point(SolidStreams.STATE_ABOVE, layer.above.state.values, layer.above.state.start(0));
        streams.point(SolidStreams.WORK, work, origin);
        streams.point(SolidStreams.WORK_BELOW, workBelow, origin);
        streams.point(SolidStreams.WORK_ABOVE, ring[Math.floorMod(layer.index + 1, 3)], origin);
        streams.point(SolidStreams.SHAPE, state.plan.tables, origin);
        streams.point(SolidStreams.GIVEN, now.values, 0);
        narrow(Tile.ALL);
    }

    /** Keeps all that follows to some rows of the layer in hand. */
    void narrow(Tile.Rows rows) {
        Slots slots = Objects.requireNonNull(plan).slots;
        from = slots.firstSlot(rows.from());
        to = slots.firstSlot(rows.to());
        isWhole = from == slots.firstSlot(0) && to == slots.firstSlot(Tile.ALL.to());
    }

    /** Returns the first slot that is being worked on. */
    int from() {
        return from;
    }

    int to() {
        return to;
    }

    boolean isWhole() {
        return isWhole;
    }

    boolean has(int slot) {
        return from <= slot && slot < to;
    }

    /** Runs the nodes {@code first <= x < end} of a list, and returns whether each met the program's requirements. */
    boolean run(Loops.Lazy loop, int first, int end) {
        int start = nodeAt(from, first, end, first);
        int stop = nodeAt(to, first, end, end);
        streams.point(SolidStreams.SPARE, origin - start);
        return start == stop || loop.get().run(streams, start, stop);
    }

    /** Runs a loop that is written for the first components on all of them. */
    void runByComponent(Loops.Lazy loop, int first, int end) {
        if (planes.componentsPerLoop == dimensions) {
            run(loop, first, end);
            return;
        }
        int stop = nodeAt(to, first, end, end);
        for (int start = nodeAt(from, first, end, first); start < stop; start += PIECE) {
            for (int component = 0; component < dimensions; component++) {
                loop.get().run(streams, start, Math.min(stop, start + PIECE));
                int next = (component + 1) % dimensions;
                streams.moveOn(SolidStreams.CELL, next - component);
                streams.point(SolidStreams.MEAN_GRADIENT, dimensions * next);
            }
        }
    }

    private int nodeAt(int slot, int first, int end, int ifWhole) {
        return isWhole ? ifWhole : Objects.requireNonNull(plan).firstFrom(first, end, slot, chunk);
    }

    boolean run(Loops.Lazy loop, LayerPlan.Cells cells) {
        return run(loop, cells.from(), cells.to());
    }

    /** Returns the index of a plane's first slot in the work, the scratch planes or the fields. */
    int start(int plane) {
        return origin + plane * stride;
    }

    Values work() {
        return work;
    }

    /** Zeroes the scratch planes {@code first <= plane < end}. */
    void clear(int first, int end) {
        for (int plane = first; plane < end; plane++) {
            scratch.fill(start(plane) + from, start(plane) + to, 0);
        }
    }

    /** Returns whether two planes of the work differ. */
    boolean differ(int plane, int other) {
        return work.differ(start(plane) + from, start(other) + from, to - from);
    }

    void add(Values values, int plane, PlaneSum total) {
        total.add(values, start(plane) + from, to - from);
    }

    /** Returns the sum of a scratch plane. */
    double sum(int plane) {
        add(scratch, plane, sum);
        return sum.take();
    }

    /** Returns the array that the fields are read into, which a run that reads none never needs. */
    double[] fields() {
        if (fields.length == 0) {
            fields = new double[start(new FieldPlanes(dimensions).count())];
            streams.point(SolidStreams.FIELDS, fields, origin);
        }
        return fields;
    }

    /** Copies a plane of the work into the state. */
    void keep(int plane, Layer state, int statePlane) {
        work.copyTo(start(plane) + from, state.values, state.start(statePlane) + from, to - from);
    }

    /**
     * Returns a component of all the force that has so far been put on a face, bar the damping. It has a place in the layer in
     * hand, and another in that of the cell behind it, which may be the one below.
     */
    double force(int place, int behind, boolean isBelow, int component) {
        Values other = isBelow ? workBelow : work;
        double force = -work.get(start(planes.pullBehind(component, 0)) + place)
                - other.get(start(planes.pullAhead(component, 0)) + behind);
        int load = start(planes.load(component));
        return planes.hasLoads ? force + work.get(load + place % stride) + other.get(load + behind % stride) : force;
    }

    /** Sets F, by rows and as in space, for a cell of the layer in hand or of the one below. */
    void findDeformation(int slot, boolean isBelow, double[] out) {
        Values values = isBelow ? workBelow : work;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                double entry =
                        Math.max(row, column) < dimensions ? values.get(start(planes.gradient(row, column)) + slot) : 0;
                out[3 * row + column] = entry + (row == column ? 1 : 0);
            }
        }
    }

    void push(int place, int component, double force) {
        int index = start(planes.pullBehind(component, 0)) + place;
        work.set(index, work.get(index) - force);
    }

    private Values allocate(int count) {
        return Values.of(solid.precision(), Math.addExact(origin, Math.multiplyExact(count, stride)));
    }
}
