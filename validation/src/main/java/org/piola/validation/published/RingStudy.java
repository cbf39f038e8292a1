package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A thick ring under inner pressure, against Lamé's solution. */
final class RingStudy implements Study {
    private static final double INNER = 0.03;
    private static final double OUTER = 0.05;

    private static final double PRESSURE = 10;

    /** At the example's full pressure, finite strain differs from Lamé by more than the finest grid's error. */
    private static final double SHARE_OF_PRESSURE = 0.01;

    private static final double MEAN_STRESS = PRESSURE * INNER * INNER / (OUTER * OUTER - INNER * INNER);
    private static final double YOUNG = 1e6;
    private static final double POISSON = 0.3;
    private static final double BREATHING_RATE = 850;
    private static final int COARSEST = 16;
    private static final int JUDGED = 32;
    private static final String DISPLACEMENT = "u";
    private static final String NOTE = "The error is the relative L2 norm of the displacement over all nodes, against"
            + " Lamé's solution in plane strain. n is the number of cells across the wall. The pressure is a hundredth of the example's, so that the strain is small enough for a linear solution.";

    @Override
    public String name() {
        return "pressurised-ring";
    }

    @Override
    public String title() {
        return "A thick ring, settled under inner pressure";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name())
                .with("boundary.1.value", "'" + SHARE_OF_PRESSURE * PRESSURE + " * sin(pi / 2 * min(t / 0.003, 1))^2'");
        DoubleUnaryOperator exact = radius -> SHARE_OF_PRESSURE * radialDisplacement(radius);
        List<Check> checks = new ArrayList<>();
        ErrorsByGrid errors = ErrorsByGrid.run(
                "ring",
                List.of(DISPLACEMENT),
                COARSEST,
                effort.coarse() ? JUDGED : 2 * JUDGED,
                effort.progress(),
                cells -> {
                    List<Node> nodes = example.with("domain.spacing", (OUTER - INNER) / cells)
                            .settledNodes(effort);
                    checks.add(Node.atRest("n = " + cells, nodes, BREATHING_RATE, exact.applyAsDouble(INNER)));
                    return List.of(Node.radialError(nodes, exact));
                });
        checks.addAll(errors.errorChecks(JUDGED, "Lamé", new Check.Near(0.0002), 0));
        checks.addAll(errors.orderChecks(List.of(DISPLACEMENT), COARSEST, 2, new Check.AtLeast(0.9)));
        return new Findings(List.of(example.note(), NOTE), checks, List.of(errors.table()), List.of());
    }

    static double hoopStress(double radius) {
        return MEAN_STRESS * (1 + OUTER * OUTER / (radius * radius));
    }

    static double radialDisplacement(double radius) {
        return (1 + POISSON) / YOUNG * MEAN_STRESS * ((1 - 2 * POISSON) * radius + OUTER * OUTER / radius);
    }
}
