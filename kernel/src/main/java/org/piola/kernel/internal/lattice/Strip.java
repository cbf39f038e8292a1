package org.piola.kernel.internal.lattice;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.RowLoop;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Planes;

/** A band of rows with its ghosts, and everything that its one thread needs to work on them. */
final class Strip {
    final Band owned;
    final Band held;
    private final Blueprint blueprint;
    private final Block block;
    private final List<LiveRow> rows;
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Observer observer;
    private final Wavefront wavefront;

    /** Allocates the strip. Call it on the thread that will advance it. */
    Strip(Blueprint blueprint, Band owned, Block block) {
        this.blueprint = blueprint;
        this.owned = owned;
        this.block = block;
        Layout layout = blueprint.layout;
        Band withGhosts = owned.withGhosts(layout.grid(), blueprint.tuning.depth());
        held = withGhosts;
        // One more row at each end receives what the outermost rows send.
        List<StoredRow> stored = Store.allocate(held.count() + 2, layout.width(), blueprint.planes.count());
        rows = IntStream.range(held.from(), held.to())
                .mapToObj(y -> new LiveRow(
                        blueprint,
                        layout.rows().get(Math.floorMod(y, layout.height())),
                        stored.get(y - withGhosts.from() + 1),
                        owned.contains(y)))
                .toList();
        streams = blueprint.newStreams();
        forces = new BodyForces(blueprint, streams);
        faces = new Faces(blueprint, rows);
        observer = new Observer(blueprint, block, streams, forces, faces);
        wavefront = new Wavefront(blueprint, new Stepper(streams, forces, faces, observer, block), rows, owned);
    }

    LiveRow row(int y) {
        return rows.get(y - held.from());
    }

    void initialise() {
        InitialFields fields = new InitialFields(blueprint.layout);
        fields.scratch.attach(streams, Planes.SCRATCH);
        forces.prepare(0, 1);
        for (int y = owned.from(); y < owned.to(); y++) {
            fields.evaluate(y);
            run(row(y), 0, SpanLoops::initialisation);
        }
    }

    void advance() {
        prepare(block.steps);
        wavefront.sweep(block.steps);
    }

    /** Looks at the block's first level without taking a step. */
    void look() {
        prepare(1);
        for (int y = owned.from(); y < owned.to(); y++) {
            observer.look(row(y), 0, 0, blueprint.layout.width());
        }
    }

    Tally tally(int level) {
        return observer.tally(level);
    }

    /** Reads a row's present fields into a view. */
    RowView read(int y, long step, RowView view) {
        forces.prepare(step, 1);
        view.scratch.attach(streams, Planes.SCRATCH);
        run(row(y), step, SpanLoops::fields);
        view.show(y);
        return view;
    }

    private void prepare(int levels) {
        forces.prepare(block.firstStep, levels);
        faces.prepare(block.firstStep, levels);
        observer.prepare(levels);
    }

    private void run(LiveRow row, long step, Function<SpanLoops, RowLoop> loop) {
        row.stored.point(streams, step);
        for (LiveRow.Span span : row.spans) {
            forces.apply(span, 0, step, span.from, span.to);
            loop.apply(span.loops).run(streams, span.from, span.to);
        }
    }
}
