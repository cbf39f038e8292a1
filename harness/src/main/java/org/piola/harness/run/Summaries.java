package org.piola.harness.run;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Case;
import org.piola.harness.input.Problem;
import org.piola.harness.output.Summary;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Simulation;

/** Gathers the summary of a run that has ended. */
final class Summaries {
    private Summaries() {}

    static Summary of(
            RunPlan plan, Simulation simulation, Progress.Speed speed, @Nullable DivergenceException divergence) {
        Case definition = plan.definition();
        Grid grid = plan.setup().model().grid();
        Extremes extremes = simulation.extremes();
        int lanes = simulation.execution().lanes().orElseThrow();
        return new Summary(
                Summary.FORMAT_VERSION,
                divergence == null ? "completed" : "diverged",
                definition.title(),
                List.of(grid.cells(Axis.X), grid.cells(Axis.Y)),
                plan.setup().solidCells(),
                grid.spacing(),
                speed.steps(),
                plan.timeline().timeStep(),
                plan.timeline().timeAt(speed.steps()),
                plan.timeline().end(),
                definition.scheme().omega(),
                lowerCase(definition.scheme().filter()),
                lanes == 1 ? "scalar" : "vector",
                lanes,
                simulation.execution().threads().orElseThrow(),
                speed.seconds(),
                speed.mlups(),
                Summary.Range.ifFinite(extremes.smallestJacobian(), extremes.largestJacobian()),
                Summary.Range.ifFinite(extremes.smallestSpeedRatio(), extremes.largestSpeedRatio()),
                definition.warnings().stream().map(Problem::message).toList(),
                divergence == null ? null : failure(divergence));
    }

    private static Summary.Failure failure(DivergenceException divergence) {
        return new Summary.Failure(
                lowerCase(divergence.kind()),
                List.of(divergence.position().x(), divergence.position().y()),
                DivergedException.explain(divergence));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
