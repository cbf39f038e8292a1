package org.piola.tools.converge;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Grids;
import org.piola.harness.output.Timeline;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.Log;
import org.piola.harness.run.MemoryCheck;
import org.piola.harness.run.RunPlan;
import org.piola.harness.run.SampledRun;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Settling;
import org.piola.tools.check.Specimen;

/** Runs a case several times, halving its spacing and shortening its step to match, and keeps its samples in memory. */
final class RefinedRuns {
    private static final int MOST_INSTANTS = 1000;

    record Outcome(List<Level> levels, ExpectedOrder expectedOrder) {}

    private RefinedRuns() {}

    /**
     * Runs {@code count} levels, of which the first is the case as written.
     *
     * @param log receives warnings and progress
     * @throws InputException if the case cannot be run; memory is checked for every level before the first starts
     * @throws DivergedException if a level goes wrong
     */
    static Outcome run(Case definition, int count, Execution execution, PrintWriter log)
            throws InputException, DivergedException {
        List<Grid> grids = gridsThatFit(definition, count, execution);
        RunPlan asWritten = RunPlan.inEqualSteps(definition, execution);
        Timeline coarsest = asWritten.timeline();
        // An odd stride, so that a ripple that alternates from step to step is seen on both sides.
        long stride = (coarsest.steps() / MOST_INSTANTS + 1) | 1;
        asWritten.warnings().forEach(warning -> log.println("Warning: " + warning.message()));
        // Viscosity is first order in time, and its stable step falls as the square of the spacing.
        int halvings = hasViscosity(definition) ? 2 : 1;
        double density = Specimen.allOf(asWritten).stream()
                .mapToDouble(specimen -> specimen.material().density())
                .max()
                .orElseThrow();
        List<Level> levels = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            String name = "level " + (index + 1) + " of " + count;
            log.println("Starting " + name);
            log.flush();
            Case refined = definition.on(grids.get(index));
            // Not the level's own default step: the instants must be shared, and the step follow the spacing exactly.
            Timeline timeline = definition.isStaged() ? coarsest : coarsest.halved(halvings * index);
            RunPlan plan = RunPlan.inEqualSteps(refined, execution).along(timeline);
            String label = name + " (" + Numbers.cells(grids.get(index)) + " cells)";
            List<Sample> samples = new ArrayList<>();
            // A static level finds its own damping or its own time to stop, so only the settled state is common to all.
            long levelStride = definition.isStatic() ? timeline.steps() : stride << (halvings * index);
            Optional<Settling> settling = SampledRun.run(plan, levelStride, label, new Log(log, false), samples::add);
            levels.add(new Level(
                    grids.get(index),
                    timeline,
                    plan.setup().defaultTimeStep(),
                    density,
                    definition.isStatic() ? List.of(samples.get(samples.size() - 1)) : samples,
                    settling));
        }
        return new Outcome(levels, ExpectedOrder.of(asWritten.setup(), definition.scheme()));
    }

    private static boolean hasViscosity(Case definition) {
        return IntStream.range(0, definition.body().materials().size())
                .anyMatch(index -> definition
                        .settings()
                        .shown("material", index, "viscosity")
                        .isPresent());
    }

    static List<Grid> gridsThatFit(Case definition, int count, Execution execution) throws InputException {
        long limit = MemoryCheck.freeHeap();
        MemoryCheck.require(definition, execution, limit);
        List<Grid> grids = new ArrayList<>(List.of(definition.body().grid().value()));
        while (grids.size() < count) {
            Grid next = halved(grids.get(grids.size() - 1));
            double need = MemoryCheck.bytesNeeded(definition, next, execution);
            if (need > limit) {
                throw new InputException(new Problem(
                        definition.file(),
                        definition.body().grid().place(),
                        "level " + (grids.size() + 1) + " (" + Numbers.cells(next) + " cells) needs "
                                + Numbers.bytes(need) + " of memory, and the limit is " + Numbers.bytes((double) limit),
                        "Start from a coarser grid, " + (grids.size() < 3 ? "" : "use --levels " + grids.size() + ", ")
                                + "or raise the limit with -Xmx in PIOLA_JAVA_OPTS."));
            }
            grids.add(next);
        }
        return grids;
    }

    private static Grid halved(Grid grid) {
        return Grids.resized(grid, grid.spacing() / 2, axis -> 2 * grid.cells(axis));
    }
}
