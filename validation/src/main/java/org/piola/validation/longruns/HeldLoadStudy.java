package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.elements.SettledBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A clamped block under a load that stays on: it must neither creep nor blow up, and must settle where it should. */
final class HeldLoadStudy implements Study {
    private static final double SHEAR = 0.05;
    private static final Vector TIP = Vector.of(1, 0.5);
    private static final int CELLS = 32;
    private static final int WINDOW = 10;
    /** A little more than the period of the lowest mode. */
    private static final double LONGEST_PERIOD = 6.5;

    private static final List<String> NOTES = List.of(
            UnitBlock.NOTE,
            "It has 32 x 32 cells. Its left side is clamped, and a shear traction of 0.05 acts on its right side from t = 0."
                    + " The tip is the middle of that side.",
            "A period runs from one rise of the tip through its settled deflection to the next.",
            "To settle, both the lattice and the finite elements run until t = 30 with a damping of 2.");

    @Override
    public String name() {
        return "held-load";
    }

    @Override
    public String title() {
        return "A held end shear: no creep in 200 periods, and the settled state against finite elements";
    }

    @Override
    public Findings run(Effort effort) {
        int count = effort.coarse() ? 2 * WINDOW : 200;
        int elements = effort.coarse() ? CELLS : 4 * CELLS;
        Model model = UnitBlock.of(CELLS)
                .boundary(Boundary.clamped().on(Side.LEFT).reportingForce())
                .boundary(Boundary.traction(Field.constant(0, SHEAR)).on(Side.RIGHT))
                .probe(TIP)
                .build();
        effort.progress().accept("settling");
        Sample settled = settle(model, effort);
        Vector reference = SettledBlock.displacement(
                TIP, UnitBlock.POISSON_RATIO, Vector.of(0, SHEAR), elements, effort.execution());
        effort.progress().accept(count + " periods");
        List<DoubleSummaryStatistics> periods = swing(model, count, tip(settled), effort);
        List<DoubleSummaryStatistics> first = periods.subList(0, WINDOW);
        List<DoubleSummaryStatistics> last = periods.subList(count - WINDOW, count);
        Vector clamp = settled.force(0);
        List<Check> checks = List.of(
                new Check(
                        "mean tip deflection, last 10 of " + count + " periods",
                        mean(last, DoubleSummaryStatistics::getAverage),
                        mean(first, DoubleSummaryStatistics::getAverage),
                        "first 10",
                        new Check.Within(0.01)),
                new Check(
                        "swing of the tip, last 10 periods",
                        mean(last, HeldLoadStudy::range),
                        mean(first, HeldLoadStudy::range),
                        "first 10",
                        new Check.Shown()),
                new Check(
                        "settled tip deflection",
                        tip(settled),
                        reference.y(),
                        elements + " x " + elements + " elements",
                        new Check.Within(0.02)),
                new Check("clamp force along the load", clamp.y(), -SHEAR, "statics", new Check.Within(0.001)),
                new Check("clamp force across the load", clamp.x(), 0, "statics", new Check.Near(0.001 * SHEAR)));
        Figure plot = new Figure.Plot(
                "The tip under a held load",
                "period",
                "deflection",
                false,
                List.of(
                        curve("highest", periods, DoubleSummaryStatistics::getMax),
                        curve("mean", periods, DoubleSummaryStatistics::getAverage),
                        curve("lowest", periods, DoubleSummaryStatistics::getMin)));
        return new Findings(NOTES, checks, List.of(), List.of(plot));
    }

    private static Sample settle(Model model, Effort effort) {
        Scheme damped = Scheme.defaults().withDamping(SettledBlock.DAMPING);
        try (Simulation simulation = Simulation.start(model, damped, effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, SettledBlock.SETTLING_TIME));
            return simulation.sample();
        }
    }

    /** Returns the deflections of each whole period. */
    private static List<DoubleSummaryStatistics> swing(Model model, int count, double level, Effort effort) {
        List<DoubleSummaryStatistics> periods = new ArrayList<>();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            boolean wasLow = true;
            for (Sample sample : UnitBlock.follow(simulation, (count + 1) * LONGEST_PERIOD, 0.03, false)) {
                double deflection = tip(sample);
                if (wasLow && deflection >= level) {
                    periods.add(new DoubleSummaryStatistics());
                    wasLow = false;
                }
                // Only a deep fall arms the next rise, so that a ripple does not count as a period.
                wasLow |= deflection < level / 2;
                if (!periods.isEmpty()) {
                    periods.get(periods.size() - 1).accept(deflection);
                }
            }
        }
        if (periods.size() <= count) {
            throw new IllegalStateException("the tip stopped swinging about its settled place before period " + count);
        }
        return periods.subList(0, count);
    }

    private static double tip(Sample sample) {
        return sample.probe(0).displacement().y();
    }

    private static double range(DoubleSummaryStatistics period) {
        return period.getMax() - period.getMin();
    }

    private static double mean(List<DoubleSummaryStatistics> periods, ToDoubleFunction<DoubleSummaryStatistics> value) {
        return periods.stream().mapToDouble(value).average().orElseThrow();
    }

    private static Figure.Series curve(
            String name, List<DoubleSummaryStatistics> periods, ToDoubleFunction<DoubleSummaryStatistics> value) {
        return new Figure.Series(
                name,
                false,
                IntStream.rangeClosed(1, periods.size())
                        .asDoubleStream()
                        .boxed()
                        .toList(),
                periods.stream().mapToDouble(value).boxed().toList());
    }
}
