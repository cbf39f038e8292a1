package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import org.piola.formats.formula.Scope;

/** The section {@code [contact]}: whether the body keeps out of itself, and with what friction. */
public record ContactKeys(boolean isOn, double friction) {
    private static final ContactKeys DEFAULT = new ContactKeys(true, 0);

    static ContactKeys read(Section root, Scope scope, CompactOnly compactOnly) {
        return root.section("contact")
                .map(section -> read(section.takes(List.of("self", "friction")), compactOnly, scope))
                .orElse(DEFAULT);
    }

    private static ContactKeys read(Section section, CompactOnly compactOnly, Scope scope) {
        boolean isOn = section.optional("self")
                .flatMap(value -> value.content() instanceof Boolean given
                        ? Optional.of(given)
                        : value.<Boolean>mistyped("true or false", "Write self = true, with no quotes."))
                .orElse(true);
        Optional<Value> friction = section.optional("friction");
        if (isOn) {
            section.optional("self")
                    .or(() -> friction)
                    .ifPresent(value -> compactOnly.add(value, "contact of the body with itself"));
        } else {
            friction.ifPresent(value -> value.warn("has no effect with self = false", "Remove one of them."));
        }
        return new ContactKeys(
                isOn,
                friction.flatMap(value -> ObstacleReader.friction(value, scope)).orElse(0.0));
    }
}
