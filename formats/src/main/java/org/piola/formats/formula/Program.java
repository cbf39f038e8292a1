package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.piola.kernel.geometry.Vector;

/**
 * A formula as a list of steps, of which the last is the result. Unlike a tree it holds a repeated part once, and no
 * pass over it recurses.
 */
final class Program {
    private static final double[] NO_VALUES = {};

    private final List<Step> steps;
    private final List<Set<Variable>> variables = new ArrayList<>();

    Program(List<Step> steps) {
        this.steps = List.copyOf(steps);
        for (Step step : steps) {
            Set<Variable> used = EnumSet.noneOf(Variable.class);
            if (step instanceof Step.Input input) {
                used.add(input.variable());
            }
            step.operands().forEach(operand -> used.addAll(variables.get(operand)));
            variables.add(used);
        }
    }

    int size() {
        return steps.size();
    }

    int result() {
        return steps.size() - 1;
    }

    Step step(int index) {
        return steps.get(index);
    }

    /** The variables that a step depends on, directly or not. */
    Set<Variable> variables(int index) {
        return variables.get(index);
    }

    /** Bounds on one step in a box at time zero, given those of its operands in {@code ranges}. */
    Range bound(int index, Range[] ranges, Vector least, Vector most) {
        Step step = steps.get(index);
        if (step instanceof Step.Apply apply) {
            return apply.operator() == Operator.MULTIPLY && apply.a() == apply.b()
                    ? ranges[apply.a()].squared()
                    : Range.of(apply.operator(), ranges[apply.a()], ranges[apply.b()], ranges[apply.c()]);
        }
        if (step instanceof Step.Lookup) {
            return Range.UNKNOWN;
        }
        return Range.between(valueAtStart(index, least), valueAtStart(index, most));
    }

    /** For a step that has no operands. */
    private double valueAtStart(int index, Vector position) {
        return evaluate(index, NO_VALUES, position.x(), position.y(), position.z(), 0);
    }

    /** The value of one step at one point, given those of its operands in {@code values}. */
    double evaluate(int index, double[] values, double x, double y, double z, double t) {
        Step step = steps.get(index);
        if (step instanceof Step.Apply apply) {
            return apply.operator().apply(values[apply.a()], values[apply.b()], values[apply.c()]);
        }
        if (step instanceof Step.Lookup lookup) {
            return lookup.curve().valueAt(values[lookup.argument()]);
        }
        if (step instanceof Step.Input input) {
            return switch (input.variable()) {
                case X -> x;
                case Y -> y;
                case Z -> z;
                case T -> t;
            };
        }
        return ((Step.Literal) step).value();
    }
}
