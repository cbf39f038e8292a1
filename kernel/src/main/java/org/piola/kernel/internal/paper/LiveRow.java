package org.piola.kernel.internal.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.layout.Forcing;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** A row as one strip works on it: its state, and its plan in the form that the hot loop wants. */
final class LiveRow {
    final RowState state;

    /** The number of its node 0. */
    final long firstNode;

    /** False for a ghost, whose results are reported by the strip that owns it. */
    final boolean owned;

    /** Whether it has a face or a bond to close. */
    final boolean isOpen;

    /** Whether its ends are solid, and meet across a periodic seam. */
    final boolean wraps;

    final Span[] spans;

    /** The exposed faces that have a boundary, and those that have none and so carry nothing. */
    final Face[] faces;

    final Links freeFaces;
    final Links bondsAcross;
    final Links bondsAlong;

    private final int[] spanEnds;
    private final int[] faceColumns;

    /** A span, with its loops and a sampler for each of its loads that varies along it. */
    static final class Span {
        final int from;
        final int to;
        final Forcing forcing;
        final SpanLoops loops;
        final RowPlan.Share[] shares;
        final Field.@Nullable Sampler[] samplers;

        private Span(RowPlan.Span plan, SpanLoops loops, IntFunction<Field.@Nullable Sampler> samplerOfLoad) {
            this.loops = loops;
            from = plan.from();
            to = plan.to();
            forcing = plan.forcing();
            shares = plan.shares().toArray(RowPlan.Share[]::new);
            samplers = new Field.Sampler[shares.length];
            for (int i = 0; i < shares.length; i++) {
                samplers[i] = samplerOfLoad.apply(shares[i].load());
            }
        }
    }

    /**
     * An exposed face.
     *
     * @param memory the index of its first value in {@link RowState#faces}
     * @param values those of its boundary
     * @param valueIndex its place among them
     * @param scale turns them into lattice units, with the face's weight
     */
    record Face(
            int x,
            int memory,
            int boundary,
            NodeRule rule,
            Units units,
            BoundaryValues values,
            int valueIndex,
            double scale) {}

    /** Shares its spans with the row before if it can, since those are then already in cache. */
    LiveRow(Layout layout, RowState state, boolean owned, LoopCache loops, Faces rules, @Nullable LiveRow before) {
        this.state = state;
        this.owned = owned;
        RowPlan plan = state.plan;
        firstNode = (long) plan.index() * layout.width();
        wraps = plan.wraps();
        if (before != null
                && plan.spans().equals(before.state.plan.spans())
                && plan.spans().stream().noneMatch(span -> span.forcing() == Forcing.PER_NODE)) {
            spans = before.spans;
            spanEnds = before.spanEnds;
        } else {
            spans = spansOf(layout, plan, loops);
            spanEnds = plan.spans().stream().mapToInt(RowPlan.Span::to).toArray();
        }
        faces = IntStream.range(0, plan.faces().size())
                .filter(i -> plan.faces().get(i).boundary() != RowPlan.UNNAMED)
                .mapToObj(i -> rules.compile(plan, i))
                .toArray(Face[]::new);
        faceColumns = Arrays.stream(faces).mapToInt(Face::x).toArray();
        List<RowPlan.Face> free = plan.faces().stream()
                .filter(face -> face.boundary() == RowPlan.UNNAMED)
                .toList();
        freeFaces = Links.of(free, RowPlan.Face::x, face -> rules.ruleOf(face, Boundary.Type.FREE));
        bondsAcross = Links.of(plan.bondsAcross(), RowPlan.Bond::x, rules::ruleOf);
        bondsAlong = Links.of(plan.bondsAlong(), RowPlan.Bond::x, rules::ruleOf);
        isOpen = !(plan.faces().isEmpty() && bondsAcross.isEmpty() && bondsAlong.isEmpty());
    }

    private static Span[] spansOf(Layout layout, RowPlan plan, LoopCache loops) {
        List<Load> loads = layout.model().loads();
        Map<Integer, Field.Sampler> samplers = new HashMap<>();
        IntFunction<Field.@Nullable Sampler> samplerOfLoad = load -> Layout.hasOneValue(loads.get(load))
                ? null
                : samplers.computeIfAbsent(
                        load,
                        unbound -> loads.get(load).value().at(layout.nodes().row(plan.index())));
        return plan.spans().stream()
                .map(span -> new Span(span, loops.of(span), samplerOfLoad))
                .toArray(Span[]::new);
    }

    /** Returns the index of the first span with a node at or after x. */
    int firstSpan(int x) {
        return countBelow(spanEnds, x + 1);
    }

    int firstFace(int x) {
        return countBelow(faceColumns, x);
    }

    /** {@code Arrays.binarySearch} would not find the first of equal keys. */
    static int countBelow(int[] sorted, int key) {
        if (sorted.length == 0 || sorted[0] >= key) {
            return 0;
        }
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
