package org.piola.formats.formula;

import java.util.List;

/** One value of a {@link Program}. Operands are the indices of earlier steps. */
sealed interface Step {
    default List<Integer> operands() {
        return List.of();
    }

    record Literal(double value) implements Step {}

    record Input(Variable variable) implements Step {}

    /** Operands beyond the operator's arity repeat the last real one. */
    record Apply(Operator operator, int a, int b, int c) implements Step {
        @Override
        public List<Integer> operands() {
            return List.of(a, b, c).subList(0, operator.arity());
        }
    }

    record Lookup(Curve curve, int argument) implements Step {
        @Override
        public List<Integer> operands() {
            return List.of(argument);
        }
    }
}
