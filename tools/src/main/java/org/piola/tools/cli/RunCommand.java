package org.piola.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.harness.run.CaseRunner;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.InterruptedRunException;
import org.piola.harness.run.RunOptions;
import org.piola.tools.report.RunReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Simulate a case file and write its results.",
        footer = {"%nExample:", "  piola run examples/cantilever.toml --out results"})
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path caseFile;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: CASE-out.")
    private @Nullable Path out;

    @Mixin
    private FolderOptions folder = new FolderOptions();

    @ParentCommand
    private Piola piola;

    @Mixin
    private EditOptions editing = new EditOptions();

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() throws InputException, DivergedException, InterruptedRunException, IOException {
        CommandLine command = spec.commandLine();
        RunOptions.Earlier earlier = folder.earlier(command);
        RunOptions run = new RunOptions(
                caseFile,
                editing.edits(),
                out,
                piola.session.share(options.execution(command), command.getErr()),
                earlier);
        if (piola.session.leads()) {
            command.getOut().println(CaseRunner.run(run, RunReport::new, Piola.log(command), piola.session.stop()));
        } else {
            CaseRunner.follow(caseFile, run.edits(), run.execution(), piola.session.stop());
        }
        return ExitCode.DONE;
    }
}
