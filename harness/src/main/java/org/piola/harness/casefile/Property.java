package org.piola.harness.casefile;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaField;
import org.piola.kernel.geometry.Profile;

/**
 * A density or a modulus.
 *
 * @param uniform its value, unless it varies with position
 */
record Property(Profile profile, OptionalDouble uniform) {
    static Property constant(double value) {
        return new Property(Profile.constant(value), OptionalDouble.of(value));
    }

    /** The formula must not use the time. */
    static Property of(Formula formula) {
        if (formula.isConstant()) {
            return constant(formula.valueAt(0, 0, 0));
        }
        FormulaField field = new FormulaField(List.of(formula));
        return graded((points, values) -> field.at(points).sample(0, 0, points.count(), new double[][] {values}));
    }

    private static Property graded(Profile profile) {
        return new Property(profile, OptionalDouble.empty());
    }

    static boolean areUniform(Property... properties) {
        return List.of(properties).stream().allMatch(property -> property.uniform.isPresent());
    }

    /** The value of one that is uniform. */
    double value() {
        return uniform.orElseThrow();
    }

    /** What an operation makes of this and another, at each position. */
    Property with(Property other, DoubleBinaryOperator operation) {
        if (areUniform(this, other)) {
            return constant(operation.applyAsDouble(value(), other.value()));
        }
        return graded((points, values) -> {
            double[] others = new double[points.count()];
            profile.sample(points, values);
            other.profile.sample(points, others);
            for (int i = 0; i < others.length; i++) {
                values[i] = operation.applyAsDouble(values[i], others[i]);
            }
        });
    }
}
