package org.piola.harness.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaField;
import org.piola.formats.formula.Scope;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Rigid;

/** Reads a {@code [[boundary]]}. */
record BoundaryReader(Scope scope, ShapeReader shapes, CompactOnly compactOnly) {
    private static final Choices<Boundary.Type> TYPES =
            new Choices<>(List.of(Boundary.Type.values()), Map.of("fixed", Boundary.Type.CLAMPED));
    private static final List<BoxSide> SIDES =
            List.of(BoxSide.LEFT, BoxSide.RIGHT, BoxSide.BOTTOM, BoxSide.TOP, BoxSide.BACK, BoxSide.FRONT);
    private static final String FREE = "free";

    Optional<Boundary> read(Section section) {
        section.takes(Stream.of(
                        List.of("name", "side", "type", "value", "depth", "about"),
                        ShapeReader.KEYS_OF_FACES,
                        RigidReader.KEYS)
                .flatMap(List::stream)
                .toList());
        Optional<List<BoxSide>> sides = sides(section);
        Optional<Region> region = shapes.faces(section);
        Optional<Boundary> condition = section.required("type", "type = \"clamped\"")
                .flatMap(TYPES::read)
                .flatMap(type -> condition(type, section));
        condition = new RigidReader(scope, compactOnly).withAbout(condition, section, Boundary::about);
        if (sides.isEmpty() || region.isEmpty()) {
            return Optional.empty();
        }
        return condition.map(
                boundary -> boundary.onBox(sides.get().toArray(BoxSide[]::new)).within(region.get()));
    }

    private Optional<List<BoxSide>> sides(Section section) {
        if (section.has("side")) {
            return section.optional("side")
                    .flatMap(Value::notEmpty)
                    .flatMap(value -> value.list(Choices.alongAxes(SIDES, BoxSide::axis, scope.dimensions())));
        }
        return section.has("where") || section.has("mesh")
                ? Optional.of(List.of())
                : section.lacks(List.of("side", "where"), "'side' or 'where'", "Add one, as in side = \"left\".");
    }

    private Optional<Boundary> condition(Boundary.Type type, Section section) {
        if (type != Boundary.Type.ABSORBING) {
            refuse(section, "depth", type, "Remove it, or use type = \"absorbing\".");
        }
        if (type != Boundary.Type.RIGID) {
            RigidReader.KEYS.forEach(key -> refuse(section, key, type, "Remove it, or use type = \"rigid\"."));
        }
        return switch (type) {
            case FREE -> withoutValue(Boundary.free(), section);
            case CLAMPED -> withoutValue(Boundary.clamped(), section);
            case ROLLER -> withoutValue(Boundary.roller(), section);
            case ABSORBING -> absorbing(section);
            case RIGID -> plate(section);
            case DISPLACEMENT -> vector(section).flatMap(value -> motion(value, Boundary::displacement));
            case VELOCITY -> vector(section).flatMap(value -> motion(value, Boundary::velocity));
            case TRACTION -> vector(section).flatMap(this::traction).map(Boundary::traction);
            case PRESSURE ->
                section.required("value", "value = \"0.1 * t\"")
                        .flatMap(value -> value.formula(scope))
                        .map(pressure -> Boundary.pressure(new FormulaField(List.of(pressure))));
        };
    }

    private Optional<Boundary> plate(Section section) {
        section.optional("type").ifPresent(type -> compactOnly.add(type, "rigid bodies"));
        refuse(section, "value", Boundary.Type.RIGID, "Give its displacement, rotation, force or moment.");
        return new RigidReader(scope, compactOnly).read(section, Rigid.free()).map(Boundary::rigid);
    }

    private static Optional<Boundary> withoutValue(Boundary boundary, Section section) {
        refuse(
                section,
                "value",
                boundary.type(),
                "Remove it, or use the type displacement, velocity, traction, pressure or absorbing.");
        return Optional.of(boundary);
    }

    private static void refuse(Section section, String key, Boundary.Type type, String cure) {
        section.optional(key)
                .ifPresent(value -> value.reject("has no meaning on a " + Choices.word(type) + " boundary", cure));
    }

    private Optional<Value> vector(Section section) {
        return section.required("value", "value = " + Dimensions.loadExample(scope.dimensions()));
    }

    private Optional<Boundary> absorbing(Section section) {
        Optional<Value> depth = section.optional("depth");
        if (depth.isPresent()) {
            return layer(depth.get(), section);
        }
        Optional<Value> value = section.optional("value");
        value.ifPresent(given -> compactOnly.add(given, "traction on absorbing faces"));
        return value.isPresent() ? traction(value.get()).map(Boundary::absorbing) : Optional.of(Boundary.absorbing());
    }

    private Optional<Boundary> layer(Value depth, Section section) {
        if (section.has("value")) {
            return depth.reject(
                    "cannot stand beside 'value': the layer would damp the wave that the traction sends in",
                    "Keep one of the two on this boundary.");
        }
        if (section.has("mesh")) {
            return depth.reject(
                    "cannot be used with 'mesh', since a layer lies along a side of the box",
                    "Use 'side' and 'where'.");
        }
        if (section.has("where") && !section.has("side")) {
            return depth.reject(
                    "needs 'side', since a layer lies along a side of the box",
                    "Add one, as in side = \"left\", or remove depth.");
        }
        compactOnly.add(depth, "absorbing layers");
        return depth.constant(scope).flatMap(Value::positive).map(Boundary.absorbing()::withDepth);
    }

    private Optional<Field> traction(Value value) {
        return value.elements().stream().anyMatch(this::isFree)
                ? value.reject(
                        "can be \"free\" only in a displacement or a velocity", "Give 0 for no force along an axis.")
                : value.vectorField(scope);
    }

    /** A displacement or a velocity, which need not hold every axis. */
    private Optional<Boundary> motion(Value value, Function<Field, Boundary> condition) {
        List<Value> parts = value.elements();
        int[] free = IntStream.range(0, parts.size())
                .filter(axis -> isFree(parts.get(axis)))
                .toArray();
        if (free.length == scope.dimensions()) {
            return value.reject(
                    "is \"free\" along every axis", "Hold at least one, or use type = \"free\" and no value.");
        }
        if (free.length > 0) {
            compactOnly.add(value, "\"free\" components");
        }
        parts.stream()
                .filter(part -> saysFree(part) && !isFree(part))
                .findFirst()
                .ifPresent(part -> value.warn(
                        "uses the constant 'free', so that axis is held",
                        "To leave it free, give the constant another name."));
        return value.perAxis(
                        scope.dimensions(),
                        part -> isFree(part) ? Optional.of(Formula.constant(0)) : part.formula(scope))
                .map(formulas -> condition.apply(new FormulaField(formulas)).freeAlong(free));
    }

    /** A case from before the word had this meaning may have a constant of that name, which wins. */
    private boolean isFree(Value part) {
        return saysFree(part) && !scope.hasConstant(part.content().toString().strip());
    }

    static boolean saysFree(Value part) {
        return part.content() instanceof String text && text.strip().equalsIgnoreCase(FREE);
    }
}
