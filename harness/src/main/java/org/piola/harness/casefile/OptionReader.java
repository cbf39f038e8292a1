package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.piola.formats.input.Numbers;
import org.piola.kernel.material.Material;

/** Reads what any law may have beside it: fibres, relaxation and viscosity. */
final class OptionReader {
    static final List<String> KEYS = List.of("fibres", "prony", "viscosity");

    private static final String TERMS = "Write each term as [share, time], as in prony = [[0.8, 1.5e-4]].";

    private record Relaxation(double share, double time) {}

    private final Section section;
    private final PropertyReader properties;
    private final CompactOnly compactOnly;

    OptionReader(Section section, PropertyReader properties, CompactOnly compactOnly) {
        this.section = section;
        this.properties = properties;
        this.compactOnly = compactOnly;
    }

    /** What the options make of a material; or nothing, if one is faulty. */
    Optional<UnaryOperator<Material>> read() {
        List<Optional<List<UnaryOperator<Material>>>> options = List.of(
                option("fibres", "fibres", value -> value.list(new FibreReader(properties)::family)),
                option("prony", "relaxation", this::prony),
                option("viscosity", "viscosity", this::viscosity));
        if (options.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(plain -> {
            Material material = plain;
            for (UnaryOperator<Material> change : options.stream()
                    .flatMap(Optional::stream)
                    .flatMap(List::stream)
                    .toList()) {
                material = change.apply(material);
            }
            return material;
        });
    }

    private Optional<List<UnaryOperator<Material>>> option(
            String key, String name, Function<Value, Optional<List<UnaryOperator<Material>>>> reader) {
        Optional<Value> value = section.optional(key);
        Optional<List<UnaryOperator<Material>>> changes = value.map(reader).orElse(Optional.of(List.of()));
        if (changes.isPresent() && !changes.get().isEmpty()) {
            compactOnly.add(value.orElseThrow(), name);
        }
        return changes;
    }

    private Optional<List<UnaryOperator<Material>>> prony(Value value) {
        if (!value.isListOfLists()) {
            return value.mistyped("a list of pairs", TERMS);
        }
        return value.list(this::relaxation).flatMap(terms -> {
            double total = terms.stream().mapToDouble(Relaxation::share).sum();
            if (total >= 1) {
                return value.reject(
                        "has shares that add up to " + Numbers.brief(total) + ", which leaves no lasting stiffness",
                        "Keep the sum below 1: each is a share of the instantaneous shear modulus.");
            }
            return Optional.of(terms.stream()
                    .<UnaryOperator<Material>>map(
                            term -> material -> material.withRelaxation(term.share(), term.time()))
                    .toList());
        });
    }

    private Optional<Relaxation> relaxation(Value term) {
        if (term.elements().size() != 2) {
            return term.reject("has a term that is not a pair", TERMS);
        }
        return term.list(part -> properties.uniform(part).flatMap(Value::number))
                .map(pair -> new Relaxation(pair.get(0), pair.get(1)))
                .flatMap(read -> {
                    if (!(read.share() > 0 && read.share() < 1)) {
                        return term.reject(
                                "has a share of " + Numbers.brief(read.share()) + ", which must be above 0 and below 1",
                                "Divide the term's modulus by the instantaneous shear modulus. " + TERMS);
                    }
                    return read.time() > 0
                            ? Optional.of(read)
                            : term.reject(
                                    "has a time of " + Numbers.brief(read.time()) + ", which must be positive", TERMS);
                });
    }

    private Optional<List<UnaryOperator<Material>>> viscosity(Value given) {
        return properties
                .uniform(given)
                .flatMap(value -> value.number(eta -> eta >= 0, "zero or more", "Give a stress times a time."))
                .map(eta -> eta == 0 ? List.of() : List.of(material -> material.withViscosity(eta)));
    }
}
