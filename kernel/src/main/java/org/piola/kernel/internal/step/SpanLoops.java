package org.piola.kernel.internal.step;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.lattice.Gauges;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.lattice.Readout;
import org.piola.kernel.internal.lattice.Unrest;
import org.piola.kernel.internal.store.RowFormat;
import org.piola.kernel.internal.store.StreamIds;

/**
 * The compiled programs for one kind of span.
 *
 * @param firstPhase of the time step. It is the last one too, on a lattice that has only one.
 * @param sampledPhase the last phase, fused with the energies
 * @param start see {@link Lattice#start}
 * @param fields see {@link Readout#fields}
 * @param energies see {@link Readout#energies}
 * @param health see {@link Readout#health}
 * @param diagnosis see {@link Readout#diagnosis}
 * @param unrest the two programs of {@link Unrest}, if the run seeks rest
 * @param energyPlanes see {@link Readout#energyPlanes}
 * @param isFrail see {@link Gauges}
 */
record SpanLoops(
        Passes firstPhase,
        Passes lastPhase,
        Passes sampledPhase,
        Passes start,
        Passes fields,
        Passes energies,
        Passes health,
        Passes diagnosis,
        List<Passes> unrest,
        List<Integer> energyPlanes,
        boolean isFrail) {
    /** Enough for the arguments and values of the functions in any two built-in laws. */
    static final int SPARE_PLANES = 24;

    List<Passes> phases() {
        return Stream.of(firstPhase, lastPhase).distinct().toList();
    }

    static SpanLoops compile(Lattice lattice, Lattice.SpanKind kind, int lanes) {
        RowFormat format = lattice.media().rowFormat();
        Gauges gauges = lattice.gauges(kind);
        Function<Program, Passes> inPasses =
                program -> program.compileInPasses(format.working(lanes), StreamIds.SPARE, SPARE_PLANES);
        List<Program> phases = lattice.phases(kind);
        List<Passes> compiled = phases.stream().map(inPasses).toList();
        return new SpanLoops(
                compiled.get(0),
                compiled.get(phases.size() - 1),
                inPasses.apply(Readout.energies(gauges).then(phases.get(phases.size() - 1))),
                lattice.start(kind).compile(format.exact(1)),
                Readout.fields(lattice.node(kind)).compile(format.exact(lanes)),
                inPasses.apply(Readout.energies(gauges)),
                inPasses.apply(Readout.health(gauges)),
                Readout.diagnosis(lattice.node(kind.bare())).compile(format.working(1)),
                lattice.media().damping().seeksRest()
                        ? Stream.of(Unrest.note(gauges), Unrest.compare(gauges))
                                .map(inPasses)
                                .toList()
                        : List.of(),
                Readout.energyPlanes(gauges),
                gauges.isFrail());
    }
}
