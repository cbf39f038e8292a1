package org.piola.tools.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Spelling;
import org.piola.kernel.simulation.Execution;
import org.piola.validation.Studies;
import org.piola.validation.report.ReportFolder;
import org.piola.validation.report.Result;
import org.piola.validation.report.TextReport;
import org.piola.validation.study.Check.Verdict;
import org.piola.validation.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Run cases with known answers, and set each result beside its reference.",
        exitCodeList = {
            "0:every check passed, or is a known miss",
            "1:a case missed or diverged",
            "2:bad input; nothing was written"
        },
        footer = {"%nExamples:", "  piola validate --out report", "  piola validate periodic-mms --max-size 2048"})
final class ValidateCommand implements Callable<Integer> {
    private static final int SMALLEST_SIZE = 64;
    private static final int LARGEST_SIZE = 1 << 17;

    /** The collector needs room to work in. */
    private static final double USABLE_HEAP = 0.9;

    private final List<Study> studies;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "The cases to run. Default: all but the longest.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Write CSV tables and report.html to this folder.")
    private @Nullable Path out;

    @Option(names = "--list", description = "Name the cases, and run nothing.")
    private boolean list;

    @Option(
            names = "--max-size",
            paramLabel = "N",
            description = "Refine the manufactured solutions by doubling, up to N cells a side.")
    private @Nullable Integer maxSize;

    @Option(names = "--all", description = "Run the longest cases too.")
    private boolean all;

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    ValidateCommand() {
        this(Studies.all());
    }

    ValidateCommand(List<Study> studies) {
        this.studies = studies;
    }

    @Override
    public Integer call() throws InputException, IOException {
        PrintWriter text = spec.commandLine().getOut();
        List<Study> leftOut = all || list || !names.isEmpty()
                ? List.of()
                : studies.stream().filter(Studies::isLong).toList();
        List<Study> chosen = names.isEmpty()
                ? studies.stream().filter(study -> !leftOut.contains(study)).toList()
                : names.stream().map(this::find).distinct().toList();
        if (list) {
            text.print(TextReport.list(chosen));
            text.flush();
            return ExitCode.DONE;
        }
        Execution execution = options.execution(spec.commandLine());
        OptionalInt size = maxSize == null ? OptionalInt.empty() : OptionalInt.of(checked(chosen, maxSize, execution));
        ReportFolder folder = out == null ? null : ReportFolder.claim(out, namesOf(chosen));
        List<Result> results = new StudyPool(execution, size, this::showProgress).run(chosen, result -> {
            text.println(TextReport.of(result));
            text.flush();
        });
        text.print(TextReport.summary(results));
        if (!leftOut.isEmpty()) {
            text.println("Not run, because they are long: " + String.join(", ", namesOf(leftOut))
                    + ". Add --all to run them too.");
        }
        text.flush();
        if (folder != null) {
            text.println("Report: " + folder.write(results));
        }
        return results.stream().anyMatch(result -> result.verdict() == Verdict.MISS) ? ExitCode.FAILED : ExitCode.DONE;
    }

    private void showProgress(String line) {
        PrintWriter err = spec.commandLine().getErr();
        err.println(line);
        err.flush();
    }

    private Study find(String name) {
        return studies.stream()
                .filter(study -> Spelling.fold(study.name()).equals(Spelling.fold(name)))
                .findFirst()
                .orElseThrow(
                        () -> refusal("there is no case '" + name + "'. " + Spelling.suggest(name, namesOf(studies))));
    }

    private int checked(List<Study> chosen, int size, Execution execution) {
        if (size < SMALLEST_SIZE || size > LARGEST_SIZE) {
            throw refusal("--max-size must be from " + SMALLEST_SIZE + " to " + LARGEST_SIZE + ", not " + size);
        }
        double limit = USABLE_HEAP * (double) Runtime.getRuntime().maxMemory();
        int fits = Integer.highestOneBit(size);
        double need = (double) Studies.bytesNeeded(chosen, fits, execution);
        if (need <= limit) {
            return size;
        }
        while (fits > SMALLEST_SIZE && (double) Studies.bytesNeeded(chosen, fits, execution) > limit) {
            fits /= 2;
        }
        throw refusal("--max-size " + size + " needs " + Numbers.bytes(need) + " of memory, and the limit is "
                + Numbers.bytes(limit) + ". Use --max-size " + fits
                + ", or raise the limit with -Xmx in PIOLA_JAVA_OPTS.");
    }

    private ParameterException refusal(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private static List<String> namesOf(List<Study> studies) {
        return studies.stream().map(Study::name).toList();
    }
}
