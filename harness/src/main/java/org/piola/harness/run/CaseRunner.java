package org.piola.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.input.InputException;
import org.piola.harness.output.ProbeWriter;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Schedule;
import org.piola.harness.output.Timeline;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** Runs a case file and writes its results. */
public final class CaseRunner {
    private CaseRunner() {}

    /**
     * Runs a case to its end.
     *
     * @param log receives warnings and progress
     * @return a line for the user that says what was written, and where
     * @throws InputException if the case or the folder cannot be used; nothing has been written or removed
     * @throws DivergedException if the solution goes wrong
     * @throws IOException if a result cannot be written
     */
    public static String run(RunOptions options, PrintWriter log)
            throws InputException, DivergedException, IOException {
        var definition = CaseReader.read(options.caseFile());
        ResultFolder folder = ResultFolder.claim(options.folder(), options.overwrite());
        RunPlan plan = RunPlan.of(definition, options.execution());
        try (Simulation simulation = plan.start()) {
            folder.prepare();
            definition.warnings().forEach(warning -> log.println("Warning: " + warning.message()));
            Progress progress = new Progress(plan, simulation.execution(), log, System::nanoTime);
            DivergenceException divergence = advance(plan, simulation, folder.probes(), progress);
            long steps = divergence == null ? simulation.step() : divergence.step();
            folder.write(Summaries.of(plan, simulation, progress.finish(steps), divergence));
            if (divergence != null) {
                throw new DivergedException(options.caseFile(), divergence, options.folder());
            }
        }
        return "Wrote " + String.join(" and ", ResultFolder.FILES) + " in " + options.folder();
    }

    /** Takes every step in one call, so that sampling does not slow the kernel. Returns what stopped it, if early. */
    private static @Nullable DivergenceException advance(
            RunPlan plan, Simulation simulation, Path probeFile, Progress progress) throws IOException {
        Timeline timeline = plan.timeline();
        Schedule schedule = plan.probeSchedule();
        try (ProbeWriter probes = new ProbeWriter(probeFile, plan.definition().probeNames(), timeline)) {
            simulation.advance(timeline.steps(), new Recorder() {
                @Override
                public boolean isDue(long step) {
                    progress.reached(step);
                    return schedule.isDue(step);
                }

                @Override
                public void record(Sample sample) {
                    probes.write(sample);
                }
            });
            probes.write(simulation.sample());
            return null;
        } catch (DivergenceException divergence) {
            return divergence;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
