package org.piola.kernel.internal.lattice;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.piola.kernel.internal.code.NodeRule;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.FaceRule;
import org.piola.kernel.internal.physics.Forcing;
import org.piola.kernel.internal.physics.Medium;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Units;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.simulation.Scheme;

/** What all the strips of a simulation share. Safe for any thread. */
final class Blueprint {
    final Layout layout;
    final Scheme scheme;
    final Planes planes;
    final Tuning tuning;
    final double timeStep;
    final List<Medium> media;
    final ProbeNodes probeNodes;
    private final Map<FaceKind, NodeRule> faceRules = new ConcurrentHashMap<>();
    private final Map<BondKind, NodeRule> bondRules = new ConcurrentHashMap<>();
    private final boolean vectorsAtOnce;
    private final Map<Kind, SpanLoops> loops = new ConcurrentHashMap<>();

    private final List<Share> shares;

    /** Some loops, and the cells that they serve. */
    private record Share(SpanLoops loops, long cells) {}

    private record FaceKind(int material, Boundary.Type type, int direction) {}

    private record BondKind(int materialBefore, int material, int direction) {}

    private record Kind(int material, Forcing forcing) {}

    Blueprint(Layout layout, Scheme scheme, Tuning tuning, boolean vectorsAtOnce) {
        this.layout = layout;
        this.scheme = scheme;
        planes = Planes.of(layout.model(), scheme);
        this.tuning = tuning;
        this.vectorsAtOnce = vectorsAtOnce;
        timeStep = scheme.timeStep().orElseThrow();
        media = layout.model().materials().stream()
                .map(material -> new Medium(
                        material.law(),
                        new Units(layout.grid().spacing(), timeStep, material.density()),
                        scheme,
                        planes))
                .toList();
        probeNodes = new ProbeNodes(layout);
        shares = layout.rows().stream()
                .flatMap(row -> row.spans().stream())
                .collect(Collectors.groupingBy(this::loopsFor, Collectors.summingLong(span -> span.to() - span.from())))
                .entrySet()
                .stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .toList();
    }

    SpanLoops loopsFor(RowPlan.Span span) {
        return loops.computeIfAbsent(new Kind(span.material(), span.forcing()), this::compile);
    }

    LiveRow.Face bringToLife(RowPlan.Face face) {
        Boundary.Type type = face.boundary() == RowPlan.UNNAMED
                ? Boundary.Type.FREE
                : layout.model().boundaries().get(face.boundary()).type();
        Medium medium = media.get(face.material());
        boolean stress = type == Boundary.Type.TRACTION || type == Boundary.Type.PRESSURE;
        return new LiveRow.Face(
                face,
                faceRules.computeIfAbsent(
                        new FaceKind(face.material(), type, face.direction()),
                        kind -> FaceRule.exposed(medium, type, face.direction()).compileForOneNode(stride())),
                stress
                        ? face.weight() / medium.units().stress()
                        : 1 / medium.units().velocity());
    }

    LiveRow.Bond bringToLife(RowPlan.Bond bond, int direction) {
        return new LiveRow.Bond(
                bond.x(),
                bondRules.computeIfAbsent(
                        new BondKind(bond.materialBefore(), bond.material(), direction),
                        kind -> FaceRule.bond(media.get(kind.materialBefore()), media.get(kind.material()), direction)
                                .compileForOneNode(stride())));
    }

    /** Starts compiling the vector loops that these steps will repay. */
    void expect(long steps) {
        long bounded = Math.min(steps, 1 << 24);
        for (int i = 0; i < shares.size(); i++) {
            shares.get(i).loops().collision().expect(shares.get(i).cells() * bounded);
        }
        for (int i = 0; i < shares.size(); i++) {
            // An inspection costs several times as much as a step.
            shares.get(i).loops().health().expect(shares.get(i).cells() * (4 * bounded / Watch.INTERVAL));
        }
    }

    /** Waits for the vector loops that every run uses. */
    void awaitWarmUp() {
        for (Share share : shares) {
            share.loops().collision().awaitWarmUp();
            share.loops().health().awaitWarmUp();
        }
    }

    private SpanLoops compile(Kind kind) {
        SpanLoops compiled = SpanLoops.compile(media.get(kind.material()), kind.forcing(), tuning.lanes(), stride());
        if (vectorsAtOnce) {
            compiled.collision().vectorAtOnce();
            compiled.energies().vectorAtOnce();
            compiled.health().vectorAtOnce();
        }
        return compiled;
    }

    Streams newStreams() {
        return new Streams(stride());
    }

    private int stride() {
        return StoredRow.strideFor(layout.width());
    }
}
