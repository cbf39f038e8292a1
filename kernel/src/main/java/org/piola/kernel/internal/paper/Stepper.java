package org.piola.kernel.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.initial.InitialFields;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.ProbeNodes;

/** All that is done to a range of one row. Each strip has its own, for its one thread. */
final class Stepper {
    /** Ranges must begin and end at multiples of this, or at the ends of the row. Energies are added in such groups. */
    static final int GROUP = 8;

    /** From the first ghost. */
    final LiveRow[] rows;

    final Observer observer;

    private final Layout layout;
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Scratch readout;
    private long updates;
    private long vectorUpdates;

    /** Allocates some rows, and sets those of them that it owns to time zero. */
    Stepper(Layout layout, PaperLattice lattice, LoopCache loops, ProbeNodes probes, int depth, Band held, Band owned) {
        this.layout = layout;
        List<RowState> states = RowState.allocate(layout, lattice, held);
        RowFormat format = lattice.format();
        streams = new Streams(format.stride());
        format.scratch(SpanLoops.SPARE_PLANES).attach(streams, StreamIds.SPARE);
        forces = new BodyForces(layout, lattice, depth, streams);
        readout = format.doubles(new FieldPlanes(PaperLattice.DIMENSIONS).count());
        faces = new Faces(layout, lattice, streams);
        rows = new LiveRow[states.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new LiveRow(
                    layout, states.get(i), owned.contains(held.from() + i), loops, faces, i == 0 ? null : rows[i - 1]);
        }
        faces.bind(depth);
        observer = new Observer(layout, lattice, probes, depth, streams, forces, faces);
        start(new InitialFields(layout, format.stride()));
    }

    private void start(InitialFields fields) {
        fields.scratch.attach(streams, StreamIds.EXACT);
        forces.prepare(0, 1);
        for (LiveRow row : rows) {
            if (row.owned && row.spans.length > 0) {
                fields.evaluate(row.state.plan.index());
                runSpans(row, 0, SpanLoops::start);
            }
        }
    }

    /** Evaluates the loads and boundary values of a block, before any of its steps is taken or measured. */
    void prepare(Block block) {
        forces.prepare(block.step(0), block.steps());
        faces.prepare(block);
        observer.prepare(block);
    }

    /** Takes a step at the nodes {@code from <= x < to}, whose neighbours must have taken the step before. */
    void step(LiveRow row, Block block, int level, int from, int to) {
        long step = block.step(level);
        point(row, step);
        if (row.owned && block.measuresAnything(level)) {
            observer.measure(row, block, level, from, to);
        }
        boolean sampled = row.owned && block.measures(level, Block.ENERGY) && !block.measures(level, Block.HEALTH);
        for (int i = row.firstSpan(from); i < row.spans.length && row.spans[i].from < to; i++) {
            LiveRow.Span span = row.spans[i];
            int start = Math.max(from, span.from);
            int end = Math.min(to, span.to);
            forces.apply(span, level, step, start, end);
            if (!collide(sampled ? span.loops.sampledStep() : span.loops.step(), start, end) && row.owned) {
                observer.diagnose(row, span, level, start, end);
            }
            if (sampled) {
                observer.addEnergies(level, start, end);
            }
        }
        if (row.isOpen) {
            faces.close(row, level, from, to);
        }
    }

    /** Completes the links from some nodes of the row that has just stepped to the next ones along it. */
    void link(LiveRow row, long step, int from, int to) {
        faces.link(row, step, from, to);
    }

    /** Measures the owned rows at the block's first level, without taking a step. */
    void measure(Block block) {
        prepare(block);
        for (LiveRow row : rows) {
            if (row.owned) {
                point(row, block.step(0));
                observer.measure(row, block, 0, 0, layout.width());
            }
        }
    }

    /** Reads a row's present fields. */
    FieldRow read(LiveRow row, long step, FieldRow fields) {
        forces.prepare(step, 1);
        readout.attach(streams, StreamIds.EXACT);
        runSpans(row, step, SpanLoops::fields);
        fields.begin(row.state.plan.index());
        for (LiveRow.Span span : row.spans) {
            Arrays.fill(fields.fills(), span.from, span.to, 1);
            for (int plane = 0; plane < fields.planes().length; plane++) {
                readout.values.copyTo(
                        readout.start(plane) + span.from,
                        Values.over(fields.planes()[plane]),
                        span.from,
                        span.to - span.from);
            }
        }
        return fields;
    }

    /** Returns the share of the steps' work so far that vector loops have done. */
    double vectorShare() {
        return (double) vectorUpdates / (double) Math.max(1, updates);
    }

    /** Returns whether the law held at every node. */
    private boolean collide(Passes loop, int from, int to) {
        updates -= streams.nodes();
        vectorUpdates -= streams.vectorNodes();
        boolean sound = loop.run(streams, from, to);
        updates += streams.nodes();
        vectorUpdates += streams.vectorNodes();
        return sound;
    }

    private void point(LiveRow row, long step) {
        row.state.point(streams, step);
        if (row.isOpen) {
            row.state.pointNext(streams, step);
        }
    }

    private void runSpans(LiveRow row, long step, Function<SpanLoops, Passes> loop) {
        row.state.point(streams, step);
        for (LiveRow.Span span : row.spans) {
            forces.apply(span, 0, step, span.from, span.to);
            loop.apply(span.loops).run(streams, span.from, span.to);
        }
    }
}
