package org.piola.validation.manufactured;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;

/** The refinements of the manufactured solution with one kind of edges, at the paper's settings and at stable ones. */
record Ladders(ManufacturedCase.Edges edges, Effort effort) {
    static final int PAPER_CELLS = 128;
    static final double PAPER_SPEED = 5;
    static final double END = 0.1;
    static final Scheme PAPER_LATTICE = Scheme.defaults().withLattice(Scheme.Lattice.PAPER);
    static final Scheme PAPER = PAPER_LATTICE.ignoringStepLimit();
    static final List<String> INTERIOR =
            RelativeErrors.NAMES.stream().map(name -> "interior " + name).toList();
    static final List<String> WHOLE_AND_INTERIOR =
            Stream.concat(RelativeErrors.NAMES.stream(), INTERIOR.stream()).toList();

    static final String SPEED_NOTE = "The paper's runs have c = dx/dt = 5 and omega = 2. The fastest wave then"
            + " crosses 0.542 cells per step, past the stable limit of 0.5, so they stop at n = 128. The runs marked"
            + " stable are on the paper's lattice too. They and the compact lattice's have c = 6.25 and end at t = 0.1.";
    static final String BOUNDARY_NOTE =
            "The motion is that of periodic-mms. The paper gives no end time for its boundary cases. Piola uses t = 0.05, which"
                    + " was chosen because it reproduces the paper's table. Interior errors leave out two layers of nodes.";
    static final String ORDER_NOTE =
            "On the paper's lattice the displacement and the interior stresses must be of second order. Over the whole"
                    + " square the order of the stresses falls below 2 as the grid is refined, because of the nodes next to the"
                    + " sides. It is held to 1.5, which is what a first-order error in one layer of nodes gives."
                    + " On the compact lattice the displacement and the stress must both be of second order.";

    private static final int COARSEST = 32;
    private static final double STABLE_SPEED = 6.25;
    private static final double BOUNDARY_END = 0.05;
    private static final int STRIPPED_LAYERS = 2;

    ErrorsByGrid atPaperSpeed(String name, Scheme scheme) {
        return refine(name, scheme, PAPER_SPEED, isPeriodic() ? END : BOUNDARY_END, PAPER_CELLS);
    }

    ErrorsByGrid atStableSpeed(String name, Scheme scheme, int finest) {
        return refine(name, scheme, STABLE_SPEED, END, finest);
    }

    /** Refines the paper's lattice as far as the effort asks. */
    ErrorsByGrid stable() {
        return atStableSpeed("stable", PAPER_LATTICE, finest());
    }

    /** Refines the compact lattice likewise. */
    ErrorsByGrid compact() {
        return atStableSpeed("compact", Scheme.defaults(), finest());
    }

    /** Checks a refinement against the paper's two rows for it: u, P and sigma in the whole, then in the interior. */
    static List<Check> boundaryTable(ErrorsByGrid refinement, double... published) {
        return refinement.errorChecks(PAPER_CELLS, "paper", new Check.Within(0.05), published);
    }

    /** Checks the orders of a stable refinement with boundaries. */
    static List<Check> boundaryOrders(ErrorsByGrid stable) {
        List<Check> checks = new ArrayList<>(stable.orderChecks(List.of("u"), PAPER_CELLS, 2, new Check.Near(0.02)));
        checks.addAll(stable.orderChecks(RelativeErrors.STRESSES, PAPER_CELLS, 1.5, new Check.AtLeast(1)));
        checks.addAll(stable.orderChecks(INTERIOR, PAPER_CELLS, 2, new Check.Near(0.1)));
        return checks;
    }

    /** Checks the orders of the compact lattice with boundaries. */
    static List<Check> compactOrders(ErrorsByGrid compact) {
        List<Check> checks = new ArrayList<>(compact.orderChecks(List.of("u"), PAPER_CELLS, 2, new Check.Near(0.02)));
        checks.addAll(compact.orderChecks(List.of("P"), PAPER_CELLS, 2, new Check.Near(0.05)));
        checks.addAll(compact.orderChecks(List.of("interior P"), PAPER_CELLS, 2, new Check.Near(0.1)));
        return checks;
    }

    private int finest() {
        return effort.maxSize().orElse(effort.coarse() ? 256 : 512);
    }

    private ErrorsByGrid refine(String name, Scheme scheme, double speed, double end, int finest) {
        return ErrorsByGrid.run(
                name,
                isPeriodic() ? RelativeErrors.NAMES : WHOLE_AND_INTERIOR,
                COARSEST,
                finest,
                effort.progress(),
                cells -> new ManufacturedCase(edges, cells, speed, end).run(scheme, effort.execution(), this::errors));
    }

    private List<Double> errors(Simulation simulation) {
        List<Double> errors = new ArrayList<>(RelativeErrors.of(simulation).values());
        if (!isPeriodic()) {
            errors.addAll(RelativeErrors.inside(simulation, STRIPPED_LAYERS).values());
        }
        return errors;
    }

    private boolean isPeriodic() {
        return edges == ManufacturedCase.Edges.PERIODIC;
    }
}
