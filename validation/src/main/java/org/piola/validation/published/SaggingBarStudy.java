package org.piola.validation.published;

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
        int cells = effort.coarse() ? 8 : 16;
        int other = effort.coarse() ? 4 : 32;
        Trace tip = tip(example, cells, effort);
        // Four cells make the bar so soft that it takes longer to settle.
        Trace otherTip = tip(effort.coarse() ? example.with("end", 2) : example, other, effort);
        Trace finer = effort.coarse() ? tip : otherTip;
        Trace coarser = effort.coarse() ? otherTip : tip;
        // Half the cells give four times the error.
        Check.Target target = new Check.Within(effort.coarse() ? 0.08 : 0.02);
        List<Check> checks = List.of(
                new Check(
                        "tip uy in mm, " + cells + " cells across", tip.last().value(), PUBLISHED_SAG, SOURCE, target),
                new Check(
                        "tip uy in mm, " + other + " cells across",
                        otherTip.last().value(),
                        PUBLISHED_SAG,
                        SOURCE,
                        new Check.Shown()),
                new Check(
                        "error in mm on the finer grid",
                        error(finer),
                        error(coarser),
                        "coarser grid",
                        new Check.AtMost(1)),
                new Check(
                        "motion in the last 0.1 s, in mm",
                        Math.max(lateMotion(tip), lateMotion(otherTip)),
                        0,
                        "at rest",
                        new Check.Near(0.1)));
        return new Findings(
                List.of(
                        example.note(),
                        "The reference is case CSM1 of Turek and Hron (2006). Damping brings the bar to rest."),
                checks,
                List.of(),
                List.of(new Figure.Plot(
                        "The tip settles",
                        "t, s",
                        "uy, mm",
                        false,
                        List.of(tip.series(cells + " cells across"), otherTip.series(other + " cells across")))));
    }

    private static Trace tip(Example example, int cells, Effort effort) {
        effort.progress().accept(cells + " cells across");
        return example.with("spacing", 0.02 / cells)
                .with("step", 1.6e-4 / cells)
                .traces(Axis.Y, effort)
                .get(0)
                .inMillimetres();
    }

    private static double error(Trace tip) {
        return Math.abs(tip.last().value() - PUBLISHED_SAG);
    }

    private static double lateMotion(Trace tip) {
        double end = tip.last().time();
        return tip.between(end - 0.1, end).range();
    }
}
