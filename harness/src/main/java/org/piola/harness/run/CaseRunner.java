package org.piola.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.input.InputException;
import org.piola.harness.input.Numbers;
import org.piola.harness.input.Problem;
import org.piola.harness.output.Outputs;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Schedule;
import org.piola.harness.output.Summary;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** Runs a case file and writes its results. */
public final class CaseRunner {
    private static final int MAX_RESTARTS = 3;

    private final ResultFolder folder;
    private final PrintWriter log;
    private final List<Summary.Restart> restarts = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    private CaseRunner(ResultFolder folder, PrintWriter log) {
        this.folder = folder;
        this.log = log;
    }

    /**
     * Runs a case to its end. If it gives no step and the one chosen proves too long, it starts again with a smaller one.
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
        CaseRunner runner = new CaseRunner(folder, log);
        Diagnosis diagnosis = runner.attempt(plan);
        while (diagnosis != null && runner.mayRestart(diagnosis)) {
            diagnosis = runner.attempt(runner.restart(diagnosis));
        }
        if (diagnosis != null) {
            throw new DivergedException(diagnosis, runner.restarts.size(), options.folder());
        }
        return "Wrote " + String.join(", ", ResultFolder.FILES) + " in " + options.folder();
    }

    /** Runs from time zero and writes a whole set of results. Returns what went wrong, if anything. */
    private @Nullable Diagnosis attempt(RunPlan plan) throws InputException, IOException {
        try (Simulation simulation = plan.start()) {
            if (restarts.isEmpty()) {
                folder.prepare();
                plan.definition().warningsOn(plan.setup()).forEach(this::warn);
            } else {
                folder.clear();
            }
            Progress progress = new Progress(plan, simulation.execution(), log, System::nanoTime);
            EnergyBalance balance = new EnergyBalance();
            Diagnosis diagnosis = null;
            long steps = plan.timeline().steps();
            try (Outputs outputs = plan.openOutputs(folder)) {
                advance(plan, simulation, outputs, progress, balance);
            } catch (DivergenceException divergence) {
                diagnosis = new Diagnosis(plan, divergence, simulation.extremes());
                steps = Math.min(steps, divergence.step());
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            Progress.Speed speed = progress.finish(steps);
            if (diagnosis == null) {
                balance.warning(plan).ifPresent(this::warn);
            }
            folder.write(Summaries.of(plan, simulation, speed, warnings, restarts, diagnosis));
            return diagnosis;
        }
    }

    private void warn(Problem warning) {
        warnings.add(warning);
        log.println("Warning: " + warning.message());
        log.flush();
    }

    private boolean mayRestart(Diagnosis diagnosis) {
        return diagnosis.blamesStep()
                && diagnosis.plan().definition().timing().step().isEmpty()
                && restarts.size() < MAX_RESTARTS;
    }

    private RunPlan restart(Diagnosis diagnosis) {
        RunPlan next = diagnosis.plan().withStep(diagnosis.smallerStep());
        restarts.add(Summaries.restart(diagnosis, next));
        log.println("Stopped " + diagnosis.event());
        log.println("Restarting from t = 0 with a smaller step, "
                + Numbers.brief(next.timeline().timeStep()) + " (restart " + restarts.size() + " of at most "
                + MAX_RESTARTS + ").");
        log.flush();
        return next;
    }

    /** Takes every step in one call, so that sampling does not slow the kernel. */
    private static void advance(
            RunPlan plan, Simulation simulation, Outputs outputs, Progress progress, EnergyBalance balance) {
        Schedule schedule = plan.probeSchedule();
        simulation.advance(plan.timeline().steps(), new Recorder() {
            @Override
            public boolean isDue(long step) {
                progress.reached(step);
                return schedule.isDue(step);
            }

            @Override
            public boolean needsEnergy() {
                return true;
            }

            @Override
            public void record(Sample sample) {
                outputs.write(sample);
                balance.add(sample);
            }
        });
        Sample last = simulation.sample();
        balance.add(last);
        if (!outputs.write(last)) {
            // One more step brings the fault into the state, where the kernel can place it.
            simulation.advance(1);
            simulation.sample();
            throw new IllegalStateException("the last sample is not finite, but the state is");
        }
    }
}
