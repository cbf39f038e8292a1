package org.piola.validation.published;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
import org.piola.harness.output.Timeline;
import org.piola.harness.run.RunPlan;
import org.piola.harness.run.SampledRun;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Effort;

/** A case file from the examples, which the build packs beside this class, and edits such as {@code --set} makes. */
record Example(String name, List<Edit> edits) {
    private static final int LEAST_SAMPLES = 2000;

    static Example named(String name) {
        return new Example(name, List.of());
    }

    /** Returns the text of a file that is packed beside this class. */
    static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(Example.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Example with(String path, String value) {
        return edited(Stream.of(Edit.set(path, value)));
    }

    Example with(String path, double value) {
        return edited(Stream.of(Edit.set(path, value)));
    }

    Example without(String path) {
        return edited(Stream.of(Edit.remove(path)));
    }

    Example withEdges(Scheme.Edges edges) {
        return with("domain.edges", word(edges));
    }

    static String word(Scheme.Edges edges) {
        return edges.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the case with more probes, which come after its own. */
    Example withProbes(List<Vector> places) {
        return edited(IntStream.range(0, places.size())
                .mapToObj(i -> Edit.append(
                        "probe",
                        "{name = 'p" + i + "', at = [" + places.get(i).x() + ", "
                                + places.get(i).y() + "]}")));
    }

    private Example edited(Stream<Edit> more) {
        return new Example(name, Stream.concat(edits.stream(), more).toList());
    }

    String note() {
        return "The case file is examples/" + name + ".toml.";
    }

    /** Runs to the end, and returns the history of one component of the displacement at each probe. */
    List<Trace> traces(Axis axis, Effort effort) {
        return run(effort, (plan, simulation) -> traces(plan, simulation, plan.ending(plan.newCourse()), axis));
    }

    /** The same until the body is at rest, whatever damping and end the file has. */
    List<Trace> tracesToRest(Axis axis, Effort effort) {
        RunPlan plan = plan(effort);
        return Rest.follow(plan.setup(), plan.scheme(), (simulation, steps) -> {
            double first = plan.timeline().timeStep();
            Course course = new Course(Timeline.dividing((double) steps * first, first));
            return traces(plan, simulation, new Ending(course, true), axis);
        });
    }

    /** Returns every solid node of the body at rest. */
    List<Node> settledNodes(Effort effort) {
        return atRest(effort, Node::allOf);
    }

    /** Returns the probes and forces of the body at rest. */
    Sample settledSample(Effort effort) {
        return atRest(effort, Simulation::sample);
    }

    /** Settles the body, whatever damping and end the file has, and takes a reading. */
    <T> T atRest(Effort effort, Function<Simulation, T> reading) {
        RunPlan plan = plan(effort);
        return Rest.read(plan.setup(), plan.scheme(), reading);
    }

    /** Runs to the end, and returns every solid node. */
    List<Node> finalNodes(Effort effort) {
        return run(effort, (plan, simulation) -> {
            SampledRun.toEnd(simulation, plan.ending(plan.newCourse()), Long.MAX_VALUE, sample -> {});
            return Node.allOf(simulation);
        });
    }

    private static List<Trace> traces(RunPlan plan, Simulation simulation, Ending ending, Axis axis) {
        List<Sample> samples = new ArrayList<>();
        SampledRun.toEnd(simulation, ending, Math.max(1, plan.timeline().steps() / LEAST_SAMPLES), samples::add);
        return IntStream.range(0, plan.definition().probeNames().size())
                .mapToObj(probe -> Trace.of(samples, probe, axis))
                .toList();
    }

    private <T> T run(Effort effort, BiFunction<RunPlan, Simulation, T> fromTimeZero) {
        RunPlan plan = plan(effort);
        try (Simulation simulation = plan.start()) {
            return fromTimeZero.apply(plan, simulation);
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private RunPlan plan(Effort effort) {
        try {
            return RunPlan.of(read(), effort.execution());
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Goes through a file, so that the case is read just as a user's would be. */
    private Case read() {
        try {
            Path file = Files.createTempFile(name + "-", ".toml");
            try {
                return CaseReader.read(Files.writeString(file, resource(name + ".toml")), edits);
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InputException e) {
            throw new IllegalStateException("cannot read the example " + name + ": " + e.getMessage(), e);
        }
    }
}
