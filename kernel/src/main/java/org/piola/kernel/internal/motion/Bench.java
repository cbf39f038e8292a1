package org.piola.kernel.internal.motion;

import java.util.Arrays;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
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
    final Values scratch;

    /** The nodes whose stress it has found, and those of them that took a vector loop. */
    long updates;

    long vectorUpdates;

    private final int stride;
    private final int origin;
    
    private final Values spare;
    private final Values meanGradient;

    /** By level: the work of the layer in hand and of its two neighbours. */
    private final Values[][] rings;

    private double[] fields = {};

    // The layer in hand.
    private int slots;
    private Values work;
    private Values workBelow;

    Bench(Solid solid, int chunk, int stride, int depth) {
        this.solid = solid;
        this.chunk = chunk;
        this.stride = stride;
        planes = new SolidPlanes(solid);
        streams = new Streams(stride);
        dimensions = solid.dimensions();
        
        origin = Values.alignedStart(solid.precision());
        scratch = allocate(scratchPlanes(dimensions));
        spare = allocate(Loops.SPARE_PLANES);
        rings = new Values[depth][3];
        Arrays.stream(rings).forEach(ring -> Arrays.setAll(ring, i -> allocate(planes.inWork())));
        work = rings[0][0];
        workBelow = work;
        streams.point(SolidStreams.SCRATCH, scratch, origin);
        meanGradient = Values.of(solid.precision(), dimensions * dimensions);
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            meanGradient.set(entry, solid.meanGradient().entries().get(entry).value);
        }
        streams.point(SolidStreams.MEAN_GRADIENT, meanGradient, 0);
    }

    static int scratchPlanes(int dimensions) {
        return Math.max(dimensions * dimensions, Leapfrog.UNREST_SUMS);
    }

    /** Takes a layer in hand. */
    void take(LiveLayer layer, Instant now) {
        Values[] ring = rings[now.level];
        Layer state = layer.state;
        slots = state.plan.slots.count();
        work = ring[Math.floorMod(layer.index, 3)];
        workBelow = ring[Math.floorMod(layer.index - 1, 3)];
        streams.follow(state.plan.table);
        streams.point(SolidStreams.STATE, state.values, state.start(0));
        streams.point(SolidStreams.STATE_NEXT_ROW, state.values, state.start(0));
        streams.point(SolidStreams.STATE_ABOVE, layer.above.state.values, layer.above.state.start(0));
        streams.point(SolidStreams.WORK, work, origin);
        streams.point(SolidStreams.CELL, work, origin);
        streams.point(SolidStreams.WORK_LAST_ROW, work, origin);
        streams.point(SolidStreams.WORK_NEXT_ROW, work, origin);
        streams.point(SolidStreams.WORK_BELOW, workBelow, origin);
        streams.point(SolidStreams.WORK_ABOVE, ring[Math.floorMod(layer.index + 1, 3)], origin);
        streams.point(SolidStreams.SHAPE, state.plan.tables, origin);
        streams.point(SolidStreams.MATTER, state.plan.tables, origin);
        streams.point(SolidStreams.GIVEN, now.values, 0);
    }

    /** Returns whether every node met the program's requirements. */
    boolean run(Loops.Lazy loop, int from, int to) {
        if (from == to) {
            return true;
        }
        streams.point(SolidStreams.SPARE, spare, origin - from);
        return loop.get().run(streams, from, to);
    }

    /** Runs a loop that is written for the first components on all of them. */
    void runByComponent(Loops.Lazy loop, int from, int to) {
        if (planes.componentsPerLoop == dimensions) {
            loop.get().run(streams, from, to);
            return;
        }
        for (int start = from; start < to; start += PIECE) {
            for (int component = 0; component < dimensions; component++) {
                loop.get().run(streams, start, Math.min(to, start + PIECE));
                int next = (component + 1) % dimensions;
                streams.moveOn(SolidStreams.CELL, next - component);
                streams.point(SolidStreams.MEAN_GRADIENT, meanGradient, dimensions * next);
            }
        }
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

    /** Zeroes the scratch planes {@code from <= plane < to}. */
    void clear(int from, int to) {
        for (int plane = from; plane < to; plane++) {
            scratch.fill(start(plane), start(plane) + slots, 0);
        }
    }

    /** Returns whether two planes of the work differ. The last chunk is only room, and holds what another layer left there. */
    boolean differ(int plane, int other) {
        return work.differ(start(plane), start(other), slots - chunk);
    }

    double sum(int plane) {
        return scratch.sum(start(plane), slots);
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
        work.copyTo(start(plane), state.values, state.start(statePlane), slots);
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

    void push(int place, int component, double force) {
        int index = start(planes.pullBehind(component, 0)) + place;
        work.set(index, work.get(index) - force);
    }

    private Values allocate(int count) {
        return Values.of(solid.precision(), Math.addExact(origin, Math.multiplyExact(count, stride)));
    }
}
