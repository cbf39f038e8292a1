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
    private static final String NOTE = "The references are the peaks of the analytic traces of EX2DDIR, as given with"
            + " SEM2DPACK's example LambsProblem. The upward and downward peaks are nearly equal, so both are checked.";

    private record Receiver(String name, Trace.Point up, Trace.Point down) {}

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
        Example sized = effort.coarse()
                ? example.with("spacing", 5).with("step", 7.576e-4).with("end", 0.65)
                : example;
        // Half the cells give four times the error. The coarse run ends before the wave reaches the far receiver.
        double slack = effort.coarse() ? 4 : 1;
        int reached = effort.coarse() ? 1 : RECEIVERS.size();
        List<Trace> traces = sized.traces(Axis.Y, effort);
        List<Check> checks = new ArrayList<>();
        List<Figure.Series> series = new ArrayList<>();
        for (int i = 0; i < reached; i++) {
            Receiver receiver = RECEIVERS.get(i);
            Trace trace = traces.get(i);
            checks.addAll(compare("upward peak at " + receiver.name, trace.highest(), receiver.up, slack));
            checks.addAll(compare("downward peak at " + receiver.name, trace.lowest(), receiver.down, slack));
            series.add(trace.series(receiver.name));
        }
        return new Findings(
                List.of(example.note(), NOTE),
                checks,
                List.of(),
                List.of(new Figure.Plot("The surface at the receivers", "t, s", "uy, m", false, series)));
    }

    private static List<Check> compare(String peak, Trace.Point found, Trace.Point exact, double slack) {
        return List.of(
                new Check(peak + ", in m", found.value(), exact.value(), SOURCE, new Check.Within(0.05 * slack)),
                new Check(peak + ", time in s", found.time(), exact.time(), SOURCE, new Check.Within(0.005 * slack)));
    }
}
