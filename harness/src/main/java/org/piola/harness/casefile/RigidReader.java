package org.piola.harness.casefile;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaField;
import org.piola.formats.formula.Scope;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Rigid;

/** Reads the keys that a rigid material, a rigid boundary and an obstacle that moves have in common. */
record RigidReader(Scope scope, CompactOnly compactOnly) {
    static final String WORD = "rigid";
    static final List<String> KEYS = List.of("displacement", "rotation", "force", "moment", "mass");

    private static final List<String> MATERIAL_KEYS = Stream.of(
                    List.of("name", "law", "density", "about"), KEYS, ShapeReader.KEYS)
            .flatMap(List::stream)
            .toList();

    /** A list of formulas of time, of which some may be free. */
    private record Parts(Field values, List<Integer> free) {
        int[] freeParts() {
            return free.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    static boolean isRigid(Section material) {
        return material.optional("law").filter(law -> Choices.isWord(law, WORD)).isPresent();
    }

    /** Reads a {@code [[material]]} with this law, which comes after some that are not rigid. */
    Optional<Boundary> material(Section section, Optional<Region> region, int elasticBefore, boolean isStatic) {
        section.takes(MATERIAL_KEYS).optional("law").ifPresent(law -> compactOnly.add(law, "rigid bodies"));
        Optional<Rigid> body = read(section, Rigid.free());
        if (section.has("density") && section.has("mass")) {
            return section.reject("has both a density and a mass", "Give one of them.");
        } else if (section.has("density")) {
            body = with(body, section, "density", this::amount, Rigid::withDensity);
        } else if (!section.has("mass")
                && !isStatic
                && body.filter(this::hasFreePart).isPresent()) {
            return section.lacks(
                    List.of("density", "mass"),
                    "'density' or 'mass'",
                    "Add one: it is free to move, and this is a true motion.");
        }
        return withAbout(body.map(Boundary::rigid), section, Boundary::about)
                .flatMap(plate -> region.map(shape -> plate.filling(shape, elasticBefore)));
    }

    /** Reads the keys, over what a body is without them. */
    Optional<Rigid> read(Section section, Rigid defaults) {
        int turns = scope.dimensions() == 2 ? 1 : 3;
        Optional<Rigid> body = Optional.of(defaults);
        body = with(
                body,
                section,
                "displacement",
                value -> parts(value, scope.dimensions(), true),
                (rigid, given) -> rigid.withDisplacement(given.values, given.freeParts()));
        body = with(
                body,
                section,
                "rotation",
                value -> parts(value, turns, true),
                (rigid, given) -> rigid.withRotation(given.values, given.freeParts()));
        body = with(
                body,
                section,
                "force",
                value -> parts(value, scope.dimensions(), false),
                (rigid, given) -> rigid.withForce(given.values));
        body = with(
                body,
                section,
                "moment",
                value -> parts(value, turns, false),
                (rigid, given) -> rigid.withMoment(given.values));
        return with(body, section, "mass", this::amount, Rigid::withMass);
    }

    boolean hasFreePart(Rigid body) {
        return IntStream.range(0, scope.dimensions()).anyMatch(body::isFreeAlong)
                || IntStream.range(0, scope.dimensions() == 2 ? 1 : 3).anyMatch(body::isFreeToTurn);
    }

    /** Gives a boundary or an obstacle its reference point, if the section has one. */
    <T> Optional<T> withAbout(Optional<T> part, Section section, BiFunction<T, Vector, T> about) {
        return with(
                part,
                section,
                "about",
                value -> value.perAxis(
                                scope.dimensions(),
                                element -> element.constant(scope).flatMap(Value::number))
                        .map(Value::toVector),
                about);
    }

    /** The key is read even if the part is already faulty, so that one pass shows every mistake. */
    private static <T, V> Optional<T> with(
            Optional<T> part,
            Section section,
            String key,
            Function<Value, Optional<V>> reader,
            BiFunction<T, V, T> change) {
        return section.optional(key)
                .map(value -> reader.apply(value).flatMap(read -> part.map(known -> change.apply(known, read))))
                .orElse(part);
    }

    private Optional<Double> amount(Value value) {
        return value.constant(scope)
                .flatMap(given ->
                        given.number(number -> number >= 0, "zero or more", "Give a value that is not negative."));
    }

    /** A lone 0 or "free" stands for every part. */
    private Optional<Parts> parts(Value value, int count, boolean mayBeFree) {
        boolean isLone = !(value.content() instanceof Node.Items);
        boolean fillsAll = BoundaryReader.saysFree(value)
                || (value.content() instanceof Number number && number.doubleValue() == 0);
        if (count == 1 && !isLone) {
            return value.mistyped(
                    "one value in 2D",
                    "Give the part round z, with no brackets, as in " + value.key() + " = \"0.1 * t\".");
        }
        Optional<List<Value>> elements = isLone && (count == 1 || fillsAll)
                ? Optional.of(Collections.nCopies(count, value))
                : value.perAxis(count, Optional::of);
        return elements.flatMap(all -> {
            List<Formula> formulas = all.stream()
                    .flatMap(part -> formula(part, mayBeFree).stream())
                    .toList();
            return formulas.size() < count
                    ? Optional.empty()
                    : Optional.of(new Parts(
                            new FormulaField(formulas),
                            IntStream.range(0, count)
                                    .filter(i -> BoundaryReader.saysFree(all.get(i)))
                                    .boxed()
                                    .toList()));
        });
    }

    private Optional<Formula> formula(Value part, boolean mayBeFree) {
        if (BoundaryReader.saysFree(part)) {
            return mayBeFree
                    ? Optional.of(Formula.constant(0))
                    : part.reject(
                            "can be \"free\" only in a displacement or a rotation", "Give 0 for no load that way.");
        }
        return part.formula(scope).flatMap(formula -> {
            if (formula.dependsOnPosition()) {
                return part.reject("uses the position, but a rigid body moves as one", "Use only t and constants.");
            }
            return Double.isFinite(formula.valueAt(0, 0, 0))
                    ? Optional.of(formula)
                    : part.reject("is not finite when t = 0", "Guard the formula with if(...).");
        });
    }
}
