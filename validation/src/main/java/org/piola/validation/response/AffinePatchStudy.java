package org.piola.validation.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.validation.laws.Matrix;
import org.piola.validation.laws.PaperLaw;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Uniform deformations of every law, whose stress is known exactly. */
final class AffinePatchStudy implements Study {
    private static final int COARSEST = 20;
    private static final int PAPER_CELLS = 160;
    private static final List<Double> PAPER_ERRORS = List.of(8.34e-6, 4.34e-5, 4.36e-5);
    private static final double ROUND_OFF = 1e-12;
    private static final int CURVE_POINTS = 40;
    private static final List<String> NOTES = List.of(
            "The sides of a unit square on the paper's lattice move at a constant affine velocity, with c = 5 and omega = 2 - 1.6 dx. Each error"
                    + " is the largest of the six laws.",
            PaperLaw.NOTE,
            "The paper gives neither the loading time nor the end states of its refinement. Piola loads for a time of 1, to"
                    + " the far end of each stress curve: stretches of 1.45 and 1.40, and shears of 0.8.",
            "The start and the velocity rule are exact for this motion, so there is no error of discretisation, and the"
                    + " orders mean nothing. The paper reports larger errors, which fall at orders of 1.5 to 1.7.",
            "The uniaxial error grows with n because that run is unstable: beyond a stretch of 1.38 the fastest wave of the"
                    + " SVK solid passes the step limit of half a cell per step at c = 5. These runs switch off the watch on"
                    + " that limit. The last checks show the cause: the other laws, and SVK at c = 6.25, stay at round-off.",
            "Each marker on a stress curve is the mean stress at the end of a run of its own.");

    @Override
    public String name() {
        return "affine-patches";
    }

    @Override
    public String title() {
        return "Uniform deformations: six laws on four paths, against their exact stresses";
    }

    @Override
    public Findings run(Effort effort) {
        int finest = effort.coarse() ? 2 * COARSEST : PAPER_CELLS;
        List<ErrorsByGrid> refinements = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (AffinePath path : AffinePath.values()) {
            refinements.add(ErrorsByGrid.run(
                    path.label,
                    AffinePatch.QUANTITIES,
                    COARSEST,
                    finest,
                    effort.progress(),
                    cells -> largestErrors(path, cells, effort)));
            figures.add(stressCurves(path, finest / 2, effort));
        }
        figures.add(ErrorsByGrid.plot("Error of the deformation gradient", List.of("F"), refinements));
        figures.add(ErrorsByGrid.plot("Errors of the stresses", List.of("P", "sigma"), refinements));

        double[] limits = PAPER_ERRORS.stream().mapToDouble(Double::doubleValue).toArray();
        List<Check> checks = refinements.stream()
                .flatMap(refinement -> refinement.errorChecks(finest, "paper", new Check.AtMost(1), limits).stream())
                .toList();
        return new Findings(
                NOTES,
                Stream.concat(checks.stream(), stepLimitChecks(finest, effort).stream())
                        .toList(),
                Stream.concat(refinements.stream().map(ErrorsByGrid::table), Stream.of(fastestWaves()))
                        .toList(),
                figures);
    }

    /** These follow from the laws and the paper's step, and are no result of the solver's. */
    private static Table fastestWaves() {
        Matrix stretched = AffinePath.UNIAXIAL.deformation(1);
        double latticeSpeed = new Square(COARSEST).latticeSpeed();
        return new Table(
                "step-limit",
                List.of("law", "cells per step along the uniaxial stretch, c = 5"),
                Arrays.stream(PaperLaw.values())
                        .map(law -> new Table.Row(
                                law.label(), List.of(law.waves(stretched).get(1).speed() / latticeSpeed)))
                        .toList());
    }

    /** Separates the one uniaxial run that breaks the step limit from those that keep it. */
    private static List<Check> stepLimitChecks(int cells, Effort effort) {
        Square paper = new Square(cells);

        double others = Arrays.stream(PaperLaw.values())
                .filter(law -> law != PaperLaw.SVK)
                .mapToDouble(law -> uniaxialError(law, paper, effort))
                .max()
                .orElseThrow();
        double shorterStep = uniaxialError(PaperLaw.SVK, new Square(cells, 6.25), effort);
        return List.of(
                new Check("uniaxial, other laws, c = 5: P error", others, 0, "exact", new Check.Near(ROUND_OFF)),
                new Check("uniaxial SVK, c = 6.25: P error", shorterStep, 0, "exact", new Check.Near(ROUND_OFF)));
    }

    private static double uniaxialError(PaperLaw law, Square square, Effort effort) {
        return AffinePatch.run(law, AffinePath.UNIAXIAL.deformation(1), square, effort.execution())
                .errors()
                .get(AffinePatch.QUANTITIES.indexOf("P"));
    }

    private static List<Double> largestErrors(AffinePath path, int cells, Effort effort) {
        List<List<Double>> byLaw = Arrays.stream(PaperLaw.values())
                .map(law -> AffinePatch.run(law, path.deformation(1), new Square(cells), effort.execution())
                        .errors())
                .toList();
        return IntStream.range(0, AffinePatch.QUANTITIES.size())
                .mapToObj(i -> Collections.max(
                        byLaw.stream().map(errors -> errors.get(i)).toList()))
                .toList();
    }

    private static Figure stressCurves(AffinePath path, int cells, Effort effort) {
        List<Figure.Series> series = new ArrayList<>();
        for (PaperLaw law : PaperLaw.values()) {
            series.add(curve(law.label() + ", exact", true, path, CURVE_POINTS, law::stress));
            series.add(curve(
                    law.label(),
                    false,
                    path,
                    effort.coarse() ? 1 : 4,
                    deformation -> AffinePatch.run(law, deformation, new Square(cells), effort.execution())
                            .meanStress()));
        }
        return new Figure.Plot(
                "Stress in " + path.label + ", n = " + cells, path.parameterName, path.responseName, false, series);
    }

    private static Figure.Series curve(
            String name, boolean exact, AffinePath path, int intervals, Function<Matrix, Matrix> stress) {
        List<Double> fractions = IntStream.rangeClosed(exact ? 0 : 1, intervals)
                .mapToObj(i -> (double) i / intervals)
                .toList();
        return new Figure.Series(
                name,
                exact,
                fractions.stream().map(path::parameter).toList(),
                fractions.stream()
                        .map(path::deformation)
                        .map(stress)
                        .map(path::response)
                        .toList());
    }
}
