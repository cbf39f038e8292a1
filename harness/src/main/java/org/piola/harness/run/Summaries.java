package org.piola.harness.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Edit;
import org.piola.harness.casefile.Grids;
import org.piola.harness.output.Course;
import org.piola.harness.output.Summary;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Simulation;

/** Gathers the summary of a run that has ended. */
final class Summaries {
    private Summaries() {}

    static Summary of(
            RunPlan plan,
            Course course,
            Simulation simulation,
            Progress.Speed speed,
            List<Problem> warnings,
            List<Summary.Restart> restarts,
            @Nullable Diagnosis diagnosis) {
        Case definition = plan.definition();
        Grid grid = plan.setup().model().grid();
        Extremes extremes = simulation.extremes();
        boolean automatic = definition.scheme().hasAutomaticDamping();
        int lanes = simulation.execution().lanes().orElseThrow();
        return new Summary(
                Summary.FORMAT_VERSION,
                status(plan, course, simulation, diagnosis),
                definition.title(),
                definition.edits().stream().map(Edit::argument).toList(),
                Grids.axes(grid).mapToObj(grid::cells).toList(),
                plan.setup().solidCells(),
                grid.spacing(),
                speed.steps(),
                definition.isStaged()
                        ? plan.setup().firstTimeStep(plan.scheme())
                        : plan.timeline().timeStep(),
                definition.isStaged() ? simulation.time() : course.timeAt(speed.reached()),
                course.end(),
                lowerCase(definition.scheme().lattice()),
                lowerCase(definition.scheme().edges()),
                lowerCase(definition.scheme().precision()),
                definition.scheme().omega(),
                lowerCase(definition.scheme().filter()),
                automatic
                        ? simulation.settling().orElseThrow().damping()
                        : definition.scheme().damping(),
                automatic,
                diagnosis == null
                        ? RestOutcome.of(plan, course, simulation)
                                .map(RestOutcome::summary)
                                .orElse(null)
                        : null,
                lanes == 1 ? "scalar" : "vector",
                lanes,
                simulation.vectorShare(),
                simulation.execution().threads().orElseThrow(),
                plan.ranks(),
                speed.seconds(),
                speed.mlups(),
                Summary.Range.ifFinite(extremes.smallestJacobian(), extremes.largestJacobian()),
                Summary.Range.ifFinite(extremes.smallestSpeedRatio(), extremes.largestSpeedRatio()),
                simulation.deepestOverlap(),
                warnings.stream().map(Problem::message).toList(),
                course.changes().stream()
                        .map(change -> new Summary.StepChange(
                                change.step(),
                                course.timeAt(change.step()),
                                change.timeStep(),
                                change.parts(),
                                coordinates(change.position())))
                        .toList(),
                List.copyOf(restarts),
                diagnosis == null ? null : failure(diagnosis));
    }

    static Summary.Restart restart(Diagnosis diagnosis, RunPlan next) {
        DivergenceException divergence = diagnosis.divergence();
        return new Summary.Restart(
                lowerCase(divergence.kind()),
                divergence.time(),
                coordinates(divergence.position()),
                diagnosis.plan().timeline().timeStep(),
                next.timeline().timeStep());
    }

    private static String status(RunPlan plan, Course course, Simulation simulation, @Nullable Diagnosis diagnosis) {
        if (diagnosis != null) {
            return Summary.DIVERGED;
        }
        return plan.ending(course).isReachedBy(simulation) ? Summary.COMPLETED : Summary.INTERRUPTED;
    }

    private static Summary.Failure failure(Diagnosis diagnosis) {
        return new Summary.Failure(
                lowerCase(diagnosis.divergence().kind()),
                coordinates(diagnosis.divergence().position()),
                diagnosis.message());
    }

    private static List<Double> coordinates(Vector position) {
        return IntStream.range(0, position.dimensions()).mapToObj(position::get).toList();
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
