package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.simulation.Scheme;

/** Reads {@code [time]}, and with it whether the case asks for a motion or for a static answer. */
final class TimeReader {
    private static final int MOST_STAGES = 100_000;

    private final Optional<Section> time;
    private final Optional<Value> damping;

    TimeReader(Section root) {
        // Their readers report a section that is none.
        Function<String, Optional<Section>> peek = key -> root.optional(key)
                .filter(value -> value.content() instanceof Node.Keys)
                .flatMap(Value::section);
        time = peek.apply("time");
        damping = peek.apply("scheme").flatMap(section -> section.optional("damping"));
    }

    /** Whether only states of rest are asked for, and Piola may choose the way there. */
    boolean isStatic() {
        return has("stages") || (has("until") && !hasOwnDamping());
    }

    private boolean has(String key) {
        return time.filter(section -> section.has(key)).isPresent();
    }

    private boolean hasOwnDamping() {
        return damping.filter(value -> !Choices.isWord(value, "auto")).isPresent();
    }

    Optional<Case.Timing> read(Section section, CompactOnly compactOnly) {
        section.takes(List.of("end", "until", "step", "stages"));
        section.optional("until").ifPresent(value -> {
            if (Choices.isWord(value, "rest")) {
                compactOnly.add(value, "test for rest");
            } else {
                value.mistyped("\"rest\"", "Write until = \"rest\", and give the latest time as 'end'.");
            }
        });
        Optional<Located<Double>> step = section.optional("step").flatMap(TimeReader::duration);
        Optional<Value> stages = section.optional("stages");
        if (stages.isEmpty()) {
            return end(section).map(end -> new Case.Timing(end, step, List.of()));
        }
        compactOnly.add(stages.get(), "stages");
        section.optional("step")
                .ifPresent(value ->
                        value.reject("has no meaning with 'stages', which choose their own steps", "Remove it."));
        if (hasOwnDamping()) {
            damping.ifPresent(value ->
                    value.reject("has no meaning with 'stages', which choose their own damping", "Remove it."));
        }
        return stages.get().content() instanceof Node.Items
                ? listed(stages.get(), section)
                : equal(stages.get(), section);
    }

    /** Returns a scheme with what this section asks for. A case with a step of its own keeps its true inertia, if it can. */
    Scheme applyTo(Scheme scheme, Case.Timing timing, boolean isIncompressible) {
        if (scheme.lattice() == Scheme.Lattice.PAPER) {
            return scheme;
        } else if (!timing.stages().isEmpty()) {
            return scheme.inStages(
                    timing.stages().stream().mapToDouble(Double::doubleValue).toArray());
        } else if (!has("until")) {
            return scheme;
        }
        Scheme damped = hasOwnDamping() ? scheme : scheme.withAutomaticDamping();
        return (isStatic() && (timing.step().isEmpty() || isIncompressible) ? damped.forStatics() : damped)
                .untilRest(timing.end().value());
    }

    private static Optional<Case.Timing> equal(Value stages, Section section) {
        Optional<Double> count = stages.content() instanceof Number
                ? stages.number(
                        number -> number >= 1 && number <= MOST_STAGES && number == Math.rint(number),
                        "a whole number from 1 to " + MOST_STAGES,
                        "Give how many, as in stages = 20, or their times, as in stages = [0.5, 1].")
                : stages.mistyped("a whole number or a list of times", "Write stages = 20, or stages = [0.5, 1].");
        return end(section)
                .flatMap(end -> count.map(all -> IntStream.rangeClosed(1, all.intValue())
                                .mapToObj(stage -> stage == all.intValue()
                                        ? end.value()
                                        : Double.valueOf(Numbers.rounded(end.value() * stage / all, 15)))
                                .toList())
                        .flatMap(times -> rising(stages, times))
                        .map(times -> new Case.Timing(end, Optional.empty(), times)));
    }

    /** The last time of a list is the run's end. */
    private static Optional<Case.Timing> listed(Value stages, Section section) {
        double latest = section.optional("end").flatMap(Value::positive).orElse(Double.POSITIVE_INFINITY);
        return stages.notEmpty()
                .flatMap(value -> value.list(Value::number))
                .flatMap(times -> rising(stages, times))
                .flatMap(times -> times.get(times.size() - 1) > latest
                        ? stages.reject(
                                "goes past 'end'", "Give a later 'end', or remove it: the last stage ends the run.")
                        : Optional.of(
                                new Case.Timing(stages.locate(times.get(times.size() - 1)), Optional.empty(), times)));
    }

    private static Optional<List<Double>> rising(Value stages, List<Double> times) {
        return times.get(0) >= 0
                        && times.get(times.size() - 1) >= Double.MIN_NORMAL
                        && IntStream.range(1, times.size()).allMatch(i -> times.get(i) > times.get(i - 1))
                ? Optional.of(times)
                : stages.reject(
                        "must give times that rise, from zero or later to a time after zero",
                        "Write them in order, as in stages = [0, 0.5, 1].");
    }

    private static Optional<Located<Double>> end(Section section) {
        return section.required("end", "end = 1.0").flatMap(TimeReader::duration);
    }

    private static Optional<Located<Double>> duration(Value value) {
        return value.positive().map(value::locate);
    }
}
