package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Turek and Hron's CSM3: a slender bar swings, and must neither lose its swing nor creep. */
final class SwingingBarStudy implements Study {
    private static final double FIRST_TROUGH = -129.644;
    private static final double PUBLISHED_FREQUENCY = 1.0995;
    private static final double FREQUENCY_OF_SERIES = 1.0948;
    private static final String NOTE =
            "The reference is case CSM3 of Turek and Hron (2006). The first trough is that of"
                    + " FeatFlow's time series. The frequency is measured between the first and last falls through the"
                    + " middle of the swing, and that series is measured in the same way.";

    @Override
    public String name() {
        return "turek-hron-csm3";
    }

    @Override
    public String title() {
        return "Turek and Hron's bar, swinging for 10 s";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        Example sized = effort.coarse() ? example.with("time.end", 1.45) : example;
        effort.progress().accept("swinging");
        Trace tip = sized.traces(Axis.Y, effort).get(0).inMillimetres();
        Trace troughs = tip.troughs();
        List<Check> checks = List.of(
                new Check(
                        "first trough of uy, in mm",
                        troughs.points().get(0).value(),
                        FIRST_TROUGH,
                        "FeatFlow",
                        new Check.Within(0.005)),
                new Check(
                        "frequency in Hz",
                        tip.frequency(),
                        PUBLISHED_FREQUENCY,
                        "Turek and Hron",
                        new Check.Within(0.015)),
                new Check(
                        "frequency in Hz, measured alike",
                        tip.frequency(),
                        FREQUENCY_OF_SERIES,
                        "FeatFlow",
                        new Check.Within(0.005)),
                new Check(
                        "spread of " + troughs.points().size() + " troughs, in mm",
                        troughs.range(),
                        0,
                        "no damping",
                        new Check.Near(1)));
        List<Table.Row> rows = new ArrayList<>();
        troughs.points()
                .forEach(trough -> rows.add(
                        new Table.Row(Integer.toString(rows.size() + 1), List.of(trough.time(), trough.value()))));
        return new Findings(
                List.of(example.note(), NOTE),
                checks,
                List.of(new Table("troughs", List.of("trough", "t in s", "uy in mm"), rows)),
                List.of(new Figure.Plot("The tip swings", "t, s", "uy, mm", false, List.of(tip.series("point A")))));
    }
}
