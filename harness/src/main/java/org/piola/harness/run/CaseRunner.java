package org.piola.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.checkpoint.Checkpoint;
import org.piola.harness.checkpoint.CheckpointFile;
import org.piola.harness.checkpoint.Resumption;
import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.output.Course;
import org.piola.harness.output.Json;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Summary;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Ranks;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** Runs a case file and writes its results. */
public final class CaseRunner {
    private static final int MAX_RESTARTS = 3;

    /**
     * How one attempt at a run ended.
     *
     * @param doubts the warnings about its results, which a restart makes void
     */
    private record Outcome(Summary summary, @Nullable Diagnosis diagnosis, List<Problem> doubts, Outputs outputs) {}

    private final ResultFolder folder;
    private final Report.Factory reports;
    private final Log log;
    private final StopSignal stop;
    private final List<Problem> warnings = new ArrayList<>();
    private boolean begun;

    private CaseRunner(ResultFolder folder, Report.Factory reports, Log log, StopSignal stop) {
        this.folder = folder;
        this.reports = reports;
        this.log = log;
        this.stop = stop;
    }

    /**
     * Runs a case to its end. If it gives no step and the one chosen proves too long, the compact lattice goes on with a shorter
     * one, and the paper's starts again.
     *
     * @return a line for the user that says what was written, and where
     * @throws InputException if the case or the folder cannot be used; nothing has been written or removed
     * @throws DivergedException if the solution goes wrong
     * @throws IOException if a result cannot be written
     */
    public static String run(RunOptions options, Report.Factory reports, Log log, StopSignal stop)
            throws InputException, DivergedException, InterruptedRunException, IOException {
        Case definition = CaseReader.read(options.caseFile(), options.edits());
        try (ResultFolder folder = claim(definition, options)) {
            Resumption resumption = resumption(definition, options, folder);
            if (resumption instanceof Resumption.Finished) {
                return "The run in " + folder.path() + " is complete. To extend it, give a later end"
                        + (definition.runsUntilRest() ? ", which changes nothing if the body stays at rest." : ".");
            }
            return new CaseRunner(folder, reports, log, stop)
                    .run(RunPlan.resuming(definition, resumption, options.execution()), resumption);
        } finally {
            log.clearStatus();
        }
    }

    /** Makes every check that {@link #run} would before its first step, and writes nothing. */
    public static void check(Case definition, RunOptions options) throws InputException, IOException {
        try (ResultFolder folder = claim(definition, options)) {
            Resumption resumption = resumption(definition, options, folder);
            if (!(resumption instanceof Resumption.Finished)) {
                RunPlan.resuming(definition, resumption, options.execution());
            }
        }
    }

    static ResultFolder claim(Case definition, RunOptions options) throws InputException, IOException {
        List<Path> inputs = Stream.concat(Stream.of(definition.file()), definition.inputFiles().stream())
                .toList();
        return ResultFolder.claim(options.folder(), options.earlier() != RunOptions.Earlier.REFUSE, inputs);
    }

    private static Resumption resumption(Case definition, RunOptions options, ResultFolder folder)
            throws InputException, IOException {
        if (options.earlier() != RunOptions.Earlier.RESUME) {
            return new Resumption.Nothing();
        }
        return options.execution().ranks().map(Ranks::count).orElse(1) > 1
                ? Resumption.glance(definition, folder)
                : Resumption.find(definition, folder);
    }

    /** Takes a share of a case that another rank checks or runs. It writes only its parts of that rank's files. */
    public static void follow(Path caseFile, List<Edit> edits, Execution execution, StopSignal stop)
            throws InputException {
        Case definition = CaseReader.read(caseFile, edits);
        RunPlan.admit(definition, execution);
        stop.listen();
        Setup.of(definition.body().model(), execution).follow(definition.scheme());
    }

    private String run(RunPlan plan, Resumption resumption)
            throws InputException, DivergedException, InterruptedRunException, IOException {
        Outcome outcome = begin(plan, resumption);
        while (outcome.diagnosis() != null && mayRestart(outcome.diagnosis(), outcome.summary())) {
            outcome = restart(outcome.diagnosis(), outcome.summary());
        }
        outcome.doubts().forEach(log::warn);
        // The grid has been released by now, so the report needs no memory of its own.
        outcome.outputs().finish(outcome.summary());
        // Last, so that a summary proves the rest complete.
        WholeFile.write(folder.summary(), Json.READABLE.toJson(outcome.summary()) + "\n");
        if (outcome.diagnosis() != null) {
            throw new DivergedException(
                    outcome.diagnosis(), outcome.summary().restarts().size(), folder.path());
        }
        String written = "Wrote " + folder.contents() + " in " + folder.path();
        if (outcome.summary().status().equals(Summary.INTERRUPTED)) {
            throw new InterruptedRunException(outcome.summary(), written);
        }
        return written;
    }

    private Outcome begin(RunPlan plan, Resumption resumption) throws InputException, IOException {
        if (resumption instanceof Resumption.FromCheckpoint found) {
            found.damaged().forEach(this::warn);
            try {
                return attempt(plan, found.run(), found);
            } catch (InputException e) {
                if (found.isVerified() || begun) {
                    throw e;
                }
                // Only reading it all tells damage from another fault, and finds the checkpoint before.
                return begin(plan, Resumption.find(plan.definition(), folder));
            }
        }
        if (resumption instanceof Resumption.FromZero found) {
            log.say("The run has no checkpoint, so it starts again from t = 0. Set checkpoint_every under [output].");
            return attempt(plan, found.run(), null);
        }
        return attempt(plan, plan.record(List.of()), null);
    }

    private static boolean mayRestart(Diagnosis diagnosis, Summary summary) {
        return diagnosis.blamesStep()
                && diagnosis.plan().definition().timing().step().isEmpty()
                && summary.restarts().size() < MAX_RESTARTS;
    }

    private Outcome restart(Diagnosis diagnosis, Summary summary) throws InputException, IOException {
        RunPlan next = diagnosis.plan().withStep(diagnosis.smallerStep());
        List<Summary.Restart> restarts = new ArrayList<>(summary.restarts());
        restarts.add(Summaries.restart(diagnosis, next));
        log.say("Stopped " + diagnosis.event());
        log.say("Restarting from t = 0 with a smaller step, "
                + Numbers.brief(next.timeline().timeStep()) + " (restart " + restarts.size() + " of at most "
                + MAX_RESTARTS + ").");
        return attempt(next, next.record(restarts), null);
    }

    /** Runs from time zero or a checkpoint. */
    private Outcome attempt(RunPlan asWritten, RunRecord run, Resumption.@Nullable FromCheckpoint found)
            throws InputException, IOException {
        Checkpoint from = found == null ? null : found.checkpoint();
        RunPlan plan = asWritten.along(run.timeline()).withEdges(run.edges());
        if (run.edges() != asWritten.definition().scheme().edges()) {
            log.say("The run began with stairs for edges, and keeps them. For smooth edges, start again with"
                    + " --overwrite.");
        }
        try (Simulation simulation = plan.start()) {
            if (found != null && !found.isVerified()) {
                CheckpointFile.requireIntact(
                        folder.checkpoints().at(found.checkpoint().step()), simulation);
            }
            byte[] gathered = from == null
                    ? new byte[0]
                    : CheckpointFile.restore(folder.checkpoints().at(from.step()), simulation);
            Course course = plan.newCourse();
            course.follow(simulation.stepChanges());
            if (from != null) {
                log.say("Resuming from t = "
                        + Numbers.brief(plan.definition().isStaged() ? simulation.time() : course.timeAt(from.step()))
                        + (plan.definition().isStaged() ? " (stage " : " (step ") + from.step() + ").");
            }
            Report report = reports.open(plan, course, run, folder, gathered);
            prepareFolder(plan, run, from != null);
            conversion(plan, run).ifPresent(log::warn);
            if (from != null
                    && from.isOfPopulations()
                    && plan.definition().scheme().lattice() == Scheme.Lattice.COMPACT) {
                log.say("The checkpoint is of release 0.2.0, and has been converted. For the accuracy of this release"
                        + " from t = 0, start again with --overwrite.");
            }
            try (Outputs outputs = new Outputs(plan, course, run, folder, report, from)) {
                if (from != null && outputs.fieldFiles() < from.fieldFiles()) {
                    warn(new Problem(
                            folder.fields().folder(),
                            Problem.NO_LINE,
                            "field files from before the checkpoint are missing",
                            "fields.pvd lists only those that are there."));
                }
                return advance(plan, course, run, simulation, outputs);
            }
        }
    }

    private void prepareFolder(RunPlan plan, RunRecord run, boolean keepResults) throws InputException, IOException {
        if (!begun) {
            folder.occupy(keepResults);
            stop.listen();
            plan.warnings().forEach(this::warn);
            begun = true;
        }
        if (keepResults) {
            folder.reopen();
        } else {
            folder.clear();
        }
        WholeFile.write(folder.runRecord(), Json.READABLE.toJson(run) + "\n");
    }

    private Outcome advance(RunPlan plan, Course course, RunRecord run, Simulation simulation, Outputs outputs)
            throws IOException {
        Progress progress =
                new Progress(plan, course, simulation.execution(), simulation.step(), log, System::nanoTime);
        Diagnosis diagnosis = null;
        long reached;
        try {
            reached = new RunLoop(simulation, outputs, progress, stop).runTo(plan.ending(course));
        } catch (DivergenceException divergence) {
            diagnosis = new Diagnosis(plan, course, divergence, simulation.extremes());
            reached = Math.min(course.steps(), divergence.step());
        }
        Progress.Speed speed = progress.finish(reached);
        List<Problem> doubts = new ArrayList<>(plan.definition().warningsOf(simulation));
        doubts.addAll(RestOutcome.instabilities(plan, simulation));
        if (diagnosis == null) {
            outputs.balance.warning(plan).ifPresent(doubts::add);
        }
        if (diagnosis == null && plan.ending(course).isReachedBy(simulation)) {
            RestOutcome.of(plan, course, simulation).ifPresent(rest -> {
                rest.line().ifPresent(log::say);
                doubts.addAll(rest.warnings());
            });
        }
        List<Problem> all = new ArrayList<>(warnings);
        conversion(plan, run).ifPresent(all::add);
        all.addAll(doubts);
        Summary summary = Summaries.of(plan, course, simulation, speed, all, run.restarts(), diagnosis);
        return new Outcome(summary, diagnosis, doubts, outputs);
    }

    private Optional<Problem> conversion(RunPlan plan, RunRecord run) {
        String lattice = plan.definition().scheme().lattice() == Scheme.Lattice.COMPACT ? "compact" : "paper's";
        return Optional.ofNullable(run.convertedAt())
                .map(time -> new Problem(
                        folder.path(),
                        Problem.NO_LINE,
                        "this run began with the filter of release 0.1.0, and its state was migrated to the " + lattice
                                + " lattice at t = " + Numbers.brief(time),
                        "The results keep the filter's error from before then: to be rid of it, start again with"
                                + " --overwrite."));
    }

    private void warn(Problem warning) {
        warnings.add(warning);
        log.warn(warning);
    }
}
