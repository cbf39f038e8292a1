package org.piola.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.harness.run.DivergedException;
import org.piola.tools.converge.ConvergenceStudy;
import org.piola.tools.converge.FrequencyStudy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "converge",
        description = "Refine a case, and report the order and error of its probes and forces.",
        footer = {"%nExample:", "  piola converge examples/cantilever.toml --levels 3"})
final class ConvergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CASE.toml", description = "The case file. Its grid is the coarsest level.")
    private Path caseFile;

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "Grids to run, each twice as fine. Default and least: 3.")
    private int levels = ConvergenceStudy.LEAST_LEVELS;

    @Option(
            names = "--modes",
            paramLabel = "N",
            description = "Compare so many natural frequencies, in place of the probes and forces.")
    private @Nullable Integer modes;

    @Mixin
    private ModeOptions state = new ModeOptions();

    @Mixin
    private EditOptions editing = new EditOptions();

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() throws InputException, DivergedException {
        CommandLine command = spec.commandLine();
        if (levels < ConvergenceStudy.LEAST_LEVELS) {
            throw new ParameterException(
                    command,
                    "Invalid value for option '--levels': an order needs at least " + ConvergenceStudy.LEAST_LEVELS
                            + " levels, not " + levels);
        }
        if (modes == null && state.isGiven()) {
            throw new ParameterException(command, "--loaded and --unloaded need --modes");
        }
        List<String> report = modes == null
                ? ConvergenceStudy.run(caseFile, editing.edits(), levels, options.execution(command), command.getErr())
                : FrequencyStudy.run(
                        caseFile,
                        editing.edits(),
                        levels,
                        state.request(command, "--modes", modes),
                        options.execution(command),
                        command.getErr());
        report.forEach(command.getOut()::println);
        return ExitCode.DONE;
    }
}
