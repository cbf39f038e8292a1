package org.piola.harness.casefile;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.piola.formats.input.Spelling;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a case file. Its reader first says which keys it takes, so that none can be ignored. */
final class Section {
    private final String name;
    private final TomlTable table;
    private final int line;
    private final Findings findings;
    private final Set<String> misspelt = new HashSet<>();

    Section(String name, TomlTable table, int line, Findings findings) {
        this.name = name;
        this.table = table;
        this.line = line;
        this.findings = findings;
    }

    int line() {
        return line;
    }

    /** Reports every key but the {@code known} ones. */
    Section takes(List<String> known) {
        for (Value value : values()) {
            String key = value.key();
            if (!known.contains(key)) {
                Spelling.nearest(key, known).ifPresent(misspelt::add);
                findings.error(
                        value.line(), "unknown key " + Value.quote(key) + " in " + name, Spelling.suggest(key, known));
            }
        }
        return this;
    }

    /** Every entry, in the order of the file. */
    List<Value> values() {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt((String key) -> position(key).line())
                        .thenComparingInt(key -> position(key).column()))
                .flatMap(key -> optional(key).stream())
                .toList();
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    Optional<Value> optional(String key) {
        return Optional.ofNullable(table.get(List.of(key)))
                .map(content -> new Value(key, content, position(key).line(), findings));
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
        return findings.error(line, name + " " + predicate, cure);
    }

    void warn(String predicate, String cure) {
        findings.warn(line, name + " " + predicate, cure);
    }

    /** The {@code [key]} section, if there is one. */
    Optional<Section> section(String key) {
        return optional(key).flatMap(Value::section);
    }

    /** The {@code [[key]]} sections. */
    List<Section> sections(String key) {
        return optional(key).map(Value::sections).orElse(List.of());
    }

    private TomlPosition position(String key) {
        return Objects.requireNonNull(table.inputPositionOf(List.of(key)));
    }
}
