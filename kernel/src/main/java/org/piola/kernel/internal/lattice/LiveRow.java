package org.piola.kernel.internal.lattice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.code.NodeRule;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Direction;
import org.piola.kernel.internal.physics.Forcing;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** A row as one strip works on it: its storage, and its plan in the form that the hot loop wants. */
final class LiveRow {
    final RowPlan plan;
    final StoredRow stored;

    /** False for a ghost, whose results are reported by the strip that owns it. */
    final boolean owned;

    final Span[] spans;
    final Face[] faces;
    final Bond[] bondsBelow;
    final Bond[] bondsLeft;
    private final int[] spanEnds;
    private final int[] faceColumns;
    private final int[] bondBelowColumns;
    private final int[] bondLeftColumns;

    /** A span, with its loops and a sampler for each of its loads that varies along it. */
    static final class Span {
        final int from;
        final int to;
        final Forcing forcing;
        final SpanLoops loops;
        final RowPlan.Share[] shares;
        final Field.@Nullable Sampler[] samplers;

        Span(RowPlan.Span plan, SpanLoops loops, IntFunction<Field.@Nullable Sampler> samplerOfLoad) {
            from = plan.from();
            to = plan.to();
            forcing = plan.forcing();
            this.loops = loops;
            shares = plan.shares().toArray(RowPlan.Share[]::new);
            samplers = new Field.Sampler[shares.length];
            for (int i = 0; i < shares.length; i++) {
                samplers[i] = samplerOfLoad.apply(shares[i].load());
            }
        }
    }

    /** An exposed face, and what it remembers of the past, in lattice units. */
    static final class Face {
        final RowPlan.Face plan;
        final NodeRule rule;

        /** Turns the value of its boundary into lattice units, with its weight. */
        final double scale;

        /** Its place among the values of its boundary. */
        int dataIndex;

        double tractionX;
        double tractionY;
        double work;

        Face(RowPlan.Face plan, NodeRule rule, double scale) {
            this.plan = plan;
            this.rule = rule;
            this.scale = scale;
        }
    }

    record Bond(int x, NodeRule rule) {}

    LiveRow(Blueprint blueprint, RowPlan plan, StoredRow stored, boolean owned) {
        this.plan = plan;
        this.stored = stored;
        this.owned = owned;
        List<Load> loads = blueprint.layout.model().loads();
        Map<Integer, Field.Sampler> samplers = new HashMap<>();
        IntFunction<Field.@Nullable Sampler> samplerOfLoad = load -> Layout.hasOneValue(loads.get(load))
                ? null
                : samplers.computeIfAbsent(
                        load,
                        unbound -> loads.get(load)
                                .value()
                                .at(blueprint.layout.nodes().row(plan.y())));
        spans = plan.spans().stream()
                .map(span -> new Span(span, blueprint.loopsFor(span), samplerOfLoad))
                .toArray(Span[]::new);
        faces = plan.faces().stream().map(blueprint::bringToLife).toArray(Face[]::new);
        bondsBelow = plan.bondsBelow().stream()
                .map(bond -> blueprint.bringToLife(bond, Direction.NORTH))
                .toArray(Bond[]::new);
        bondsLeft = plan.bondsLeft().stream()
                .map(bond -> blueprint.bringToLife(bond, Direction.EAST))
                .toArray(Bond[]::new);
        spanEnds = plan.spans().stream().mapToInt(RowPlan.Span::to).toArray();
        faceColumns = plan.faces().stream().mapToInt(RowPlan.Face::x).toArray();
        bondBelowColumns = plan.bondsBelow().stream().mapToInt(RowPlan.Bond::x).toArray();
        bondLeftColumns = plan.bondsLeft().stream().mapToInt(RowPlan.Bond::x).toArray();
    }

    /** Returns the index of the first span with a node at or after x. */
    int firstSpan(int x) {
        return countBelow(spanEnds, x + 1);
    }

    int firstFace(int x) {
        return countBelow(faceColumns, x);
    }

    int firstBondBelow(int x) {
        return countBelow(bondBelowColumns, x);
    }

    int firstBondLeft(int x) {
        return countBelow(bondLeftColumns, x);
    }

    /** {@code Arrays.binarySearch} would not find the first of equal keys. */
    private static int countBelow(int[] sorted, int key) {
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
