package org.piola.validation.manufactured;

import java.util.ArrayList;
import java.util.List;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The manufactured solution with its velocity given on every side. */
final class DirichletStudy implements Study {
    @Override
    public String name() {
        return "dirichlet-mms";
    }

    @Override
    public String title() {
        return "Manufactured solution with the velocity given on all four sides";
    }

    @Override
    public Findings run(Effort effort) {
        Ladders ladders = new Ladders(ManufacturedCase.Edges.VELOCITY, effort);
        ErrorsByGrid paper = ladders.atPaperSpeed("paper settings", Ladders.PAPER);
        ErrorsByGrid stable = ladders.stable();
        ErrorsByGrid compact = ladders.compact();
        List<Check> checks =
                new ArrayList<>(Ladders.boundaryTable(paper, 6.37e-5, 2.74e-4, 3.02e-4, 5.82e-5, 2.28e-4, 2.51e-4));
        checks.addAll(Ladders.boundaryOrders(stable));
        checks.addAll(Ladders.compactOrders(compact));
        return new Findings(
                List.of(Ladders.BOUNDARY_NOTE, Ladders.SPEED_NOTE, Ladders.ORDER_NOTE),
                checks,
                List.of(paper.table(), stable.table(), compact.table()),
                List.of(
                        ErrorsByGrid.plot("Convergence at c = 5", Ladders.WHOLE_AND_INTERIOR, List.of(paper)),
                        ErrorsByGrid.plot("Convergence at c = 6.25", Ladders.WHOLE_AND_INTERIOR, List.of(stable)),
                        ErrorsByGrid.plot(
                                "Convergence of the compact lattice", Ladders.WHOLE_AND_INTERIOR, List.of(compact))));
    }
}
