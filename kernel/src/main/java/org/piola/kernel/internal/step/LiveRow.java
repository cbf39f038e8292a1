package org.piola.kernel.internal.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.lattice.Units;
import org.piola.kernel.internal.layout.AbsorbingLayers;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Forcing;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.store.RowState;
import org.piola.kernel.internal.store.StoredPiece;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** A row as one strip works on it: its state, and its plan in the form that the hot loop wants. */
public final class LiveRow {
    // Most of a row's arrays are empty, and a grid in space has many rows.
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_FILLS = {};
    private static final RowPlan.Share[] NO_SHARES = {};
    private static final Field.Sampler[] NO_SAMPLERS = {};
    private static final SkinLoads.Carried[] NO_SKIN = {};
    private static final RowPlan.Blend[] NO_BLENDS = {};
    private static final Face[] NO_FACES = {};
    static final Jump[] NO_JUMPS = {};
    private static final Contacts.Site[] NO_SITES = {};

    public final RowState state;
    final StoredPiece[] pieces;

    /** Its place in its layer, and that layer's in its strip, both counted from the first ghost. */
    public final int inLayer;

    public final int layer;

    /** The number of its node 0. */
    final long firstNode;

    /** False for a ghost, whose results are reported by the strip that owns it. */
    final boolean owned;

    /** Whether it has a face or a bond to close. */
    final boolean isOpen;

    /** Whether its ends are solid, and meet across a periodic seam. */
    final boolean wraps;

    final Span[] spans;
    /** The exposed faces that have a boundary or a jump, and those that have neither and so carry nothing. */
    final Face[] faces;

    final Links freeFaces;
    final Links bondsAcross;
    final Links bondsAlong;

    /** Those of its faces and bonds whose force a pressure boundary reports. */
    final Jump[] reportedJumps;

    /** Those that obstacles can touch. */
    final Contacts.Site[] sites;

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

        /** By node, in or beside a skin; otherwise empty. */
        final SkinLoads.Carried[] skin;

        final boolean isPulled;

        /** By node, in cut cells; otherwise empty. */
        final double[] fills;

        /** By node, in blended cells; otherwise empty. */
        final RowPlan.Blend[] blends;

        /** See {@link Grading#of}. */
        final double[][] graded;

        /** By node, in an absorbing layer; otherwise empty. */
        final double[] layer;

        /** Whether its nodes are given nothing at a step. */
        final boolean isPlain;

        Span(
                RowPlan.Span plan,
                SpanLoops loops,
                IntFunction<Field.@Nullable Sampler> samplerOfLoad,
                SkinLoads skins,
                double[][] graded,
                double[] layers) {
            this.graded = graded;
            layer = plan.inLayer() ? Arrays.copyOfRange(layers, plan.from(), plan.to()) : NO_FILLS;
            skin = plan.skin().stream().map(skins::of).toList().toArray(NO_SKIN);
            isPulled = plan.isPulled();
            fills = plan.fills().isEmpty()
                    ? NO_FILLS
                    : plan.fills().stream().mapToDouble(Double::doubleValue).toArray();
            blends = plan.blends().toArray(NO_BLENDS);
            from = plan.from();
            to = plan.to();
            forcing = plan.forcing();
            this.loops = loops;
            shares = plan.shares().toArray(NO_SHARES);
            samplers = shares.length == 0 ? NO_SAMPLERS : new Field.Sampler[shares.length];
            for (int i = 0; i < shares.length; i++) {
                samplers[i] = samplerOfLoad.apply(shares[i].load());
            }
            isPlain = forcing == Forcing.NONE
                    && skin.length + fills.length + blends.length + graded.length + layer.length == 0;
        }

        /** Returns whether it holds anything that its plan alone does not decide. */
        boolean dependsOnItsRow() {
            return graded.length + layer.length > 0 || Arrays.stream(samplers).anyMatch(Objects::nonNull);
        }
    }

    /**
     * An exposed face.
     *
     * @param memory the index of its first value in {@link RowState#faces}
     * @param values those of its boundary
     * @param valueIndex its place among them
     * @param scale turns them into lattice units, with the face's weight
     * @param slant its true normal, if its rule needs that
     * @param impedance see {@link Impedances#of}; empty unless it absorbs
     */
    @SuppressWarnings("ArrayRecordComponent") // The hot loop copies it, and faces are never compared.
    record Face(
            int x,
            int memory,
            int boundary,
            NodeRule rule,
            Units units,
            BoundaryValues values,
            int valueIndex,
            double scale,
            @Nullable Vector slant,
            double[] impedance,
            @Nullable Jump jump,
            Contacts.@Nullable Site site) {}

    /**
     * What the skin carries on the two sides of a face.
     *
     * @param area see {@link Lattice#area}
     * @param share the node's part of the two masses
     * @param opening the solid length of the face, in the user's units
     * @param scale turns a stress on that length into lattice units
     */
    record Jump(
            int x,
            Direction direction,
            SkinLoads.Carried near,
            SkinLoads.Carried beyond,
            NodeRule area,
            double share,
            double opening,
            double scale) {}

    /** Shares what it has in common with the same row of the layer before, which is then already in cache. */
    LiveRow(
            Layout layout,
            RowState state,
            int inLayer,
            int layer,
            boolean owned,
            LoopCache loops,
            Faces rules,
            @Nullable LiveRow before) {
        this.inLayer = inLayer;
        this.layer = layer;
        this.state = state;
        this.owned = owned;
        pieces = state.pieces;
        RowPlan plan = state.plan;
        firstNode = (long) plan.index() * layout.width();
        List<Load> loads = layout.model().loads();
        Map<Integer, Field.Sampler> samplers = new HashMap<>();
        IntFunction<Field.@Nullable Sampler> samplerOfLoad = load -> Layout.hasOneValue(loads.get(load))
                ? null
                : samplers.computeIfAbsent(
                        load,
                        unbound -> loads.get(load).value().at(layout.nodes().row(plan.index())));
        double[] layers = new AbsorbingLayers(layout.model(), layout.nodes()).strengths(plan.index());
        if (before != null
                && plan.spans().equals(before.state.plan.spans())
                && Arrays.stream(before.spans).noneMatch(Span::dependsOnItsRow)) {
            spans = before.spans;
            spanEnds = before.spanEnds;
        } else {
            spans = plan.spans().stream()
                    .map(span -> new Span(
                            span,
                            loops.of(span),
                            samplerOfLoad,
                            rules.skins,
                            rules.grading.of(span, plan.index()),
                            layers))
                    .toArray(Span[]::new);
            spanEnds = plan.spans().stream().mapToInt(RowPlan.Span::to).toArray();
        }
        wraps = plan.wraps();
        faces = IntStream.range(0, plan.faces().size())
                .filter(i -> !isFree(plan.faces().get(i)))
                .mapToObj(i -> rules.compile(plan, i))
                .toList()
                .toArray(NO_FACES);
        freeFaces = Links.of(
                plan.faces().stream().filter(LiveRow::isFree).map(face -> rules.compileFree(plan, face)),
                before == null ? null : before.freeFaces);
        bondsAcross = Links.of(
                plan.bondsAcross().stream().map(bond -> rules.compile(plan, bond)),
                before == null ? null : before.bondsAcross);
        bondsAlong = Links.of(
                plan.bondsAlong().stream().map(bond -> rules.compile(plan, bond)),
                before == null ? null : before.bondsAlong);
        sites = Stream.of(
                        Arrays.stream(faces).map(Face::site),
                        freeFaces.sites(),
                        bondsAcross.sites(),
                        bondsAlong.sites())
                .flatMap(some -> some)
                .filter(Objects::nonNull)
                .toList()
                .toArray(NO_SITES);
        reportedJumps = Stream.of(Arrays.stream(faces).map(Face::jump), bondsAcross.jumps(), bondsAlong.jumps())
                .flatMap(jumps -> jumps)
                .filter(jump -> jump != null
                        && (jump.near().pressure.reportsForce()
                                || jump.beyond().pressure.reportsForce()))
                .toList()
                .toArray(NO_JUMPS);
        isOpen = !(plan.faces().isEmpty() && bondsAcross.isEmpty() && bondsAlong.isEmpty());
        faceColumns = faces.length == 0
                ? NO_COLUMNS
                : Arrays.stream(faces).mapToInt(Face::x).toArray();
    }

    private static boolean isFree(RowPlan.Face face) {
        return face.boundary() == RowPlan.UNNAMED && !face.jump().isPresent();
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
