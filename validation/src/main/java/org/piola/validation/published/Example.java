package org.piola.validation.published;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.input.InputException;
import org.piola.harness.run.StartedCase;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.study.Effort;

/** The text of a case file from the examples, which the build packs beside this class. */
record Example(String name, String text) {
    static Example named(String name) {
        try (InputStream in = Objects.requireNonNull(Example.class.getResourceAsStream(name + ".toml"), name)) {
            return new Example(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the case as a user would edit it, with another value for a key that it has exactly once. */
    Example with(String key, String value) {
        Pattern line = Pattern.compile("^" + Pattern.quote(key) + " = .*$", Pattern.MULTILINE);
        if (line.matcher(text).results().count() != 1) {
            throw new IllegalArgumentException(name + ".toml must set " + key + " exactly once");
        }
        return new Example(name, line.matcher(text).replaceFirst(Matcher.quoteReplacement(key + " = " + value)));
    }

    Example with(String key, double value) {
        return with(key, Double.toString(value));
    }

    String note() {
        return "The case file is examples/" + name + ".toml.";
    }

    /** Runs to the end, and returns the history of one component of the displacement at each probe. */
    List<Trace> traces(Axis axis, Effort effort) {
        Case definition = read();
        try (StartedCase started = start(definition, effort)) {
            List<Sample> samples = Trace.sampleToEnd(started);
            return IntStream.range(0, definition.probeNames().size())
                    .mapToObj(probe -> Trace.of(samples, probe, axis))
                    .toList();
        }
    }

    /** Runs to the end, and returns every solid node. */
    List<Node> finalNodes(Effort effort) {
        try (StartedCase started = start(read(), effort)) {
            started.simulation().advance(started.timeline().steps());
            return Node.allOf(started.simulation());
        }
    }

    private static StartedCase start(Case definition, Effort effort) {
        try {
            return StartedCase.of(definition, effort.execution());
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Goes through a file, so that the case is read just as a user's would be. */
    private Case read() {
        try {
            Path file = Files.createTempFile(name + "-", ".toml");
            try {
                return CaseReader.read(Files.writeString(file, text));
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InputException e) {
            throw new IllegalStateException("cannot read the example " + name + ": " + e.getMessage(), e);
        }
    }
}
