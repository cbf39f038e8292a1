package org.piola.harness.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.formats.input.Spelling;

/** The words that a key may hold. Letter case, spaces, hyphens and underscores make no difference. */
final class Choices<T extends Enum<T>> {
    private final List<T> offered;
    private final Map<String, T> byWord = new HashMap<>();

    /**
     * Offers constants under their own names.
     *
     * @param aliases further words for them
     */
    Choices(List<T> offered, Map<String, T> aliases) {
        this.offered = offered;
        offered.forEach(choice -> byWord.put(Spelling.fold(choice.name()), choice));
        aliases.forEach((alias, choice) -> byWord.put(Spelling.fold(alias), choice));
    }

    static <T extends Enum<T>> Choices<T> of(Class<T> type) {
        return new Choices<>(Stream.of(type.getEnumConstants()).toList(), Map.of());
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Optional<T> read(Value value) {
        return readBeside(value);
    }

    /** Reads a key that may also hold other words, which the caller has looked for. */
    Optional<T> readBeside(Value value, String... others) {
        return value.text()
                .flatMap(text ->
                        Optional.ofNullable(byWord.get(Spelling.fold(text))).or(() -> refuse(value, text, others)));
    }

    static boolean isWord(Value value, String word) {
        return value.content() instanceof String text && Spelling.fold(text).equals(word);
    }

    /** Reads a word of a case in which the choices that lie along z may have no meaning. */
    static <T extends Enum<T>> Function<Value, Optional<T>> alongAxes(
            List<T> all, ToIntFunction<T> axis, int dimensions) {
        Choices<T> known = new Choices<>(all, Map.of());
        Choices<T> usable = new Choices<>(
                all.stream()
                        .filter(choice -> axis.applyAsInt(choice) < dimensions)
                        .toList(),
                Map.of());
        return value -> value.content() instanceof String text && known.knows(text) && !usable.knows(text)
                ? value.reject(
                        "cannot be " + Value.quote(text),
                        "Use one of: "
                                + usable.offered.stream().map(Choices::word).collect(Collectors.joining(", ")) + ". "
                                + Dimensions.reason(dimensions))
                : usable.read(value);
    }

    private boolean knows(String text) {
        return byWord.containsKey(Spelling.fold(text));
    }

    private Optional<T> refuse(Value value, String text, String... others) {
        return value.reject(
                "cannot be " + Value.quote(text),
                Spelling.suggest(
                        text,
                        Stream.concat(offered.stream().map(Choices::word), Stream.of(others))
                                .toList()));
    }
}
