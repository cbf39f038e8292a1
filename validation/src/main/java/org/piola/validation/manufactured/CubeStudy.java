package org.piola.validation.manufactured;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The manufactured solution in space, on the compact lattice. */
final class CubeStudy implements Study {
    private static final int COARSEST = 16;
    private static final int USUAL = 64;

    /** One more doubling would need some 40 GB. The squares go much further, and share the option with it. */
    private static final int FINEST = 256;

    private static final double SPEED = 10;
    private static final double END = 0.1;
    private static final List<ManufacturedCase.Edges> EDGES =
            List.of(ManufacturedCase.Edges.PERIODIC, ManufacturedCase.Edges.MIXED);
    private static final List<String> NOTES = List.of(
            "A logarithmic neo-Hookean unit cube (lambda = 2/3, mu = 1, density 1) follows a chosen motion of amplitude"
                    + " 0.05, whose gradients reach 0.31, under the body force that makes it exact. The lattice is the"
                    + " compact one, with c = dx/dt = 10. Errors are relative L2 norms at t = 0.1.",
            "The mixed cube has the exact velocity on three sides, and the exact traction on the other three.",
            "--max-size refines this case up to n = " + FINEST + " at most, which needs 5 GB.");

    @Override
    public String name() {
        return "cube-mms";
    }

    @Override
    public String title() {
        return "Manufactured solution in 3D: orders with periodic and with mixed sides";
    }

    @Override
    public long bytesNeeded(int maxSize, Execution execution) {
        Model finest =
                cube(ManufacturedCase.Edges.MIXED, Math.min(maxSize, FINEST)).model();
        return Setup.bytesNeeded(finest, Scheme.defaults(), execution);
    }

    @Override
    public Findings run(Effort effort) {
        int finest = effort.coarse() ? 2 * COARSEST : Math.min(effort.maxSize().orElse(USUAL), FINEST);
        List<ErrorsByGrid> ladders =
                EDGES.stream().map(edges -> refine(edges, finest, effort)).toList();
        List<Check> checks = new ArrayList<>();
        for (ErrorsByGrid ladder : ladders) {
            if (effort.coarse()) {
                checks.addAll(ladder.orderChecks(RelativeErrors.NAMES, COARSEST, 2, new Check.Near(0.15)));
            } else {
                checks.addAll(ladder.orderChecks(List.of("u"), USUAL / 2, 2, new Check.Near(0.05)));
                checks.addAll(ladder.orderChecks(RelativeErrors.STRESSES, USUAL / 2, 2, new Check.Near(0.1)));
            }
        }
        return new Findings(
                NOTES,
                checks,
                ladders.stream().map(ErrorsByGrid::table).toList(),
                List.of(ErrorsByGrid.plot("Convergence in 3D", RelativeErrors.NAMES, ladders)));
    }

    private static ErrorsByGrid refine(ManufacturedCase.Edges edges, int finest, Effort effort) {
        return ErrorsByGrid.run(
                edges.name().toLowerCase(Locale.ROOT),
                RelativeErrors.NAMES,
                COARSEST,
                finest,
                effort.progress(),
                cells -> cube(edges, cells)
                        .run(Scheme.defaults(), effort.execution(), RelativeErrors::of)
                        .values());
    }

    private static ManufacturedCase cube(ManufacturedCase.Edges edges, int cells) {
        return new ManufacturedCase(3, edges, cells, SPEED, END);
    }
}
