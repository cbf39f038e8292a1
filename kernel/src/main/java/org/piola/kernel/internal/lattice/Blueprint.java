package org.piola.kernel.internal.lattice;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Forcing;
import org.piola.kernel.internal.physics.Medium;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Units;
import org.piola.kernel.simulation.Execution;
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
    private final Map<Kind, SpanLoops> loops = new ConcurrentHashMap<>();

    private record Kind(int material, Forcing forcing) {}

    Blueprint(Layout layout, Scheme scheme, Execution execution) {
        this.layout = layout;
        this.scheme = scheme;
        planes = Planes.of(layout.model(), scheme);
        tuning = Tuning.choose(layout.grid(), planes, execution);
        timeStep = scheme.timeStep().orElseThrow();
        media = layout.model().materials().stream()
                .map(material -> new Medium(
                        material.law(),
                        new Units(layout.grid().spacing(), timeStep, material.density()),
                        scheme,
                        planes))
                .toList();
        probeNodes = new ProbeNodes(layout);
    }

    SpanLoops loopsFor(RowPlan.Span span) {
        return loops.computeIfAbsent(
                new Kind(span.material(), span.forcing()),
                kind -> SpanLoops.compile(media.get(kind.material()), kind.forcing(), tuning.lanes()));
    }

    Streams newStreams() {
        return new Streams(StoredRow.strideFor(layout.width()));
    }
}
