package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Axis;
import org.piola.validation.recorded.Recording;
import org.piola.validation.recorded.Refinement;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** The first example: a rubber bar that swings through a third of its length. */
final class RubberBarStudy implements Study {
    private static final double INTERVAL = 0.007;
    private static final int COARSEST = 8;
    private static final int FINEST = 32;
    private static final String ERROR = "uy";
    private static final String SOURCE = "elements.c";

    /** Twice the exponent of the displacement where a clamp meets a free side, by Williams's equation for nu = 0.4. */
    private static final double CORNER_ORDER = 1.3;

    /** The bounds on the errors, by the cells across. */
    private static final Map<Integer, Double> RECORDED = Map.of(8, 0.0038, 16, 0.00105, 32, 0.00044);

    private static final String CAUSE =
            "Links 2.25 times as stiff would meet the goal, but they ring at the step's own frequency and let the energy grow.";

    private static final List<String> NOTES = List.of(
            "The error is the relative L2 norm of the tip's uy at t = 0.007, 0.014, ... 0.35 s, with n cells across the bar.",
            "The stress is singular at the corners of the clamp, so the error has a part of order 1.3 beside that of order 2. It may be 0.1% at n = 8, and half as much at each doubling. Extrapolated from n = 16 and 32 at the order 1.3, it may be 0.01%.",
            "The reference is recorded from the finite elements of tools/speed/elements.c, with 32, 64 and 128 across, and extrapolated at the orders 2 and 1.3. A table gives its change from that of meshes half as fine.");

    @Override
    public String name() {
        return "rubber-bar";
    }

    @Override
    public String title() {
        return "The rubber cantilever of the first example, against finite elements";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named("cantilever");
        List<Refinement> elements = Recording.named(name()).refinements();
        Trace reference = limit(elements);
        List<Figure.Series> series = new ArrayList<>(List.of(reference.series("finite elements", true)));
        List<Trace> tips = new ArrayList<>();
        ErrorsByGrid errors = ErrorsByGrid.run("tip", List.of(ERROR), COARSEST, FINEST, effort.progress(), cells -> {
            Trace tip = example.with("domain.cells", "[" + 5 * cells + ", " + cells + "]")
                    .traces(Axis.Y, effort)
                    .get(0);
            tips.add(tip);
            series.add(tip.series(cells + " cells across"));
            return List.of(tip.distanceFrom(reference));
        });
        List<Check> checks = new ArrayList<>();
        for (ErrorsByGrid.Level level : errors.levels()) {
            checks.addAll(errors.errorChecks(level.cells(), SOURCE, target(level.cells()), 0));
        }
        Trace extrapolated = trace(reference.points().stream()
                .map(point -> new Refinement(
                        tips.stream().map(tip -> tip.at(point.time())).toList()))
                .map(instant -> instant.extrapolated(CORNER_ORDER).finest())
                .toList());
        checks.add(new Check(
                "tip: uy error, extrapolated", extrapolated.distanceFrom(reference), 0, SOURCE, new Check.Near(1e-4)));
        double change =
                limit(elements.stream().map(Refinement::coarser).toList()).distanceFrom(reference);
        Table evidence = new Table(
                "reference",
                List.of("result", "relative change from meshes half as fine"),
                List.of(new Table.Row(ERROR, List.of(change))));
        return new Findings(
                Stream.concat(Stream.of(example.note()), NOTES.stream()).toList(),
                checks,
                List.of(errors.table(), evidence),
                List.of(new Figure.Plot("The tip swings", "t, s", "uy, m", false, series)));
    }

    private static Check.Target target(int cells) {
        return new Check.KnownMiss(
                new Check.Near(0.001 * COARSEST / cells),
                new Check.Near(Objects.requireNonNull(RECORDED.get(cells))),
                CAUSE);
    }

    static Trace limit(List<Refinement> instants) {
        return trace(instants.stream()
                .map(instant ->
                        instant.extrapolated(2).extrapolated(CORNER_ORDER).finest())
                .toList());
    }

    private static Trace trace(List<Double> values) {
        return new Trace(IntStream.range(0, values.size())
                .mapToObj(i -> new Trace.Point((i + 1) * INTERVAL, values.get(i)))
                .toList());
    }
}
