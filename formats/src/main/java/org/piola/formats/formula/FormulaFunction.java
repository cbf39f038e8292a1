package org.piola.formats.formula;

import java.util.stream.IntStream;
import org.piola.kernel.geometry.SpaceFunction;

/** A formula for the kernel to call at one point of space after another. */
public record FormulaFunction(Formula formula) implements SpaceFunction {
    private static final int LARGEST_MULTIPLIED_POWER = 1 << 20;

    @Override
    public double at(double x, double y, double z, double time) {
        Program program = formula.program();
        double[] values = new double[program.size()];
        for (int step = 0; step < values.length; step++) {
            values[step] = valueOf(program, step, values, x, y, z, time);
        }
        return values[program.result()];
    }

    @Override
    public SpaceFunction forOneThread() {
        return new WithScratch(this);
    }

    @Override
    public boolean isSteady() {
        return !formula.dependsOn(Variable.T);
    }

    private static double valueOf(
            Program program, int step, double[] values, double x, double y, double z, double time) {
        return program.step(step) instanceof Step.Apply apply && apply.operator() == Operator.POWER
                ? power(values[apply.a()], values[apply.b()])
                : program.evaluate(step, values, x, y, z, time);
    }

    /** {@code StrictMath.pow} allocates on JDK 17. This does not, and differs from it only by rounding. */
    private static double power(double base, double exponent) {
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > LARGEST_MULTIPLIED_POWER) {
            return StrictMath.exp(exponent * StrictMath.log(base));
        }
        double product = 1;
        double square = base;
        for (int bits = (int) Math.abs(exponent); bits > 0; bits >>= 1) {
            product *= (bits & 1) == 1 ? square : 1;
            square *= square;
        }
        return exponent < 0 ? 1 / product : product;
    }

    /** Allocates nothing, and keeps the parts that do not depend on the position for as long as the time stays. */
    private static final class WithScratch implements SpaceFunction {
        private final FormulaFunction shared;
        private final Program program;
        private final double[] values;
        private final int[] ofTime;
        private final int[] ofPosition;
        private final boolean steady;
        private double keptTime;

        WithScratch(FormulaFunction shared) {
            this.shared = shared;
            program = shared.formula().program();
            steady = shared.isSteady();
            values = new double[program.size()];
            ofPosition =
                    IntStream.range(0, values.length).filter(this::usesPosition).toArray();
            ofTime = IntStream.range(0, values.length)
                    .filter(step ->
                            !usesPosition(step) && !program.variables(step).isEmpty())
                    .toArray();
            evaluate(IntStream.range(0, values.length).toArray(), 0, 0, 0, keptTime);
        }

        @Override
        public double at(double x, double y, double z, double time) {
            if (Double.compare(time, keptTime) != 0) {
                keptTime = time;
                evaluate(ofTime, x, y, z, time);
            }
            evaluate(ofPosition, x, y, z, time);
            return values[program.result()];
        }

        @Override
        public SpaceFunction forOneThread() {
            return new WithScratch(shared);
        }

        @Override
        public boolean isSteady() {
            return steady;
        }

        private boolean usesPosition(int step) {
            return Variable.AXES.stream().anyMatch(program.variables(step)::contains);
        }

        private void evaluate(int[] steps, double x, double y, double z, double time) {
            for (int step : steps) {
                values[step] = valueOf(program, step, values, x, y, z, time);
            }
        }
    }
}
