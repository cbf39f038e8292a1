package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Lamb's problem: the Rayleigh wave of a buried line force, at strains of about 1e-12. */
final class LambStudy implements Study {
    private static final String SOURCE = "EX2DDIR";
    private static final List<Receiver> RECEIVERS = List.of(
            new Receiver("700 m", new Trace.Point(0.5415, 1.7142e-11), new Trace.Point(0.5830, -1.7495e-11)),
            new Receiver("1200 m", new Trace.Point(0.8360, 1.7885e-11), new Trace.Point(0.8770, -1.7706e-11)));
    private static final List<Level> LEVELS =
            List.of(new Level(5, 7.576e-4, 0.05, 0.005), new Level(2.5, 3.788e-4, 0.01, 0.001));
    private static final String NOTE =
            "A buried line force of 1 N/m makes the wave. The references are the peaks of the analytic traces of EX2DDIR, as given with"
                    + " SEM2DPACK's example LambsProblem. The upward and downward peaks are nearly equal, so both are checked.";

    private record Receiver(String name, Trace.Point up, Trace.Point down) {}

    /** A grid, with the relative errors that it may make in a peak's height and time. */
    private record Level(double spacing, double step, double height, double time) {
        String label() {
            return "cells of " + spacing + " m";
        }

        List<Check> compare(String peak, Trace.Point found, Trace.Point exact) {
            return List.of(
                    new Check(peak + ", in m", found.value(), exact.value(), SOURCE, new Check.Within(height)),
                    new Check(peak + ", time in s", found.time(), exact.time(), SOURCE, new Check.Within(time)));
        }
    }

    @Override
    public String name() {
        return "lamb";
    }

    @Override
    public String title() {
        return "Lamb's problem: the height and arrival of a Rayleigh wave";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        List<Check> checks = new ArrayList<>();
        List<Figure.Series> series = new ArrayList<>();
        for (Level level : effort.coarse() ? LEVELS.subList(0, 1) : LEVELS) {
            effort.progress().accept(level.label());
            Example sized = example.with("domain.spacing", level.spacing);
            // The benchmark's step is so near the limit that a stiffer solid would be refused, and never judged.
            Example stepped = effort.coarse() ? sized.without("time.step") : sized.with("time.step", level.step);
            List<Trace> traces = stepped.traces(Axis.Y, effort);
            for (int i = 0; i < RECEIVERS.size(); i++) {
                Receiver receiver = RECEIVERS.get(i);
                Trace trace = traces.get(i);
                String where = receiver.name + ", " + level.label();
                checks.addAll(level.compare("upward peak at " + where, trace.highest(), receiver.up));
                checks.addAll(level.compare("downward peak at " + where, trace.lowest(), receiver.down));
                series.add(trace.series(where));
            }
        }
        return new Findings(
                List.of(example.note(), NOTE),
                checks,
                List.of(),
                List.of(new Figure.Plot("The surface at the receivers", "t, s", "uy, m", false, series)));
    }
}
