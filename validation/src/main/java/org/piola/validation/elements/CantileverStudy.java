package org.piola.validation.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Bending waves in a cantilever, against finite elements over the whole run. */
final class CantileverStudy implements Study {
    private static final List<Published> PUBLISHED = List.of(
            new Published(0.5025, 5.55e-5, 3.66e-2, 0.42, 0.33), new Published(0.55, 1.44e-4, 8.92e-2, 0.95, 0.94));
    private static final Check.Target NEAR_THE_PAPER = new Check.AtMost(1.2);

    private static final int REFERENCE_CELLS = 2 * Cantilever.CELLS;
    private static final List<String> NOTES = List.of(
            "A neo-Hookean beam of 4 x 1 (mu = 1, nu = 0.2, density 1) on 160 x 40 nodes is clamped on the left and struck on the right by a vertical Ricker pulse. It runs to t = 12 with c = 10. The paper is Feng and Chu's, and its settings are its lattice, its tau and its Newton traction rule.",
            "The paper tapers the load over eight nodes at each corner, but gives no shape. We take sin^2 over a length of 0.2, scaled to keep the resultant, in both methods.",
            "The paper does not describe its reference. Ours has " + 4 * REFERENCE_CELLS + " x " + REFERENCE_CELLS
                    + " Q1 elements with lumped mass, and central differences at a step of h/5.",
            "The paper does not say when it samples the errors. We take the largest over t = 0.1, 0.2, ..., 12.",
            "E2 is the relative L2 error over the number of nodes, here 6400. The paper's 5.55e-5 is thus a relative error of 36%, so both measures are given.",
            "We read the paper's range of J and its displacements as those at t = 12, and the tip as the last column of nodes. It gives them to three digits.",
            "The compact lattice misses the goal of 5% on this grid, which is too coarse for the pulse. Against 640 x 160 elements, elements on the same grid are as far off, and the usual reference is itself several percent off.",
            "The paper also plots the error history of Müller et al. It gives no numbers for that curve, so it is left out.");

    /** A tau with the paper's errors, and the bounds on Piola's relative error with each traction rule. */
    private record Published(double tau, double e2, double eInfinity, double withNewton, double withDefault) {
        double recorded(SchemeChoice settings) {
            return settings == SchemeChoice.PAPER ? withNewton : withDefault;
        }
    }

    @Override
    public String name() {
        return "cantilever";
    }

    @Override
    public String title() {
        return "Bending waves in a struck cantilever, against finite elements";
    }

    @Override
    public Findings run(Effort effort) {
        List<NodalDisplacement> reference = reference(REFERENCE_CELLS, effort);
        List<Cantilever.History> histories = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        for (SchemeChoice settings : effort.coarse()
                ? List.of(SchemeChoice.PAPER)
                : List.of(SchemeChoice.PAPER, SchemeChoice.DEFAULT_RULE)) {
            for (Published published : effort.coarse() ? PUBLISHED.subList(0, 1) : PUBLISHED) {
                Cantilever.History history =
                        Cantilever.run(settings, published.tau(), Cantilever.CELLS, reference, effort);
                histories.add(history);
                checks.addAll(errorChecks(history, published, settings));
            }
        }
        Cantilever.History compact = compact(Cantilever.CELLS, reference, effort);
        histories.add(compact);
        checks.add(new Check(
                "Largest E2, " + compact.label(),
                compact.largest(now -> now.errors().e2()),
                PUBLISHED.get(0).e2(),
                "paper",
                new Check.AtMost(0.6)));
        checks.add(missedGoal(compact, 0.19, "The grid is too coarse for the pulse, as it is for elements."));
        if (!effort.coarse()) {
            checks.addAll(againstFinerElements(reference, effort));
        }
        checks.addAll(motionChecks(histories.get(0).last()));
        checks.add(ObliqueWave.order(effort.execution()));
        List<Figure> figures = new ArrayList<>(histories.get(0).pictures());
        figures.add(plot("E-infinity", histories, Errors::eInfinity));
        figures.add(plot("E2", histories, Errors::e2));
        figures.add(plot("Relative error", histories, Errors::relative));
        return new Findings(NOTES, checks, List.of(table(histories)), figures);
    }

    /** Separates the lattice's error from the reference's, and sets it beside that of elements on the same grid. */
    private static List<Check> againstFinerElements(List<NodalDisplacement> usual, Effort effort) {
        List<NodalDisplacement> finer = reference(2 * REFERENCE_CELLS, effort);
        double lattice = largestError(compact(Cantilever.CELLS, finer, effort));
        double elements = Cantilever.distance(reference(Cantilever.CELLS, effort), finer);
        String prefix = "Largest error against 640 x 160 elements: ";
        return List.of(
                new Check(
                        prefix + "compact lattice, 160 x 40",
                        lattice,
                        elements,
                        "160 x 40 elements",
                        new Check.AtMost(1.1)),
                new Check(
                        prefix + "compact lattice, 320 x 80",
                        largestError(compact(REFERENCE_CELLS, finer, effort)),
                        lattice,
                        "coarser grid",
                        new Check.AtMost(0.5)),
                new Check(
                        prefix + "320 x 80 elements",
                        Cantilever.distance(usual, finer),
                        elements,
                        "160 x 40 elements",
                        new Check.AtMost(0.5)));
    }

    private static List<NodalDisplacement> reference(int cells, Effort effort) {
        effort.progress().accept("finite elements, " + cells + " across");
        return Cantilever.reference(cells, effort.execution());
    }

    private static Cantilever.History compact(int cells, List<NodalDisplacement> reference, Effort effort) {
        return Cantilever.run(SchemeChoice.COMPACT, 0.5, cells, reference, effort);
    }

    private static double largestError(Cantilever.History history) {
        return history.largest(now -> now.errors().relative());
    }

    private static List<Check> errorChecks(Cantilever.History history, Published published, SchemeChoice settings) {
        return List.of(
                new Check(
                        "Largest E2, " + history.label(),
                        history.largest(now -> now.errors().e2()),
                        published.e2(),
                        "paper",
                        NEAR_THE_PAPER),
                new Check(
                        "Largest E-infinity, " + history.label(),
                        history.largest(now -> now.errors().eInfinity()),
                        published.eInfinity(),
                        "paper",
                        NEAR_THE_PAPER),
                missedGoal(
                        history,
                        published.recorded(settings),
                        "The grid is too coarse for the pulse, and the paper's own error is as large."));
    }

    private static Check missedGoal(Cantilever.History history, double recorded, String cause) {
        return new Check(
                "Largest relative error, " + history.label(),
                largestError(history),
                0,
                "finite elements",
                new Check.KnownMiss(new Check.Near(0.05), new Check.Near(recorded), cause));
    }

    private static List<Check> motionChecks(Cantilever.Instant end) {
        Check.Target lastDigit = new Check.Near(0.001);
        Check.Target close = new Check.Within(0.01);
        return List.of(
                new Check("Smallest J at t = 12", end.smallestJacobian(), 0.949, "paper", lastDigit),
                new Check("Largest J at t = 12", end.largestJacobian(), 1.043, "paper", lastDigit),
                new Check("Largest vertical tip displacement at t = 12", end.tip(), 1.54e-2, "paper", close),
                new Check("Largest displacement at t = 12", end.largestDisplacement(), 2.81e-2, "paper", close));
    }

    private static Table table(List<Cantilever.History> histories) {
        return new Table(
                "cantilever-errors",
                List.of(
                        "run",
                        "largest relative error",
                        "largest E2",
                        "largest E-infinity",
                        "smallest J at t = 12",
                        "largest J at t = 12",
                        "tip displacement at t = 12"),
                histories.stream()
                        .map(history -> new Table.Row(
                                history.label(),
                                List.of(
                                        largestError(history),
                                        history.largest(now -> now.errors().e2()),
                                        history.largest(now -> now.errors().eInfinity()),
                                        history.last().smallestJacobian(),
                                        history.last().largestJacobian(),
                                        history.last().tip())))
                        .toList());
    }

    private static Figure plot(String measure, List<Cantilever.History> histories, ToDoubleFunction<Errors> value) {
        return new Figure.Plot(
                measure + " over time",
                "t",
                measure,
                false,
                histories.stream()
                        .map(history -> new Figure.Series(
                                history.label(),
                                false,
                                history.instants().stream()
                                        .map(Cantilever.Instant::time)
                                        .toList(),
                                history.instants().stream()
                                        .map(now -> value.applyAsDouble(now.errors()))
                                        .toList()))
                        .toList());
    }
}
