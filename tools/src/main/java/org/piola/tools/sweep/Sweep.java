package org.piola.tools.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.output.WholeFile;
import org.piola.harness.run.CaseRunner;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.InterruptedRunException;
import org.piola.harness.run.Log;
import org.piola.harness.run.MemoryCheck;
import org.piola.harness.run.Report;
import org.piola.harness.run.RunOptions;
import org.piola.harness.run.StopSignal;
import org.piola.kernel.simulation.Execution;

/** Checks every combination of a sweep, runs them side by side, and gathers their results. */
public final class Sweep {
    private static final String TABLE = "sweep.csv";
    private static final String PAGE = "sweep.html";

    /**
     * What the command line asks for.
     *
     * @param base the case, with a list of values in each edit that sets one, and the folder of the whole sweep
     */
    public record Request(RunOptions base, int mostRuns) {}

    /** How the sweep has ended. The line says what was written. */
    public record Outcome(String line, boolean hasDiverged, boolean isUnfinished) {}

    private final RunOptions base;
    private final Path folder;
    private final List<String> names;
    private final List<Variant> variants;
    private final Log log;
    private String title = "";
    private double mostBytes;

    private Sweep(Request request, Log log) throws InputException {
        this.log = log;
        base = request.base();
        folder = base.folder("-sweep");
        List<Choice> choices = base.edits().stream()
                .filter(edit -> edit.kind() == Edit.Kind.SET)
                .map(edit -> Choice.of(edit.text()))
                .toList();
        double count = choices.stream().mapToDouble(Choice::count).reduce(1, (a, b) -> a * b);
        if (count > request.mostRuns()) {
            throw refusal(
                    base.caseFile(),
                    "the sweep has " + Numbers.rounded(count, 9) + " runs, and the limit is " + request.mostRuns(),
                    "Give fewer values, or raise the limit with --max-runs.");
        }
        names = choices.stream()
                .filter(choice -> choice.count() > 1)
                .map(Choice::name)
                .toList();
        variants = Variant.allOf(
                base.edits().stream()
                        .filter(edit -> edit.kind() == Edit.Kind.REMOVE)
                        .toList(),
                choices,
                (int) count,
                folder);
    }

    /**
     * Runs them all.
     *
     * @throws InputException if any case or folder cannot be used; nothing has been written or removed
     */
    public static Outcome run(Request request, Report.Factory reports, Log log, StopSignal stop)
            throws InputException, IOException {
        Sweep sweep = new Sweep(request, log);
        sweep.check();
        Files.createDirectories(sweep.folder);
        stop.listen();
        return sweep.gather(sweep.runAll(reports, stop));
    }

    private void check() throws InputException, IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder, "this is a file, and a sweep needs a folder", "Give another with --out.");
        } else if (base.earlier() == RunOptions.Earlier.REFUSE
                && Stream.of(TABLE, PAGE, variants.get(0).name())
                        .anyMatch(name -> Files.exists(folder.resolve(name)))) {
            throw refusal(
                    folder,
                    "this folder holds a sweep",
                    "Add --overwrite to replace it, --resume to go on, or --out and another folder.");
        }
        for (Variant variant : variants) {
            Case definition = CaseReader.read(base.caseFile(), variant.edits());
            try {
                CaseRunner.check(definition, options(variant, base.execution()));
            } catch (InputException mistake) {
                log.say("In " + variant.name() + ", with " + variant.label(names) + ":");
                throw mistake;
            }
            title = definition.title();
            mostBytes = Math.max(
                    mostBytes,
                    MemoryCheck.bytesNeeded(definition, definition.body().grid().value(), base.execution()));
        }
    }

    /** Whole runs use the cores better than the threads of one do, so there are as many at once as fit. */
    private List<Ended> runAll(Report.Factory reports, StopSignal stop) {
        int cores = base.execution().threads().orElse(Runtime.getRuntime().availableProcessors());
        int atOnce = (int)
                Math.max(1, Math.min(Math.min(cores, variants.size()), (double) MemoryCheck.freeHeap() / mostBytes));
        log.say(variants.size() + (variants.size() == 1 ? " run, " : " runs, ") + atOnce + " at a time");
        Execution each = atOnce == 1 ? base.execution() : base.execution().withThreads(cores / atOnce);
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            List<CompletableFuture<Ended>> runs = variants.stream()
                    .map(variant -> CompletableFuture.supplyAsync(
                            () -> tell(runOne(options(variant, each), variant, reports, stop)), pool))
                    .toList();
            return runs.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private static Ended runOne(RunOptions options, Variant variant, Report.Factory reports, StopSignal stop) {
        if (stop.isRaised()) {
            return Ended.empty(variant, Ended.Status.WAITING, "The sweep was stopped before this run.");
        }
        try {
            try {
                CaseRunner.run(options, reports, new Log(new PrintWriter(Writer.nullWriter()), false), stop);
                return Ended.read(variant, Ended.Status.COMPLETED);
            } catch (DivergedException divergence) {
                return Ended.read(variant, Ended.Status.DIVERGED).with(String.valueOf(divergence.getMessage()));
            } catch (InterruptedRunException interruption) {
                return Ended.read(variant, Ended.Status.INTERRUPTED);
            }
        } catch (InputException mistake) {
            return Ended.empty(variant, Ended.Status.FAILED, String.valueOf(mistake.getMessage()));
        } catch (IOException unwritten) {
            return Ended.empty(variant, Ended.Status.FAILED, FileErrors.describe(unwritten));
        }
    }

    private synchronized Ended tell(Ended run) {
        if (run.status() != Ended.Status.WAITING) {
            log.say(run.variant().name() + " " + run.status().word() + ": "
                    + run.variant().label(names));
            run.warnings().forEach(warning -> log.say("Warning: " + warning));
        }
        return run;
    }

    private Outcome gather(List<Ended> runs) throws IOException {
        WholeFile.write(folder.resolve(TABLE), SweepTable.of(names, runs));
        WholeFile.write(folder.resolve(PAGE), SweepPage.of(title, names, runs));
        long completed = runs.stream()
                .filter(run -> run.status() == Ended.Status.COMPLETED)
                .count();
        long diverged = runs.stream()
                .filter(run -> run.status() == Ended.Status.DIVERGED)
                .count();
        return new Outcome(
                completed + " of " + runs.size() + " runs completed. Wrote " + TABLE + " and " + PAGE + " in " + folder,
                diverged > 0,
                completed + diverged < runs.size());
    }

    private RunOptions options(Variant variant, Execution execution) {
        return new RunOptions(base.caseFile(), variant.edits(), variant.folder(), execution, base.earlier());
    }

    private static InputException refusal(Path file, String cause, String cure) {
        return new InputException(new Problem(file, Problem.NO_LINE, cause, cure));
    }
}
