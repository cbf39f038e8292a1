package org.piola.tools.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Choices as users write them: {@code neo-hookean} for {@code NEO_HOOKEAN}. */
final class Names {
    private Names() {}

    static String of(Enum<?> choice) {
        return normalise(choice.name());
    }

    static <E extends Enum<E>> ITypeConverter<E> converter(Class<E> type) {
        return converter(type, choice -> List.of());
    }

    static <E extends Enum<E>> ITypeConverter<E> converter(Class<E> type, Function<E, List<String>> shortNames) {
        E[] choices = type.getEnumConstants();
        return text -> Arrays.stream(choices)
                .filter(choice -> of(choice).equals(normalise(text))
                        || shortNames.apply(choice).contains(normalise(text)))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                        + Arrays.stream(choices).map(Names::of).collect(Collectors.joining(", "))));
    }

    private static String normalise(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }
}
