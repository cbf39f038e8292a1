package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaFunction;
import org.piola.formats.formula.Scope;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;

/** Reads an {@code [[obstacle]]}. */
record ObstacleReader(Scope scope, CompactOnly compactOnly) {
    private static final String SURFACE_CURE = "Give a formula that is zero on the obstacle and negative inside it:"
            + " \"y - 0.1\" for a floor that fills y < 0.1.";

    Optional<Obstacle> read(Section section) {
        section.takes(
                Stream.concat(Stream.of("name", "surface", "friction", "velocity", "about"), RigidReader.KEYS.stream())
                        .toList());
        Optional<Formula> surface = section.required("surface", "surface = \"y\" for a floor at y = 0")
                .flatMap(this::surface);
        Optional<Double> friction = section.optional("friction")
                .map(value -> friction(value, scope))
                .orElse(Optional.of(0.0));
        Optional<List<SpaceFunction>> velocity = section.optional("velocity")
                .map(value -> velocity(value, friction))
                .orElse(Optional.of(List.of()));
        RigidReader rigid = new RigidReader(scope, compactOnly);
        Optional<Obstacle> obstacle = rigid.withAbout(
                surface.flatMap(formula ->
                        friction.flatMap(coefficient -> velocity.map(parts -> Obstacle.of(new FormulaFunction(formula))
                                .withFriction(coefficient)
                                .withVelocity(parts)))),
                section,
                Obstacle::about);
        if (RigidReader.KEYS.stream().noneMatch(section::has)) {
            return obstacle;
        }
        return rigid.read(section, Rigid.held())
                .flatMap(body ->
                        rigid.hasFreePart(body) || !section.has("mass") || section.has("force") || section.has("moment")
                                ? obstacle.map(known -> known.movedAs(body))
                                : section.reject(
                                        "has a mass, but no part of it is free to move",
                                        "Add displacement = "
                                                + Dimensions.list(scope.dimensions(), "0", "\"free\"", "0")
                                                + ", with \"free\" for each way that it may go."));
    }

    private Optional<Formula> surface(Value value) {
        compactOnly.add(value, "obstacles");
        return value.formula(scope).flatMap(formula -> {
            if (formula.isTest()) {
                return value.reject("is a test, which gives 1 or 0 and is never negative", SURFACE_CURE);
            }
            return formula.dependsOnPosition()
                    ? Optional.of(formula)
                    : value.reject("does not depend on the position", SURFACE_CURE);
        });
    }

    static Optional<Double> friction(Value value, Scope scope) {
        return value.constant(scope)
                .flatMap(given -> given.number(
                        coefficient -> coefficient >= 0, "zero or more", "Give Coulomb's coefficient, such as 0.3."));
    }

    private Optional<List<SpaceFunction>> velocity(Value value, Optional<Double> friction) {
        if (friction.equals(Optional.of(0.0))) {
            value.warn(
                    "acts only through friction, and this obstacle has none",
                    "Give 'friction', or to move the obstacle, use t in its 'surface'.");
        }
        return value.perAxis(scope.dimensions(), part -> part.formula(scope).map(FormulaFunction::new));
    }
}
