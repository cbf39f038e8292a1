package org.piola.formats.formula;

/** Symbolic differentiation, step by step. A jump, as in a comparison or between branches, adds no slope. */
final class Differentiator {
    private final ProgramBuilder builder;
    private final int[] slopes;
    private final int zero;
    private final int one;

    private Differentiator(Program program) {
        builder = ProgramBuilder.extending(program);
        slopes = new int[program.size()];
        zero = builder.literal(0);
        one = builder.literal(1);
    }

    static Program differentiate(Program program, Variable variable) {
        Differentiator rules = new Differentiator(program);
        for (int i = 0; i < program.size(); i++) {
            rules.slopes[i] = program.variables(i).contains(variable) ? rules.slope(program.step(i), i) : rules.zero;
        }
        return rules.builder.build(rules.slopes[program.result()]);
    }

    private int slope(Step step, int self) {
        if (step instanceof Step.Apply apply) {
            return slopeOfOperation(apply, self);
        }
        if (step instanceof Step.Lookup lookup) {
            return chain(builder.lookup(lookup.curve().slope(), lookup.argument()), slopes[lookup.argument()]);
        }
        return one;
    }

    private int slopeOfOperation(Step.Apply step, int self) {
        int a = step.a();
        int b = step.b();
        int da = slopes[a];
        int db = slopes[b];
        return switch (step.operator()) {
            case ADD -> plus(da, db);
            case SUBTRACT -> minus(da, db);
            case NEGATE -> minus(zero, da);
            case MULTIPLY, CHAIN -> plus(times(da, b), times(a, db));
            case DIVIDE -> over(minus(da, times(self, db)), b);
            case POWER ->
                plus(
                        chain(times(b, builder.apply(Operator.POWER, a, minus(b, one))), da),
                        chain(builder.apply(Operator.CHAIN, builder.apply(Operator.LOG, a), self), db));
            case LESS, LESS_OR_EQUAL, EQUAL, AND, OR, NOT -> zero;
            case IF -> builder.apply(Operator.IF, a, db, slopes[step.c()]);
            case SIN -> chain(builder.apply(Operator.COS, a), da);
            case COS -> chain(minus(zero, builder.apply(Operator.SIN, a)), da);
            case TAN -> chain(plus(one, times(self, self)), da);
            case EXP -> chain(self, da);
            case LOG -> over(da, a);
            case SQRT -> chain(over(builder.literal(0.5), self), da);
            case ABS -> chain(minus(less(zero, a), less(a, zero)), da);
            case MIN -> builder.apply(Operator.IF, less(b, a), db, da);
            case MAX -> builder.apply(Operator.IF, less(a, b), db, da);
            case ATAN2 -> chain(over(one, plus(times(a, a), times(b, b))), minus(times(b, da), times(a, db)));
            case HYPOT -> chain(over(one, self), plus(times(a, da), times(b, db)));
            case TANH -> chain(minus(one, times(self, self)), da);
        };
    }

    private int chain(int outer, int inner) {
        if (isZero(inner)) {
            return zero;
        }
        return inner == one ? outer : builder.apply(Operator.CHAIN, outer, inner);
    }

    private int plus(int a, int b) {
        if (isZero(a)) {
            return b;
        }
        return isZero(b) ? a : builder.apply(Operator.ADD, a, b);
    }

    private int minus(int a, int b) {
        if (isZero(b)) {
            return a;
        }
        return isZero(a) ? builder.apply(Operator.NEGATE, b) : builder.apply(Operator.SUBTRACT, a, b);
    }

    private int times(int a, int b) {
        if (isZero(a) || isZero(b)) {
            return zero;
        }
        if (a == one) {
            return b;
        }
        return b == one ? a : builder.apply(Operator.MULTIPLY, a, b);
    }

    private int over(int a, int b) {
        return isZero(a) ? zero : builder.apply(Operator.DIVIDE, a, b);
    }

    private int less(int a, int b) {
        return builder.apply(Operator.LESS, a, b);
    }

    private boolean isZero(int step) {
        return builder.isLiteral(step, 0);
    }
}
