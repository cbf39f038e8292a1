package org.piola.kernel.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.lattice.FieldPlanes;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.store.Handover;
import org.piola.kernel.internal.store.Patch;
import org.piola.kernel.internal.store.RowFormat;
import org.piola.kernel.internal.store.RowState;
import org.piola.kernel.internal.store.Scratch;
import org.piola.kernel.internal.store.Store;
import org.piola.kernel.internal.store.StoredPiece;
import org.piola.kernel.internal.store.StreamIds;

/** All that is done to a range of one row. Each strip has its own, for its one thread. */
public final class Stepper {
    /** Ranges must begin and end at multiples of this, or at the ends of the row. Energies are added in such groups. */
    public static final int GROUP = 8;

    private final Layout layout;
    private final List<LiveRow> rows;
    private final RowFormat format;
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Observer observer;
    private final SkinLoads skins;
    private final Handover handover;
    private final Scratch readout;
    private final int lastPhase;
    private final boolean periodic;
    private long updates;
    private long vectorUpdates;

    /** Allocates the rows of a patch, of which it owns some. */
    public Stepper(
            Layout layout,
            Lattice lattice,
            LoopCache loops,
            ProbeNodes probes,
            int depth,
            Handover handover,
            Patch held,
            Patch owned) {
        List<RowState> states = Store.allocate(layout, lattice.media().rowFormat(), lattice.planes(), held);
        this.layout = layout;
        streams = new Streams(lattice.media().rowFormat().stride());
        format = lattice.media().rowFormat();
        new Scratch(format, SpanLoops.SPARE_PLANES).attach(streams, StreamIds.SPARE);
        forces = new BodyForces(layout, lattice.media(), depth, streams);
        this.handover = handover;
        readout = Scratch.ofDoubles(format, new FieldPlanes(layout.dimensions()).count());
        lastPhase = lattice.reach() - 1;
        periodic = layout.grid().isPeriodic(layout.order().along());
        skins = new SkinLoads(layout.model(), lattice.media().timeStep());
        Faces rules = new Faces(layout, lattice, skins, streams);
        List<LiveRow> built = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            built.add(new LiveRow(
                    layout,
                    states.get(i),
                    held.row(i) - held.fromRow(),
                    held.layer(i) - held.fromLayer(),
                    owned.contains(held.row(i), held.layer(i)),
                    loops,
                    rules,
                    i < held.rowsPerLayer() ? null : built.get(i - held.rowsPerLayer())));
        }
        rows = List.copyOf(built);
        rules.bind(depth);
        skins.bind(layout.nodes(), depth);
        faces = rules;
        observer = new Observer(layout, lattice, probes, depth, streams, forces, faces);
    }

    public List<LiveRow> rows() {
        return rows;
    }

    /** Sets the owned rows to time zero. */
    public void start() {
        InitialFields fields = new InitialFields(layout, format);
        fields.scratch.attach(streams, StreamIds.EXACT);
        forces.prepare(0, 1);
        skins.prepare(0, 1);
        for (LiveRow row : rows) {
            if (row.owned && row.spans.length > 0) {
                fields.evaluate(row.state.plan.index());
                runSpans(row, 0, SpanLoops::start);
            }
        }
    }

    /** Sets the automatic damping, per step. */
    public void damp(double rate) {
        forces.damp(rate);
    }

    /** Evaluates the loads and boundary values of a block, before any of its steps is taken or measured. */
    public void prepare(Block block) {
        forces.prepare(block.step(0), block.steps());
        skins.prepare(block.step(0), block.steps());
        faces.prepare(block);
        observer.prepare(block);
    }

    /**
     * Takes the first of two phases at the nodes {@code from <= x < to}, whose neighbours must have taken the step
     * before. The range may be any.
     */
    public void handOver(LiveRow row, Block block, int level, int from, int to) {
        handover.point(streams, level, row.inLayer, row.layer);
        int done = from;
        for (StoredPiece piece : row.pieces) {
            piece.point(streams, block.step(level));
            int end = Math.min(to, piece.to);
            for (int i = row.firstSpan(Math.max(from, piece.from));
                    i < row.spans.length && row.spans[i].from < end;
                    i++) {
                LiveRow.Span span = row.spans[i];
                handover.blank(level, row.inLayer, row.layer, done, span.from);
                done = Math.min(to, span.to);
                forces.applyFills(span, Math.max(from, span.from), done);
                run(span.loops.firstPhase(), row, span, level, Math.max(from, span.from), done);
            }
        }
        handover.blank(level, row.inLayer, row.layer, done, to);
    }

    /** Takes the last phase at the nodes {@code from <= x < to}, whose neighbours must have taken the phase before. */
    public void step(LiveRow row, Block block, int level, int from, int to) {
        for (StoredPiece piece : row.pieces) {
            point(row, piece, level, block.step(level));
            stepPiece(row, block, level, Math.max(from, piece.from), Math.min(to, piece.to));
        }
    }

    private void stepPiece(LiveRow row, Block block, int level, int from, int to) {
        long step = block.step(level);
        if (row.owned && block.measuresAnything(level)) {
            observer.measure(row, block, level, from, to);
            observer.followRest(row, block, level, from, to);
        }
        boolean sampled = row.owned && block.measures(level, Block.ENERGY) && !block.measures(level, Block.HEALTH);
        for (int i = row.firstSpan(from); i < row.spans.length && row.spans[i].from < to; i++) {
            LiveRow.Span span = row.spans[i];
            int start = Math.max(from, span.from);
            int end = Math.min(to, span.to);
            forces.apply(span, level, step, start, end);
            run(sampled ? span.loops.sampledPhase() : span.loops.lastPhase(), row, span, level, start, end);
            if (sampled) {
                observer.addEnergies(span, level, start, end);
            }
        }
        if (row.isOpen) {
            faces.close(row, block, level, from, to);
        }
    }

    /** Completes the links from some nodes of the row that has just stepped to the next ones along it. */
    public void link(LiveRow row, Block block, int level, int from, int to) {
        if (row.bondsAlong.isEmpty()) {
            faces.crossSeam(row, block.step(level), to);
            return;
        }
        if (lastPhase > 0 && periodic) {
            // A bond across the seam may read what the last phase has handed on.
            handover.wrap(level, row.inLayer, row.layer);
        }
        for (StoredPiece piece : row.pieces) {
            if (row.pieces.length > 1) {
                point(row, piece, level, block.step(level));
            }
            faces.link(row, block, level, Math.max(from, piece.from), Math.min(to, piece.to));
        }
    }

    /** Measures a row at the block's first level, without taking a step. */
    public void measure(LiveRow row, Block block) {
        for (StoredPiece piece : row.pieces) {
            point(row, piece, 0, block.step(0));
            observer.measure(row, block, 0, piece.from, piece.to);
        }
    }

    public Tally tally(int level) {
        return observer.tally(level);
    }

    /** Reads a row's present fields. */
    public void read(LiveRow row, long step, FieldRow fields) {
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
    }

    /** Returns the share of the steps' work so far that vector loops have done. */
    public double vectorShare() {
        return (double) vectorUpdates / (double) Math.max(1, updates);
    }

    private void run(Passes phase, LiveRow row, LiveRow.Span span, int level, int from, int to) {
        updates -= streams.nodes();
        vectorUpdates -= streams.vectorNodes();
        boolean sound = phase.run(streams, from, to);
        updates += streams.nodes();
        vectorUpdates += streams.vectorNodes();
        if (!sound && row.owned) {
            observer.diagnose(row, span, level, from, to);
        }
    }

    private void point(LiveRow row, StoredPiece piece, int level, long step) {
        if (lastPhase > 0) {
            handover.pointWithNeighbours(streams, level, row.inLayer, row.layer);
        }
        piece.point(streams, step);
        if (row.isOpen) {
            piece.pointNext(streams, step);
        }
    }

    private void runSpans(LiveRow row, long step, Function<SpanLoops, Passes> loop) {
        for (LiveRow.Span span : row.spans) {
            row.state.pieceAt(span.from).point(streams, step);
            forces.apply(span, 0, step, span.from, span.to);
            loop.apply(span.loops).run(streams, span.from, span.to);
        }
    }
}
