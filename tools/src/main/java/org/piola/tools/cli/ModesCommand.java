package org.piola.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.ModesRun;
import org.piola.harness.run.RunOptions;
import org.piola.tools.report.ModesReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "modes",
        description = "Find a case's lowest natural frequencies, and their shapes.",
        footer = {"%nExample:", "  piola modes examples/cantilever.toml --count 4"})
final class ModesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path caseFile;

    @Option(names = "--count", paramLabel = "N", description = "How many modes. Default: 6.")
    private int count = 6;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: CASE-modes.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace earlier results in that folder.")
    private boolean overwrite;

    @Mixin
    private ModeOptions state = new ModeOptions();

    @Mixin
    private EditOptions editing = new EditOptions();

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() throws InputException, DivergedException, IOException {
        CommandLine command = spec.commandLine();
        RunOptions run = new RunOptions(
                caseFile,
                editing.edits(),
                out,
                options.execution(command),
                overwrite ? RunOptions.Earlier.OVERWRITE : RunOptions.Earlier.REFUSE);
        ModesRun.run(run, state.request(command, "--count", count), ModesReport::write, Piola.log(command))
                .forEach(command.getOut()::println);
        return ExitCode.DONE;
    }
}
