package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.piola.harness.formula.Scope;
import org.piola.harness.input.Problem;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Reads the sections that make the model. */
final class BodyReader {
    private enum BoundaryType {
        FREE,
        CLAMPED,
        DISPLACEMENT,
        VELOCITY,
        TRACTION
    }

    private enum LoadType {
        ACCELERATION
    }

    private static final Choices<BoundaryType> BOUNDARY_TYPES = new Choices<>(
            List.of(BoundaryType.values()), Map.of("fixed", BoundaryType.CLAMPED), "roller", "absorbing", "pressure");
    private static final Choices<LoadType> LOAD_TYPES = new Choices<>(List.of(LoadType.values()), Map.of(), "point");
    private static final Choices<Side> SIDES =
            new Choices<>(List.of(Side.LEFT, Side.RIGHT, Side.BOTTOM, Side.TOP), Map.of());

    private final Scope scope;
    private final Map<String, Integer> nameLines = new HashMap<>();

    BodyReader(Scope scope) {
        this.scope = scope;
    }

    /** The body without its faulty boundaries, loads and probes; or nothing, if a part that it needs is faulty. */
    Optional<Body> read(Section root) {
        Optional<Located<Grid>> grid = root.required("domain", "[domain] with size = [1, 1] and spacing = 0.01")
                .flatMap(Value::section)
                .flatMap(DomainReader::read);
        List<Located<Material>> materials = materials(root);
        Optional<Section> initial =
                root.section("initial").map(section -> section.takes(List.of("displacement", "velocity")));
        Optional<Located<Field>> displacement = initialField(initial, "displacement");
        Optional<Located<Field>> velocity = initialField(initial, "velocity");
        List<Located<Boundary>> boundaries = new ArrayList<>();
        List<Body.NamedBoundary> named = new ArrayList<>();
        for (Section section : root.sections("boundary")) {
            Optional<String> name = section.optional("name").flatMap(this::columnName);
            boundary(section).ifPresent(boundary -> {
                name.ifPresent(text -> named.add(new Body.NamedBoundary(text, boundaries.size())));
                boundaries.add(new Located<>(name.isPresent() ? boundary.reportingForce() : boundary, section.line()));
            });
        }
        List<Located<Load>> loads = each(root.sections("load"), this::load);
        List<Located<Body.Probe>> probes = root.sections("probe").stream()
                .flatMap(section -> probe(section).stream())
                .toList();
        if (grid.isEmpty() || materials.isEmpty() || displacement.isEmpty() || velocity.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Body(
                grid.get(),
                materials,
                displacement.get(),
                velocity.get(),
                List.copyOf(boundaries),
                List.copyOf(named),
                loads,
                probes));
    }

    private static <T> List<Located<T>> each(List<Section> sections, Function<Section, Optional<T>> reader) {
        return sections.stream()
                .flatMap(section -> reader.apply(section).map(part -> new Located<>(part, section.line())).stream())
                .toList();
    }

    private static List<Located<Material>> materials(Section root) {
        List<Section> sections = root.required("material", "[[material]] with a law, a density and two moduli")
                .flatMap(Value::notEmpty)
                .map(Value::sections)
                .orElse(List.of());
        sections.stream()
                .skip(1)
                .forEach(section ->
                        section.reject("is repeated, which is not supported by this version of Piola", "Keep one."));
        return each(sections.stream().limit(1).toList(), MaterialReader::read);
    }

    private Optional<Located<Field>> initialField(Optional<Section> initial, String key) {
        Optional<Value> value = initial.flatMap(section -> section.optional(key));
        return value.isPresent()
                ? value.get().vectorField(scope).map(value.get()::locate)
                : Optional.of(new Located<>(Field.constant(0, 0), Problem.NO_LINE));
    }

    private Optional<Boundary> boundary(Section section) {
        section.takes(List.of("name", "side", "type", "value"), "where");
        Optional<List<Side>> sides = section.required("side", "side = \"left\"")
                .flatMap(Value::notEmpty)
                .flatMap(value -> value.list(SIDES::read));
        Optional<Boundary> condition = section.required("type", "type = \"clamped\"")
                .flatMap(BOUNDARY_TYPES::read)
                .flatMap(type -> condition(type, section));
        return sides.flatMap(where -> condition.map(boundary -> boundary.on(where.toArray(Side[]::new))));
    }

    private Optional<Boundary> condition(BoundaryType type, Section section) {
        return switch (type) {
            case FREE -> withoutValue(Boundary.free(), section);
            case CLAMPED -> withoutValue(Boundary.clamped(), section);
            case DISPLACEMENT -> value(section).map(Boundary::displacement);
            case VELOCITY -> value(section).map(Boundary::velocity);
            case TRACTION -> value(section).map(Boundary::traction);
        };
    }

    private static Optional<Boundary> withoutValue(Boundary boundary, Section section) {
        section.optional("value")
                .ifPresent(value -> value.reject(
                        "has no meaning on a " + Choices.word(boundary.type()) + " boundary",
                        "Remove it, or use the type displacement, velocity or traction."));
        return Optional.of(boundary);
    }

    private Optional<Load> load(Section section) {
        section.takes(List.of("type", "value"), "where", "at");
        Optional<LoadType> type =
                section.required("type", "type = \"acceleration\"").flatMap(LOAD_TYPES::read);
        Optional<Field> value = value(section);
        return type.flatMap(acceleration -> value.map(Load::acceleration));
    }

    private Optional<Field> value(Section section) {
        return section.required("value", "value = [0, \"0.1 * t\"]").flatMap(value -> value.vectorField(scope));
    }

    private Optional<Located<Body.Probe>> probe(Section section) {
        section.takes(List.of("name", "at"));
        Optional<String> name = section.required("name", "name = \"tip\"").flatMap(this::columnName);
        return section.required("at", "at = [0.5, 0.5]")
                .flatMap(at ->
                        at.vector().flatMap(position -> name.map(text -> at.locate(new Body.Probe(text, position)))));
    }

    private Optional<String> columnName(Value value) {
        return value.text().flatMap(name -> {
            if (name.isBlank()) {
                return value.reject("is blank", "Give a name for its columns.");
            }
            Integer earlier = nameLines.putIfAbsent(name, value.line());
            return earlier == null
                    ? Optional.of(name)
                    : value.reject(
                            "repeats " + Value.quote(name) + " of line " + earlier,
                            "Give each probe and boundary its own name.");
        });
    }
}
