package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.piola.formats.formula.FormulaField;
import org.piola.formats.formula.Scope;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Reads a {@code [[load]]}. */
record LoadReader(Scope scope) {
    private enum Type {
        ACCELERATION,
        POINT,
        MOMENT
    }

    private static final Choices<Type> TYPES = Choices.of(Type.class);

    Optional<Load> read(Section section) {
        section.takes(List.of("type", "value", "where", "at"));
        Optional<Type> type =
                section.required("type", "type = \"acceleration\"").flatMap(TYPES::read);
        if (type.isEmpty()) {
            // The type says how many parts the value has, but its formulas can be checked without it.
            section.optional("value").ifPresent(value -> value.list(part -> part.formula(scope)));
        }
        return type.flatMap(known -> switch (known) {
            case ACCELERATION -> acceleration(section, vector(section));
            case POINT -> atPoint(section, "a point force", vector(section), Load::point);
            case MOMENT -> atPoint(section, "a moment", moment(section), Load::moment);
        });
    }

    private Optional<Load> acceleration(Section section, Optional<Field> value) {
        section.optional("at")
                .ifPresent(at -> at.reject("has no meaning for an acceleration", "Use 'where', or type = \"point\"."));
        return ShapeReader.where(section, scope)
                .flatMap(region -> value.map(field -> Load.acceleration(field, region)));
    }

    private Optional<Load> atPoint(
            Section section, String name, Optional<Field> value, BiFunction<Field, Vector, Load> load) {
        section.optional("where")
                .ifPresent(where ->
                        where.reject("has no meaning for " + name, "Remove it, or use type = \"acceleration\"."));
        Optional<Vector> position =
                Dimensions.position(section, scope.dimensions()).map(Located::value);
        return position.flatMap(at -> value.map(field -> load.apply(field, at)));
    }

    private Optional<Field> vector(Section section) {
        return section.required("value", "value = " + Dimensions.loadExample(scope.dimensions()))
                .flatMap(value -> value.vectorField(scope));
    }

    private Optional<Field> moment(Section section) {
        List<String> parts =
                scope.dimensions() == 2 ? List.of("xx", "yy", "xy") : List.of("xx", "yy", "zz", "xy", "yz", "xz");
        return section.required("value", "value = \"1e9 * t\"")
                .flatMap(value ->
                        value.elements().size() == 1 || value.elements().size() == parts.size()
                                ? value.list(part -> part.formula(scope))
                                : value.mistyped(
                                        "one formula or a list of " + parts.size(),
                                        "Give one for an explosion, or write value = " + parts + "."))
                .map(FormulaField::new);
    }
}
