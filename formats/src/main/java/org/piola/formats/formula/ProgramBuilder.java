package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Assembles a {@link Program}, folding constants and merging equal steps. Each method returns its step's index. */
final class ProgramBuilder {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> indices = new HashMap<>();

    /** A builder that starts with the steps of {@code program}, at the same indices. */
    static ProgramBuilder extending(Program program) {
        ProgramBuilder builder = new ProgramBuilder();
        for (int i = 0; i < program.size(); i++) {
            builder.add(program.step(i));
        }
        return builder;
    }

    int literal(double value) {
        return add(new Step.Literal(value));
    }

    int input(Variable variable) {
        return add(new Step.Input(variable));
    }

    int lookup(Curve curve, int argument) {
        return steps.get(argument) instanceof Step.Literal literal
                ? literal(curve.valueAt(literal.value()))
                : add(new Step.Lookup(curve, argument));
    }

    int apply(Operator operator, int a) {
        return apply(operator, a, a, a);
    }

    int apply(Operator operator, int a, int b) {
        return apply(operator, a, b, b);
    }

    int apply(Operator operator, int a, int b, int c) {
        if (steps.get(a) instanceof Step.Literal first
                && steps.get(b) instanceof Step.Literal second
                && steps.get(c) instanceof Step.Literal third) {
            return literal(operator.apply(first.value(), second.value(), third.value()));
        }
        if (operator == Operator.POWER && isLiteral(b, 2)) {
            return apply(Operator.MULTIPLY, a, a);
        }
        return add(new Step.Apply(operator, a, b, c));
    }

    boolean isLiteral(int index, double value) {
        return steps.get(index) instanceof Step.Literal literal && literal.value() == value;
    }

    /** The program of the steps that {@code result} needs. */
    Program build(int result) {
        boolean[] needed = new boolean[result + 1];
        needed[result] = true;
        for (int i = result; i >= 0; i--) {
            if (needed[i]) {
                steps.get(i).operands().forEach(operand -> needed[operand] = true);
            }
        }
        int[] renumbered = new int[result + 1];
        List<Step> kept = new ArrayList<>();
        for (int i = 0; i <= result; i++) {
            if (needed[i]) {
                renumbered[i] = kept.size();
                kept.add(renumber(steps.get(i), old -> renumbered[old]));
            }
        }
        return new Program(kept);
    }

    private static Step renumber(Step step, IntUnaryOperator index) {
        if (step instanceof Step.Apply old) {
            return new Step.Apply(
                    old.operator(), index.applyAsInt(old.a()), index.applyAsInt(old.b()), index.applyAsInt(old.c()));
        }
        if (step instanceof Step.Lookup old) {
            return new Step.Lookup(old.curve(), index.applyAsInt(old.argument()));
        }
        return step;
    }

    private int add(Step step) {
        Integer known = indices.putIfAbsent(step, steps.size());
        if (known != null) {
            return known;
        }
        steps.add(step);
        return steps.size() - 1;
    }
}
