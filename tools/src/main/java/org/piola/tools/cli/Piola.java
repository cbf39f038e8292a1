package org.piola.tools.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.Law;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.InterruptedRunException;
import org.piola.harness.run.Log;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;
import org.piola.tools.bench.Benchmark;
import org.piola.tools.bench.ShearWave;
import org.piola.tools.fit.FirstColumn;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code piola} command. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "piola",
        description = "Simulate large, fast deformation of elastic solids.",
        footer = {
            "%nExamples:",
            "  piola check examples/cantilever.toml --out setup.svg",
            "  piola run examples/cantilever.toml --out results",
            "  piola run --help"
        },
        mixinStandardHelpOptions = true,
        versionProvider = Piola.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "2:bad input; nothing was written", "3:the solution diverged", "1:anything else"})
public final class Piola {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            ConvergeCommand.class,
            ModesCommand.class,
            SweepCommand.class,
            FitCommand.class,
            ValidateCommand.class,
            BenchCommand.class,
            Completion.class);

    final Session session;

    private Piola(Session session) {
        this.session = session;
    }

    public static void main(String[] arguments) {
        Main.run(arguments, System.getenv());
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static Log log(CommandLine command) {
        return new Log(command.getErr(), Boolean.getBoolean("piola.terminal"));
    }

    static CommandLine commandLine(Session session, String... arguments) {
        CommandLine piola = new CommandLine(new Piola(session));
        commandsFor(arguments).forEach(piola::addSubcommand);
        return piola.setExecutionStrategy(parsed ->
                        session.leads() || isShared(parsed) ? new CommandLine.RunLast().execute(parsed) : ExitCode.DONE)
                .setExpandAtFiles(false)
                .registerConverter(Law.class, Names.converter(Law.class, Law::shortNames))
                .registerConverter(ShearWave.Edges.class, Names.converter(ShearWave.Edges.class))
                .registerConverter(Scheme.Lattice.class, Names.converter(Scheme.Lattice.class))
                .registerConverter(FirstColumn.class, Names.converter(FirstColumn.class))
                .registerConverter(Filter.class, Names.converter(Filter.class))
                .registerConverter(ExecutionOptions.Kernel.class, Names.converter(ExecutionOptions.Kernel.class))
                .setParameterExceptionHandler((mistake, unused) -> refuse(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    /** Reflecting on every command takes a noticeable share of a short run. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("run") ? List.of(RunCommand.class) : COMMANDS;
    }

    /** The other commands run on the leader alone. */
    private static boolean isShared(CommandLine.ParseResult parsed) {
        return parsed.hasSubcommand()
                && Set.of("run", "check", "bench")
                        .contains(parsed.subcommand().commandSpec().name());
    }

    private static int refuse(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
        } else {
            String name = command.getCommandSpec().qualifiedName();
            err.println(name + ": " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See '" + name + " --help'.");
        }
        return ExitCode.BAD_INPUT;
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(failure.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof DivergedException) {
            err.println(failure.getMessage());
            return ExitCode.DIVERGED;
        }
        if (failure instanceof DivergenceException) {
            err.println("piola: the solution diverged: " + failure.getMessage());
            return ExitCode.DIVERGED;
        }
        if (failure instanceof InterruptedRunException) {
            err.println(failure.getMessage());
        } else if (failure instanceof Benchmark.WrongResultException) {
            err.println("piola: " + failure.getMessage());
        } else if (failure instanceof IOException unwritten) {
            err.println("piola: " + FileErrors.describe(unwritten) + ". Check the free space and the permissions.");
        } else {
            reportBug(failure, err);
        }
        return ExitCode.FAILED;
    }

    static void reportBug(Throwable bug, PrintWriter err) {
        err.println("piola: this is a bug in Piola. Please report it with the lines below.");
        bug.printStackTrace(err);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "piola "
                        + Objects.requireNonNullElse(
                                Piola.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    /** The build runs this to make the archive's completion script. */
    @Command(name = "completion", hidden = true)
    static final class Completion implements Runnable {
        @Spec
        private CommandSpec spec;

        @Override
        public void run() {
            spec.commandLine()
                    .getOut()
                    .println(AutoComplete.bash("piola", spec.root().commandLine()));
        }
    }
}
