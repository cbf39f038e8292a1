package org.piola.tools.cli;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.simulation.Execution;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that lay the work out on the machine. None of them changes a bit of the results. */
final class ExecutionOptions {
    enum Kernel {
        VECTOR,
        SCALAR;

        static Kernel of(Execution used) {
            return used.lanes().orElseThrow() == 1 ? SCALAR : VECTOR;
        }
    }

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: every core that helps.")
    private @Nullable Integer threads;

    @Option(
            names = "--kernel",
            paramLabel = "KIND",
            description = "vector or scalar. Default: vector, where the JVM offers it.")
    private @Nullable Kernel kernel;

    @Option(names = "--depth", paramLabel = "N", description = "Steps per pass over memory. Default: automatic.")
    private @Nullable Integer depth;

    @Option(
            names = "--tile-width",
            paramLabel = "N",
            description = "Columns swept together, or rows in 3D. Default: automatic.")
    private @Nullable Integer tileWidth;

    Execution execution(CommandLine command) {
        if (kernel == Kernel.VECTOR && !VectorModule.isLoaded()) {
            throw new ParameterException(
                    command, "--kernel vector needs a JVM started with --add-modules jdk.incubator.vector");
        }
        Execution execution = kernel == Kernel.SCALAR ? Execution.automatic().withLanes(1) : Execution.automatic();
        if (threads != null) {
            execution = set(command, "--threads", threads, execution::withThreads);
        }
        if (depth != null) {
            execution = set(command, "--depth", depth, execution::withDepth);
        }
        if (tileWidth != null) {
            execution = set(command, "--tile-width", tileWidth, execution::withTileWidth);
        }
        return execution;
    }

    private static Execution set(CommandLine command, String option, int value, IntFunction<Execution> setting) {
        try {
            return setting.apply(value);
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(
                    command, "Invalid value for option '" + option + "': " + refusal.getMessage(), refusal);
        }
    }
}
