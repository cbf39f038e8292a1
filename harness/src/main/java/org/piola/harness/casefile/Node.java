package org.piola.harness.casefile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Place;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A part of a TOML document, with where it was given. The parser's own tree cannot be edited.
 *
 * @param content {@link Keys}, {@link Items}, or a single value as the parser gives it
 */
record Node(Object content, Place place) {
    /** A table, in the order of the file. */
    record Keys(Map<String, Node> byName) {
        Keys() {
            this(Map.of());
        }

        Keys with(String key, Optional<Node> node) {
            Map<String, Node> changed = new LinkedHashMap<>(byName);
            node.ifPresentOrElse(given -> changed.put(key, given), () -> changed.remove(key));
            return new Keys(changed);
        }
    }

    /** A list, of values or of tables. */
    record Items(List<Node> nodes) {}

    static Node of(Object parsed, Place place, Function<TomlPosition, Place> places) {
        if (parsed instanceof TomlArray array) {
            List<Node> nodes = IntStream.range(0, array.size())
                    .mapToObj(i -> of(array.get(i), places.apply(array.inputPositionOf(i)), places))
                    .toList();
            return new Node(new Items(nodes), place);
        }
        if (parsed instanceof TomlTable table) {
            Function<String, TomlPosition> position =
                    key -> Objects.requireNonNull(table.inputPositionOf(List.of(key)));
            Map<String, Node> byName = new LinkedHashMap<>();
            table.keySet().stream()
                    .sorted(Comparator.comparing(
                            position,
                            Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column)))
                    .forEach(key -> byName.put(
                            key,
                            of(
                                    Objects.requireNonNull(table.get(List.of(key))),
                                    places.apply(position.apply(key)),
                                    places)));
            return new Node(new Keys(byName), place);
        }
        return new Node(parsed, place);
    }

    /** Its keys, of which it has none unless it is a table. */
    Map<String, Node> keys() {
        return content instanceof Keys keys ? keys.byName() : Map.of();
    }

    Optional<Node> get(String key) {
        return Optional.ofNullable(keys().get(key));
    }

    /** Every text in it, at any depth. */
    Stream<String> texts() {
        if (content instanceof String text) {
            return Stream.of(text);
        }
        return (content instanceof Items items ? items.nodes() : keys().values())
                .stream().flatMap(Node::texts);
    }
}
