package org.piola.validation.elements;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/**
 * Tension or shear of the unit square, refined against finite elements.
 *
 * @param name on the command line
 * @param title one line
 * @param setUp a sentence on the loads and materials
 * @param cases one for each law
 */
record SquareStudy(String name, String title, String setUp, List<SquareCase> cases) implements Study {
    private static final int TABLED = 40;
    private static final int FINEST = 160;
    private static final Check.Target NEAR_THE_PAPER = new Check.AtMost(1.25);

    @Override
    public Findings run(Effort effort) {
        List<Integer> sizes = effort.coarse() ? List.of(20, TABLED) : List.of(20, TABLED, 80, FINEST);
        int finest = sizes.get(sizes.size() - 1);
        List<SquareRuns> results = cases.stream()
                .map(problem -> SquareRuns.of(problem, sizes, 2 * finest, effort))
                .toList();
        List<Check> checks = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (SquareRuns result : results) {
            if (!effort.coarse()) {
                checks.addAll(finestChecks(result));
            }
            checks.addAll(tabledChecks(result));
            figures.addAll(maps(result, finest));
            figures.add(convergence(result));
        }
        checks.add(ObliqueWave.order(effort.execution()));
        return new Findings(notes(2 * finest), checks, List.of(errorTable(results), referenceTable(results)), figures);
    }

    private List<String> notes(int referenceCells) {
        return List.of(
                setUp,
                "Errors are those of the displacement at t = 2.2, over all nodes, with c = 5. E2 is the relative L2 error over the number of nodes. E-infinity is the largest error of a component over the L2 norm of the reference.",
                "The paper's settings are its lattice, omega = 2 - 1.6 dx and its Newton traction rule. The second series changes only the traction rule, to Piola's default. The third is the compact lattice, at the same step.",
                "The paper does not describe its reference. Ours has " + referenceCells
                        + " Q1 elements a side, so that every lattice node is one of its nodes, with 2 x 2 Gauss points, lumped mass and central differences at a step of h/5. The errors include the reference's own: a table gives its change from a mesh half as fine.",
                "The paper is Feng and Chu's. Its lattice may have 1.25 times its errors, since the references differ. The compact lattice may have a quarter of them, or half of E-infinity, which one node sets.",
                "The largest wave speed depends on the grid, so it is compared only on the paper's, n = 160.",
                "The paper does not state the density; we take 1. Nothing was fitted.");
    }

    private static List<Check> finestChecks(SquareRuns result) {
        SquareCase problem = result.problem();
        List<Check> checks = new ArrayList<>();
        for (SchemeChoice settings : SchemeChoice.values()) {
            checks.add(new Check(
                    problem.label() + ", relative error at n = 160, " + settings.label(),
                    result.run(settings, FINEST).errors().relative(),
                    problem.finestError(),
                    "paper",
                    target(settings)));
        }
        checks.add(new Check(
                problem.label() + ", largest wave speed over c",
                result.run(SchemeChoice.PAPER, FINEST).speedRatio(),
                problem.speedRatio(),
                "paper",
                new Check.Within(0.01)));
        return checks;
    }

    private static List<Check> tabledChecks(SquareRuns result) {
        SquareCase problem = result.problem();
        List<Check> checks = new ArrayList<>();
        for (SchemeChoice settings : SchemeChoice.values()) {
            Errors errors = result.run(settings, TABLED).errors();
            String where = " at n = 40, " + settings.label();
            checks.add(new Check(
                    problem.label() + ", E2" + where,
                    errors.e2(),
                    problem.paper().e2(),
                    "paper",
                    target(settings)));
            checks.add(new Check(
                    problem.label() + ", E-infinity" + where,
                    errors.eInfinity(),
                    problem.paper().eInfinity(),
                    "paper",
                    settings == SchemeChoice.COMPACT ? new Check.AtMost(0.5) : NEAR_THE_PAPER));
        }
        return checks;
    }

    private static Check.Target target(SchemeChoice settings) {
        return settings == SchemeChoice.COMPACT ? new Check.AtMost(0.25) : NEAR_THE_PAPER;
    }

    private Table errorTable(List<SquareRuns> results) {
        List<Table.Row> rows = new ArrayList<>();
        for (SquareRuns result : results) {
            SquareCase problem = result.problem();
            for (SchemeChoice settings : SchemeChoice.values()) {
                double previous = Double.NaN;
                for (SquareRuns.Run run : result.runs(settings)) {
                    Errors errors = run.errors();
                    rows.add(new Table.Row(
                            problem.label() + ", " + settings.label(),
                            List.of(
                                    (double) run.cells(),
                                    errors.relative(),
                                    Errors.order(previous, errors.relative()),
                                    errors.e2(),
                                    errors.eInfinity())));
                    previous = errors.relative();
                }
            }
            rows.add(publishedRow(problem.label() + ", published by Feng and Chu", problem.paper()));
            rows.add(publishedRow(problem.label() + ", published by Müller et al.", problem.momentChain()));
        }
        return new Table(name + "-errors", List.of("run", "n", "relative error", "order", "E2", "E-infinity"), rows);
    }

    private static Table.Row publishedRow(String label, SquareCase.Published errors) {
        return new Table.Row(
                label, List.of((double) TABLED, relative(errors), Double.NaN, errors.e2(), errors.eInfinity()));
    }

    private static double relative(SquareCase.Published errors) {
        return errors.e2() * TABLED * TABLED;
    }

    private Table referenceTable(List<SquareRuns> results) {
        return new Table(
                name + "-reference",
                List.of("law", "relative change from a mesh half as fine"),
                results.stream()
                        .map(result -> new Table.Row(result.problem().label(), List.of(result.referenceChange())))
                        .toList());
    }

    private static List<Figure> maps(SquareRuns result, int cells) {
        Snapshot end = result.run(SchemeChoice.PAPER, cells).end();
        String where = result.problem().label() + ", n = " + cells;
        return List.of(
                end.map(
                        "Final shape: " + where,
                        "displacement",
                        node -> node.displacement().length()),
                end.map("Distance from the finite elements: " + where, "displacement error", node -> {
                    Vector expected = result.reference().at(node.position());
                    return StrictMath.hypot(
                            node.displacement().x() - expected.x(),
                            node.displacement().y() - expected.y());
                }));
    }

    private static Figure convergence(SquareRuns result) {
        SquareCase problem = result.problem();
        List<Figure.Series> series = new ArrayList<>();
        for (SchemeChoice settings : SchemeChoice.values()) {
            List<SquareRuns.Run> runs = result.runs(settings);
            series.add(new Figure.Series(
                    settings.label(),
                    false,
                    runs.stream().map(run -> (double) run.cells()).toList(),
                    runs.stream().map(run -> run.errors().relative()).toList()));
        }
        series.add(new Figure.Series(
                "Feng and Chu",
                true,
                List.of((double) TABLED, (double) FINEST),
                List.of(relative(problem.paper()), problem.finestError())));
        // One point makes no line, so it is drawn as a marker.
        series.add(new Figure.Series(
                "Müller et al.", false, List.of((double) TABLED), List.of(relative(problem.momentChain()))));
        return new Figure.Plot("Convergence: " + problem.label(), "n", "relative displacement error", true, series);
    }
}
