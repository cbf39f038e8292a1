package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.piola.formats.formula.Scope;
import org.piola.formats.formula.Variable;
import org.piola.formats.input.Numbers;

/** Reads the numbers and formulas of one material, and keeps the requirements that only its nodes can settle. */
final class PropertyReader {
    private final Scope scope;
    private final CompactOnly compactOnly;
    private final List<Requirement> pending = new ArrayList<>();

    PropertyReader(Scope scope, CompactOnly compactOnly) {
        this.scope = scope;
        this.compactOnly = compactOnly;
    }

    int dimensions() {
        return scope.dimensions();
    }

    List<Requirement> pending() {
        return List.copyOf(pending);
    }

    /** A value that may be a formula of constants, with its number in place of the formula. */
    Optional<Value> uniform(Value value) {
        return uniform(value, "Give a number, or a formula of constants.");
    }

    Optional<Value> uniform(Value value, String cure) {
        return steady(value)
                .flatMap(property -> property.uniform().isPresent()
                        ? Optional.of(new Value(value.key(), property.value(), value.place(), value.findings()))
                        : value.reject("cannot vary with position", cure));
    }

    /** It reports no mistake, since the value is read again. */
    boolean isExactly(Value value, double number) {
        return new Value(
                        value.key(),
                        value.content(),
                        value.place(),
                        new Findings(value.findings().file()))
                .formula(scope)
                .filter(formula -> formula.isConstant() && formula.valueAt(0, 0, 0) == number)
                .isPresent();
    }

    Optional<Property> finite(Value value) {
        Optional<Property> read = steady(value);
        read.filter(property -> property.uniform().isEmpty())
                .ifPresent(graded -> compactOnly.add(value, "grading, which is a formula of position"));
        return read.filter(property -> require(new Requirement(
                List.of(property),
                at -> Double.isFinite(at[0]),
                value::reject,
                at -> "is not finite",
                "Guard the formula there with if(...).")));
    }

    /** A property that passes a test, which {@code range} puts into words. */
    Optional<Property> within(Value value, DoublePredicate test, String range, String cure) {
        return finite(value)
                .filter(property -> require(new Requirement(
                        List.of(property),
                        at -> test.test(at[0]),
                        value::reject,
                        at -> "must be " + range + ", not " + Numbers.rounded(at[0], 12),
                        cure)));
    }

    Optional<Property> positive(Value value) {
        return within(value, number -> number > 0, "positive", "Give a value above zero.");
    }

    /** Reports a requirement that uniform properties fail, and returns false. One of graded properties is kept for later. */
    boolean require(Requirement requirement) {
        if (!Property.areUniform(requirement.properties().toArray(Property[]::new))) {
            pending.add(requirement);
            return true;
        }
        double[] values =
                requirement.properties().stream().mapToDouble(Property::value).toArray();
        boolean holds = requirement.test().test(values);
        if (!holds) {
            requirement.report(values, "");
        }
        return holds;
    }

    private Optional<Property> steady(Value value) {
        return value.formula(scope)
                .flatMap(formula -> formula.dependsOn(Variable.T)
                        ? value.reject(
                                "uses t, but a material cannot change with time",
                                "Remove t. For a stress that relaxes, use prony.")
                        : Optional.of(Property.of(formula)));
    }
}
