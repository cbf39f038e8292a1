package org.piola.tools.cli;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Law;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Ranks;
import org.piola.kernel.simulation.Scheme;
import org.piola.tools.bench.Benchmark;
import org.piola.tools.bench.ShearWave;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Measure the solver's speed, in million node updates per second, on an exact shear wave.",
        footer = {"%nExamples:", "  piola bench --size 2048 --threads 1 --json", "  piola bench --dimensions 3"})
final class BenchCommand implements Callable<Integer> {
    private static final int JSON_VERSION = 1;
    private static final int LARGEST_SIZE = 1 << 17;
    private static final double LONGEST_WARM_UP = 3600;

    @Spec
    private CommandSpec spec;

    @Option(names = "--dimensions", paramLabel = "D", description = "2 (the default) or 3.")
    private int dimensions = 2;

    @Option(names = "--size", paramLabel = "N", description = "Cells along each side. Default: 2048, or 192 in 3D.")
    private @Nullable Integer givenSize;

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private Law law = Law.NEO_HOOKEAN;

    @Option(names = "--edges", paramLabel = "KIND", description = "periodic (the default) or traction.")
    private ShearWave.Edges edges = ShearWave.Edges.PERIODIC;

    @Option(
            names = "--lattice",
            paramLabel = "KIND",
            description = "paper (the default) or compact. 3D has only compact.")
    private Scheme.@Nullable Lattice lattice;

    @Option(
            names = "--filter",
            paramLabel = "KIND",
            description = "The older words for --lattice: none is paper, and light and strong are compact.")
    private @Nullable Filter filter;

    @Option(
            names = "--precision",
            paramLabel = "KIND",
            converter = PrecisionConverter.class,
            description = "double (the default) or single.")
    private Scheme.Precision precision = Scheme.Precision.DOUBLE;

    @Option(names = "--steps", paramLabel = "N", description = "Steps to time. Default: about 2 seconds' worth.")
    private @Nullable Long steps;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Time given to the JIT first. Default: 2.")
    private double warmUp = 2;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--show-loops",
            description = "Also print the generated loops of a step, with their loads, stores and operations.")
    private boolean showLoops;

    @ParentCommand
    private Piola piola;

    @Mixin
    private ExecutionOptions options = new ExecutionOptions();

    @Override
    public Integer call() {
        require(dimensions == 2 || dimensions == 3, "--dimensions must be 2 or 3, not " + dimensions);
        int size = size();
        require(size >= 1 && size <= LARGEST_SIZE, "--size must be from 1 to " + LARGEST_SIZE + ", not " + size);
        require(steps == null || steps >= 1, "--steps must be at least 1, not " + steps);
        require(warmUp >= 0 && warmUp <= LONGEST_WARM_UP, "--warm-up must be from 0 to 3600 seconds, not " + warmUp);
        require(size >= ranks(), "--size must be at least the number of ranks, " + ranks());
        Scheme scheme = scheme();
        require(
                dimensions == 2 || scheme.lattice() != Scheme.Lattice.PAPER,
                "the paper's lattice is 2D only; with --dimensions 3, remove "
                        + (lattice == null ? "--filter none" : "--lattice paper"));
        Execution execution = piola.session.share(
                options.execution(spec.commandLine()), spec.commandLine().getErr());
        Benchmark benchmark =
                new Benchmark(new ShearWave(dimensions, size, law, edges, scheme.lattice(), precision), execution);
        requireMemory(benchmark.bytesNeeded());
        if (!piola.session.leads()) {
            benchmark.follow();
            return ExitCode.DONE;
        }
        Benchmark.Timing timing = benchmark.run(
                Duration.ofMillis(Math.round(1000 * warmUp)),
                steps == null ? OptionalLong.empty() : OptionalLong.of(steps));
        spec.commandLine().getOut().println(json ? asJson(timing, scheme) : asText(timing, scheme));
        if (showLoops && !json) {
            spec.commandLine().getOut().println();
            timing.loops().lines().forEach(spec.commandLine().getOut()::println);
        }
        return ExitCode.DONE;
    }

    private int size() {
        return Objects.requireNonNullElse(givenSize, dimensions == 2 ? 2048 : 192);
    }

    private Scheme scheme() {
        if (filter == null) {
            Scheme.Lattice usual = dimensions == 2 ? Scheme.Lattice.PAPER : Scheme.Lattice.COMPACT;
            return Scheme.defaults().withLattice(lattice == null ? usual : lattice);
        }
        Scheme meant = Scheme.defaults().withFilter(filter);
        require(
                lattice == null || lattice == meant.lattice(),
                "--filter " + Names.of(filter) + " means --lattice " + Names.of(meant.lattice())
                        + ", which contradicts the lattice given; remove --filter");
        return meant;
    }

    private int ranks() {
        return piola.session.ranks().map(Ranks::count).orElse(1);
    }

    private void requireMemory(long needed) {
        long limit = Runtime.getRuntime().maxMemory();
        require(
                needed <= limit,
                String.format(
                        Locale.ROOT,
                        "--size %d needs %.2f GB, and the heap is limited to %.2f GB; try a size of %d or less",
                        size(),
                        1e-9 * needed,
                        1e-9 * limit,
                        (int) (0.95 * size() * Math.pow((double) limit / needed, 1.0 / dimensions))));
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }

    private String asJson(Benchmark.Timing timing, Scheme scheme) {
        Execution used = timing.execution();
        JsonObject result = new JsonObject();
        result.addProperty("version", JSON_VERSION);
        result.addProperty("mlups", timing.mlups());
        result.addProperty("kernel", Names.of(ExecutionOptions.Kernel.of(used)));
        result.addProperty("lanes", used.lanes().orElseThrow());
        result.addProperty("threads", used.threads().orElseThrow());
        result.addProperty("ranks", ranks());
        result.addProperty("depth", used.depth().orElseThrow());
        result.addProperty("tile_width", used.tileWidth().orElseThrow());
        result.addProperty("dimensions", dimensions);
        result.addProperty("size", size());
        result.addProperty("law", Names.of(law));
        result.addProperty("edges", Names.of(edges));
        result.addProperty("lattice", Names.of(scheme.lattice()));
        result.addProperty("filter", Names.of(scheme.filter()));
        result.addProperty("precision", Names.of(precision));
        result.addProperty("steps", timing.steps());
        result.addProperty("seconds", timing.seconds());
        result.addProperty("error", timing.error());
        result.addProperty("java", Runtime.version().toString());
        if (showLoops) {
            result.addProperty("loops", timing.loops());
        }
        return result.toString();
    }

    private String asText(Benchmark.Timing timing, Scheme scheme) {
        Execution used = timing.execution();
        return String.format(
                Locale.ROOT,
                "%.1f million node updates per second%n"
                        + "  case    %s, %s, %s edges, %s lattice, %s precision%n"
                        + "  kernel  %s, lanes %d, ranks %d, threads %d, depth %d, tile width %d%n"
                        + "  timed   %d steps in %.2f s",
                timing.mlups(),
                String.join(" x ", Collections.nCopies(dimensions, Integer.toString(size()))),
                Names.of(law),
                Names.of(edges),
                Names.of(scheme.lattice()),
                Names.of(precision),
                Names.of(ExecutionOptions.Kernel.of(used)),
                used.lanes().orElseThrow(),
                ranks(),
                used.threads().orElseThrow(),
                used.depth().orElseThrow(),
                used.tileWidth().orElseThrow(),
                timing.steps(),
                timing.seconds());
    }

    static final class PrecisionConverter implements ITypeConverter<Scheme.Precision> {
        @Override
        public Scheme.Precision convert(String text) throws Exception {
            return Names.converter(Scheme.Precision.class).convert(text);
        }
    }
}
