package org.piola.harness.casefile;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.piola.formats.input.Place;
import org.piola.formats.input.Spelling;

/** One table of a case file. Its reader first says which keys it takes, so that none can be ignored. */
final class Section {
    private final String name;
    private final Node.Keys table;
    private final Place place;
    private final Findings findings;
    private final Set<String> misspelt = new HashSet<>();

    Section(String name, Node.Keys table, Place place, Findings findings) {
        this.name = name;
        this.table = table;
        this.place = place;
        this.findings = findings;
    }

    Place place() {
        return place;
    }

    /** Reports every key but the {@code known} ones. */
    Section takes(List<String> known) {
        for (Value value : values()) {
            String key = value.key();
            if (!known.contains(key)) {
                Spelling.nearest(key, known).ifPresent(misspelt::add);
                findings.error(
                        value.place(), "unknown key " + Value.quote(key) + " in " + name, Spelling.suggest(key, known));
            }
        }
        return this;
    }

    /** Every entry, in the order of the file. */
    List<Value> values() {
        return table.byName().keySet().stream()
                .flatMap(key -> optional(key).stream())
                .toList();
    }

    boolean has(String key) {
        return table.byName().containsKey(key);
    }

    Optional<Value> optional(String key) {
        return Optional.ofNullable(table.byName().get(key))
                .map(node -> new Value(key, node.content(), node.place(), findings));
    }

    /** The value of a key that must be there, such as {@code example}. */
    Optional<Value> required(String key, String example) {
        return optional(key).or(() -> lacks(List.of(key), "'" + key + "'", "Add it, as in " + example + "."));
    }

    /** Reports that something is missing, unless one of its keys has been reported as misspelt. */
    <T> Optional<T> lacks(List<String> keys, String what, String cure) {
        return keys.stream().anyMatch(misspelt::contains) ? Optional.empty() : reject("lacks " + what, cure);
    }

    <T> Optional<T> reject(String predicate, String cure) {
        return findings.error(place, name + " " + predicate, cure);
    }

    void warn(String predicate, String cure) {
        findings.warn(place, name + " " + predicate, cure);
    }

    /** A section that was left out. */
    Section empty(String header) {
        return new Section(header, new Node.Keys(), place, findings);
    }

    /** The {@code [key]} section, if there is one. */
    Optional<Section> section(String key) {
        return optional(key).flatMap(Value::section);
    }

    /** The {@code [[key]]} sections. */
    List<Section> sections(String key) {
        return optional(key).map(Value::sections).orElse(List.of());
    }
}
