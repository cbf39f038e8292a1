package org.piola.kernel.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.measure.Watch;

/** The compiled loops of every span of a layout, and the warming up of their vector forms. Safe for any thread. */
final class LoopCache {
    private final Map<SpanLoops.Kind, SpanLoops> loops = new HashMap<>();
    private final List<Share> shares = new ArrayList<>();

    /** Some loops, and the cells that they serve. */
    private record Share(SpanLoops loops, long cells) {}

    LoopCache(Layout layout, PaperLattice lattice, int lanes, boolean vectorsAtOnce) {
        layout.rows().stream()
                .flatMap(row -> row.spans().stream())
                .collect(Collectors.groupingBy(
                        SpanLoops.Kind::of,
                        LinkedHashMap::new,
                        Collectors.summingLong(span -> span.to() - span.from())))
                .forEach((kind, cells) -> {
                    SpanLoops compiled = SpanLoops.compile(lattice, kind, lanes);
                    if (vectorsAtOnce) {
                        compiled.step().vectorAtOnce();
                        compiled.sampledStep().vectorAtOnce();
                        compiled.energies().vectorAtOnce();
                        compiled.health().vectorAtOnce();
                    }
                    loops.put(kind, compiled);
                    shares.add(new Share(compiled, cells));
                });
        // Loops are warmed up one after another, so those with the most work go first.
        shares.sort(Comparator.comparingLong(Share::cells).reversed());
    }

    SpanLoops of(RowPlan.Span span) {
        return Objects.requireNonNull(loops.get(SpanLoops.Kind.of(span)));
    }

    /** Starts compiling the vector loops that these steps will repay. */
    void expect(long steps) {
        long bounded = Math.min(steps, 1 << 24);
        for (Share share : shares) {
            share.loops().step().expect(share.cells() * bounded);
        }
        for (Share share : shares) {
            // An inspection costs several times as much as a step.
            long inspected = share.cells() * (4 * bounded / Watch.INTERVAL);
            share.loops().energies().expect(inspected);
            share.loops().health().expect(inspected);
        }
    }

    String source() {
        return shares.stream()
                .map(share -> "// Collide and stream: " + share.cells() + " cells\n"
                        + share.loops().step().source(StreamIds::name))
                .collect(Collectors.joining("\n"));
    }

    /** Returns whether the step that has the most work has left its scalar loop. */
    boolean areOnVectors() {
        return !shares.isEmpty() && shares.get(0).loops().step().isOnVectors();
    }

    /** Waits for the vector loops that every run uses. */
    void awaitWarmUp() {
        for (Share share : shares) {
            share.loops().step().awaitWarmUp();
            share.loops().energies().awaitWarmUp();
            share.loops().health().awaitWarmUp();
        }
    }
}
