package org.piola.kernel.internal.paper;

import java.util.function.Function;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.layout.Forcing;
import org.piola.kernel.internal.layout.RowPlan;

/**
 * The compiled programs for one kind of span. The last four are those of {@link Readout}.
 *
 * @param sampledStep the step, fused with the energies
 */
record SpanLoops(
        Passes step,
        Passes sampledStep,
        Passes start,
        Passes fields,
        Passes energies,
        Passes health,
        Passes diagnosis) {
    /** Enough for the arguments and values of the functions in any two built-in laws. */
    static final int SPARE_PLANES = 24;

    /** All that the programs of a span depend on. */
    record Kind(int material, Forcing forcing) {
        static Kind of(RowPlan.Span span) {
            return new Kind(span.material(), span.forcing());
        }
    }

    static SpanLoops compile(PaperLattice lattice, Kind kind, int lanes) {
        RowFormat format = lattice.format();
        Medium medium = lattice.medium(kind.material);
        Node node = Node.arrived(medium, kind.forcing);
        Function<Program, Passes> inPasses =
                program -> program.compileInPasses(format.working(lanes), StreamIds.SPARE, SPARE_PLANES);
        Program step = new Collision(lattice.omega(), Node.arrived(medium, kind.forcing)).describe();
        return new SpanLoops(
                inPasses.apply(step),
                inPasses.apply(Readout.energies(node).then(step)),
                new Start(medium, kind.forcing)
                        .describe(lattice.secondOrderStart())
                        .compile(format.exact(1)),
                Readout.fields(node).compile(format.exact(lanes)),
                inPasses.apply(Readout.energies(node)),
                inPasses.apply(Readout.health(node)),
                Readout.diagnosis(Node.arrived(medium, Forcing.NONE)).compile(format.working(1)));
    }
}
