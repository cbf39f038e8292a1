package org.piola.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.harness.run.CaseRunner;
import org.piola.harness.run.StopSignal;
import org.piola.kernel.simulation.Execution;
import org.piola.tools.check.CaseChecker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check a case file, and say what running it would take.",
        footer = {"%nExample:", "  piola check examples/perforated-sheet.toml --out sheet.svg"})
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path caseFile;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "Draw the materials, boundaries, loads, probes and stress-strain curves in this .svg file, or as setup.svg in this folder.")
    private @Nullable Path out;

    @ParentCommand
    private Piola piola;

    @Mixin
    private EditOptions editing = new EditOptions();

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() throws InputException, IOException {
        CommandLine command = spec.commandLine();
        Execution each = options.execution(command);
        Execution shared = piola.session.share(each, command.getErr());
        if (piola.session.leads()) {
            CaseChecker.check(caseFile, editing.edits(), out, shared, each, Piola.log(command))
                    .forEach(command.getOut()::println);
        } else {
            CaseRunner.follow(caseFile, editing.edits(), shared, StopSignal.NEVER);
        }
        return ExitCode.DONE;
    }
}
