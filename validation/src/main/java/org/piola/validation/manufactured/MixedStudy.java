package org.piola.validation.manufactured;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The manufactured solution with its velocity given on two sides, and its traction on the other two. */
final class MixedStudy implements Study {
    private static final int CELLS = Ladders.PAPER_CELLS;
    private static final double PAPER_PIOLA_ERROR = 9.31e-4;
    private static final double PAPER_CAUCHY_ERROR = 9.47e-4;
    private static final List<String> NOTES = List.of(
            Ladders.BOUNDARY_NOTE,
            Ladders.SPEED_NOTE,
            "The paper's Newton rule extrapolates the tangential column of F to the face, and does not say how. Piola"
                    + " takes the boundary node's own value, which was chosen because it reproduces the paper's table.",
            "The stable runs use the default traction rule.",
            Ladders.ORDER_NOTE);

    @Override
    public String name() {
        return "mixed-mms";
    }

    @Override
    public String title() {
        return "Manufactured solution with velocity and traction sides, by both traction rules";
    }

    @Override
    public Findings run(Effort effort) {
        Ladders ladders = new Ladders(ManufacturedCase.Edges.MIXED, effort);
        ErrorsByGrid newton =
                ladders.atPaperSpeed("Newton rule", Ladders.PAPER.withTractionRule(Scheme.TractionRule.NEWTON));
        ErrorsByGrid explicit = ladders.atPaperSpeed("default rule", Ladders.PAPER);
        ErrorsByGrid stable = ladders.stable();
        ErrorsByGrid compact = ladders.compact();
        List<Check> checks = new ArrayList<>(Ladders.boundaryTable(
                newton, 9.47e-5, PAPER_PIOLA_ERROR, PAPER_CAUCHY_ERROR, 7.19e-5, 3.57e-4, 3.73e-4));
        checks.add(improvement(explicit, "P", PAPER_PIOLA_ERROR));
        checks.add(improvement(explicit, "sigma", PAPER_CAUCHY_ERROR));
        checks.addAll(Ladders.boundaryOrders(stable));
        checks.addAll(Ladders.compactOrders(compact));
        return new Findings(
                NOTES,
                checks,
                List.of(newton.table(), explicit.table(), stable.table(), compact.table()),
                List.of(
                        ErrorsByGrid.plot(
                                "Convergence with the Newton rule, c = 5", Ladders.WHOLE_AND_INTERIOR, List.of(newton)),
                        ErrorsByGrid.plot(
                                "Convergence with the default rule, c = 6.25",
                                Ladders.WHOLE_AND_INTERIOR,
                                List.of(stable)),
                        ErrorsByGrid.plot(
                                "Convergence of the compact lattice", Ladders.WHOLE_AND_INTERIOR, List.of(compact))));
    }

    private static Check improvement(ErrorsByGrid explicit, String stress, double published) {
        return new Check(
                explicit.name() + ": " + stress + " error, n = " + CELLS,
                explicit.error(CELLS, stress),
                published,
                "paper",
                new Check.AtMost(0.4));
    }
}
