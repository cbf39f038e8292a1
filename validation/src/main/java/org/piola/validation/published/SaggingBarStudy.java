package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Turek and Hron's CSM1: the static sag of a slender bar. */
final class SaggingBarStudy implements Study {
    private static final double PUBLISHED_SAG = -66.10;
    private static final int CELLS = 16;
    private static final int FINER = 24;
    private static final String SOURCE = "Turek and Hron";

    @Override
    public String name() {
        return "turek-hron-csm1";
    }

    @Override
    public String title() {
        return "Turek and Hron's bar, settled under its own weight";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        List<Check> checks = new ArrayList<>();
        List<Figure.Series> series = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        for (int cells : effort.coarse() ? List.of(CELLS) : List.of(CELLS, FINER)) {
            String grid = cells + " cells across";
            effort.progress().accept(grid);
            Trace tip = tip(example, cells, effort);
            checks.add(new Check(
                    "tip uy in mm, " + grid, tip.last().value(), PUBLISHED_SAG, SOURCE, new Check.Within(0.005)));
            checks.add(new Check(
                    "motion in the last 0.1 s in mm, " + grid, lateMotion(tip), 0, "at rest", new Check.Near(0.1)));
            series.add(tip.series(grid));
            errors.add(Math.abs(tip.last().value() - PUBLISHED_SAG));
        }
        if (errors.size() > 1) {
            checks.add(new Check(
                    "error in mm on the finer grid",
                    errors.get(1),
                    errors.get(0),
                    "coarser grid",
                    new Check.AtMost(1)));
        }
        return new Findings(
                List.of(
                        example.note(),
                        "The reference is case CSM1 of Turek and Hron (2006). The bar is clamped on its cylinder, and damping brings it to rest."),
                checks,
                List.of(),
                List.of(new Figure.Plot("The tip settles", "t, s", "uy, mm", false, series)));
    }

    private static Trace tip(Example example, int cells, Effort effort) {
        return example.with("domain.spacing", 0.02 / cells)
                .tracesToRest(Axis.Y, effort)
                .get(0)
                .inMillimetres();
    }

    private static double lateMotion(Trace tip) {
        double end = tip.last().time();
        return tip.between(end - 0.1, end).range();
    }
}
