package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.piola.formats.shape.Label;
import org.piola.formats.shape.Selection;

/**
 * The keys beside {@code image} that say which of its pixels are meant, and which way round.
 *
 * @param flips the axes along which it is mirrored
 */
record ImageKeys(Optional<Integer> color, List<Label> labels, Selection selection, Set<Integer> flips) {
    static final List<String> KEYS = List.of("color", "label", "channel", "frame", "flip");

    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    static Optional<ImageKeys> read(Section section, int dimensions) {
        if (section.has("color") && section.has("label")) {
            return section.optional("label").flatMap(label -> label.reject("cannot be used with 'color'", "Keep one."));
        }
        Optional<Integer> color = section.optional("color").flatMap(ImageKeys::color);
        Optional<List<Label>> labels =
                section.optional("label").flatMap(Value::notEmpty).flatMap(value -> value.list(ImageKeys::label));
        Optional<Integer> channel = section.optional("channel").flatMap(ImageKeys::ordinal);
        Optional<Integer> frame = section.optional("frame").flatMap(ImageKeys::ordinal);
        Optional<List<Integer>> flips = section.optional("flip").flatMap(value -> DomainReader.axes(value, dimensions));
        if (Stream.of(color, labels, channel, frame, flips)
                        .filter(Optional::isPresent)
                        .count()
                < KEYS.stream().filter(section::has).count()) {
            return Optional.empty();
        }
        return Optional.of(new ImageKeys(
                color,
                labels.orElse(List.of()),
                new Selection(
                        channel.map(OptionalInt::of).orElse(OptionalInt.empty()),
                        frame.map(OptionalInt::of).orElse(OptionalInt.empty())),
                Set.copyOf(flips.orElse(List.of()))));
    }

    private static Optional<Label> label(Value value) {
        if (value.content() instanceof String name) {
            return Optional.of(new Label.Named(name));
        }
        // A double does not hold every label of 64 bits.
        return value.content() instanceof Long exact
                ? Optional.of(new Label.Stored(exact))
                : value.number(
                                number -> number == (int) number,
                                "a whole number",
                                "Give a stored value, as in label = 1.")
                        .map(number -> new Label.Stored(number.longValue()));
    }

    private static Optional<Integer> ordinal(Value value) {
        return value.number(
                        number -> number >= 1 && number == (int) number,
                        "a whole number from 1",
                        "Count from 1, as ImageJ does.")
                .map(Double::intValue);
    }

    private static Optional<Integer> color(Value value) {
        return value.text()
                .flatMap(text -> COLOR.matcher(text).matches()
                        ? Optional.of(Integer.parseInt(text.substring(1), 16))
                        : value.reject(
                                "cannot be " + Value.quote(text), "Write it as \"#rrggbb\", such as \"#ff0000\"."));
    }
}
