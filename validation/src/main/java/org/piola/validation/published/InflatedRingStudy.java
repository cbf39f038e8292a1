package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.shapes.Convergence;
import org.piola.validation.shapes.InflatedRing;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** The thick ring at finite strain, where the pressure must follow a curved edge as it deforms. */
final class InflatedRingStudy implements Study {
    private static final InflatedRing RING = new InflatedRing(0.03, 0.05, InflatedRing.logNeoHookean(1.5), 0.15);
    private static final int COARSEST = 16;
    private static final String ERROR = "mean u";

    /** The bounds on the errors on stairs, by the cells across the wall. */
    private static final Map<Integer, Double> RECORDED_ON_STAIRS = Map.of(16, 0.042, 32, 0.022);

    private static final Map<Integer, Double> GOALS = Map.of(8, 0.0023, 16, 0.00065, 32, 0.00018);

    private static final List<String> NOTES = List.of(
            "The case is examples/pressurised-ring.toml with the logarithmic neo-Hookean law, and a pressure of 0.15 times the shear modulus.",
            "The error is the mean over all nodes of the relative error of the radial displacement, against the radial equation. n is the number of cells across the wall.",
            "Fitted cells converge at second order. A staircase does so at first, so its goal is 1% at n = 16, and halves with the spacing.",
            Convergence.ERROR_NOTE,
            Convergence.SHIFT_NOTE,
            Convergence.STL_NOTE);

    @Override
    public String name() {
        return "inflated-ring";
    }

    @Override
    public String title() {
        return "A thick ring inflated to finite strain, against its radial equation";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named("pressurised-ring")
                .with("material.law", "'log-neo-hookean'")
                .with("boundary.1.value", "'0.15 * 1e6 / 2.6 * sin(pi / 2 * min(t / 0.003, 1))^2'");
        DoubleUnaryOperator exact = RING.displacement();
        List<Check> checks = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (Scheme.Edges edges : List.of(Scheme.Edges.SMOOTH, Scheme.Edges.STAIRS)) {
            boolean isSmooth = edges == Scheme.Edges.SMOOTH;
            ErrorsByGrid errors = ErrorsByGrid.run(
                    Example.word(edges),
                    List.of(ERROR),
                    isSmooth ? COARSEST / 2 : COARSEST,
                    effort.coarse() ? COARSEST : 2 * COARSEST,
                    effort.progress(),
                    cells -> List.of(example
                            .withEdges(edges)
                            .with("domain.spacing", (RING.outer() - RING.inner()) / cells)
                            .settledNodes(effort)
                            .stream()
                            .mapToDouble(node -> error(node, exact))
                            .average()
                            .orElseThrow()));
            for (ErrorsByGrid.Level level : errors.levels()) {
                checks.addAll(errors.errorChecks(level.cells(), "radial equation", target(edges, level.cells()), 0));
            }
            checks.addAll(errors.orderChecks(List.of(ERROR), COARSEST, isSmooth ? 2 : 1, new Check.AtLeast(0.9)));
            tables.add(errors.table());
        }
        if (!effort.coarse()) {
            checks.addAll(Convergence.RING.shifted(12, new Check.Near(0.00035), effort));
            checks.addAll(Convergence.RING.fromStl(12, new Check.Near(0.00035), effort));
        }
        return new Findings(NOTES, checks, tables, List.of());
    }

    private static Check.Target target(Scheme.Edges edges, int cells) {
        return edges == Scheme.Edges.SMOOTH
                ? new Check.Near(Objects.requireNonNull(GOALS.get(cells)))
                : new Check.KnownMiss(
                        new Check.Near(0.01 * COARSEST / cells),
                        new Check.Near(Objects.requireNonNull(RECORDED_ON_STAIRS.get(cells))),
                        "A staircase puts the edge up to half a cell from its true place.");
    }

    private static double error(Node node, DoubleUnaryOperator exact) {
        Vector at = node.position();
        double radial = (node.displacement().x() * at.x() + node.displacement().y() * at.y()) / at.length();
        return Math.abs(radial / exact.applyAsDouble(at.length()) - 1);
    }
}
