package org.piola.kernel.internal.lattice;

import org.piola.kernel.internal.code.Streams;

/** The unit of work: one step for a range of one row. Each strip has its own. */
final class Stepper {
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Observer observer;
    private final Block block;

    Stepper(Streams streams, BodyForces forces, Faces faces, Observer observer, Block block) {
        this.streams = streams;
        this.forces = forces;
        this.faces = faces;
        this.observer = observer;
        this.block = block;
    }

    /** Advances the nodes {@code from <= x < to}, whose four neighbours must have taken the step before. */
    void step(LiveRow row, int level, int from, int to) {
        long step = block.step(level);
        if (block.looks[level] != 0 && row.owned) {
            observer.look(row, level, from, to);
        }
        row.stored.point(streams, step);
        for (int i = row.firstSpan(from); i < row.spans.length && row.spans[i].from < to; i++) {
            LiveRow.Span span = row.spans[i];
            int start = Math.max(from, span.from);
            int end = Math.min(to, span.to);
            forces.apply(span, level, step, start, end);
            if (!span.loops.collision().run(streams, start, end) && row.owned) {
                observer.diagnose(row, span, level, start, end);
            }
        }
        faces.close(row, level, step, from, to);
    }

    /** Completes the links along the row, once the nodes on both sides of each have stepped. */
    void link(LiveRow row, int level, int from, int to) {
        faces.link(row, block.step(level), from, to);
    }
}
