package org.piola.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunOptions;
import org.piola.tools.report.RunReport;
import org.piola.tools.sweep.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description = "Run a case for every combination of the values that each --set lists.",
        footer = {"%nExample:", "  piola sweep seal.toml --set wall=1.5,2,2.5 --set squeeze=0.1,0.2"})
final class SweepCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path caseFile;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: CASE-sweep.")
    private @Nullable Path out;

    @Mixin
    private FolderOptions folder = new FolderOptions();

    @Option(names = "--max-runs", paramLabel = "N", description = "The most runs to allow. Default: 1000.")
    private int mostRuns = 1000;

    @ParentCommand
    private Piola piola;

    @Mixin
    private EditOptions editing = new EditOptions();

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() throws InputException, IOException {
        CommandLine command = spec.commandLine();
        RunOptions base =
                new RunOptions(caseFile, editing.edits(), out, options.execution(command), folder.earlier(command));
        Sweep.Outcome outcome =
                Sweep.run(new Sweep.Request(base, mostRuns), RunReport::new, Piola.log(command), piola.session.stop());
        command.getOut().println(outcome.line());
        return outcome.isUnfinished() ? ExitCode.FAILED : outcome.hasDiverged() ? ExitCode.DIVERGED : ExitCode.DONE;
    }
}
