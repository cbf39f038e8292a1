package org.piola.validation.manufactured;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The manufactured solution without boundaries, which tests the bulk of both lattices, and the start. */
final class PeriodicStudy implements Study {
    private static final List<String> ALL = RelativeErrors.NAMES;
    private static final int CELLS = Ladders.PAPER_CELLS;
    private static final List<String> NOTES = List.of(
            "A logarithmic neo-Hookean unit square (lambda = 2/3, mu = 1, density 1) follows a chosen motion of amplitude"
                    + " 0.08 under the body force that makes it exact. Errors are relative L2 norms at t = 0.1.",
            Ladders.SPEED_NOTE,
            "The paper lists errors only for n = 128; the coarser grids here are 32 and 64.",
            "The equilibrium start nears its order slowly, so it is judged on the finest pair of grids.",
            "--max-size 4096 refines both lattices that far. It needs 4 GB, and each level is eight times the work of the last.");

    @Override
    public String name() {
        return "periodic-mms";
    }

    @Override
    public String title() {
        return "Periodic manufactured solution: errors and orders, with both starts and both lattices";
    }

    @Override
    public Findings run(Effort effort) {
        Ladders ladders = new Ladders(ManufacturedCase.Edges.PERIODIC, effort);
        ErrorsByGrid second = ladders.atPaperSpeed("second-order start", Ladders.PAPER);
        ErrorsByGrid first =
                ladders.atPaperSpeed("equilibrium start", Ladders.PAPER.withStart(Scheme.Start.EQUILIBRIUM));
        int finest = effort.coarse() ? 2 * CELLS : 4 * CELLS;
        ErrorsByGrid finerFirst = ladders.atStableSpeed(
                "stable, equilibrium start", Ladders.PAPER_LATTICE.withStart(Scheme.Start.EQUILIBRIUM), finest);
        ErrorsByGrid compact = ladders.compact();
        ErrorsByGrid stable = ladders.stable();

        // With the equilibrium start, u is within 0.1 of its order only from n = 256 up.
        List<String> settled = effort.coarse() ? RelativeErrors.STRESSES : ALL;
        List<Check> checks = new ArrayList<>();
        checks.addAll(second.errorChecks(CELLS, "paper", new Check.Within(0.03), 2.28e-4, 5.03e-4, 5.63e-4));
        checks.addAll(second.orderChecks(ALL, CELLS / 2, 2, new Check.Near(0.1)));
        checks.addAll(first.errorChecks(CELLS, "paper", new Check.Within(0.03), 8.97e-3, 9.72e-3, 9.75e-3));
        checks.addAll(finerFirst.orderChecks(settled, finest / 2, 1, new Check.Near(0.1)));
        checks.addAll(stable.orderChecks(ALL, CELLS, 2, new Check.Near(0.02)));
        checks.addAll(compact.orderChecks(ALL, CELLS, 2, new Check.Near(0.02)));

        List<Figure> figures =
                new ArrayList<>(new ManufacturedCase(ladders.edges(), CELLS, Ladders.PAPER_SPEED, Ladders.END)
                        .run(Ladders.PAPER, effort.execution(), DisplacementFigures::of));
        figures.add(ErrorsByGrid.plot("Convergence with each start, c = 5", ALL, List.of(second, first)));
        figures.add(ErrorsByGrid.plot("Convergence at c = 6.25", ALL, List.of(stable)));
        figures.add(ErrorsByGrid.plot("Convergence of the compact lattice", ALL, List.of(compact)));
        return new Findings(
                NOTES,
                checks,
                Stream.of(second, first, stable, finerFirst, compact)
                        .map(ErrorsByGrid::table)
                        .toList(),
                figures);
    }
}
