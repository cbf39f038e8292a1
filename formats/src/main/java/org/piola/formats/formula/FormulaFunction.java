package org.piola.formats.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /** Allocates nothing, and keeps the parts that do not depend on the position for some times, since contact looks at several in turn. */
    private static final class WithScratch implements SpaceFunction {
        private static final int BITS_OF_SLOT = 7;
        private static final long GOLDEN = 0x9E3779B97F4A7C15L;

        private final FormulaFunction shared;
        private final Program program;

        private final int[] ofTime;

        /** By axis: the step that is that coordinate, or a spare place after the last step. */
        private final int[] coordinates = new int[3];

        /** The other steps that depend on the position, and by step the commonest kind, which is quicker to apply directly. */
        private final int[] ofPosition;

        private final Step.@Nullable Apply[] applied;
        private final boolean steady;

        /** By slot: a time, and the value of each step at it. */
        private final double[] times;

        private final double[][] kept;

        WithScratch(FormulaFunction shared) {
            this.shared = shared;
            program = shared.formula().program();
            steady = shared.isSteady();
            int size = program.size();
            double[] values = new double[size + 1];
            Arrays.setAll(
                    coordinates,
                    axis -> IntStream.range(0, size)
                            .filter(step -> program.step(step).equals(new Step.Input(Variable.AXES.get(axis))))
                            .findFirst()
                            .orElse(size));
            ofPosition = IntStream.range(0, size)
                    .filter(step ->
                            usesPosition(step) && Arrays.stream(coordinates).noneMatch(own -> own == step))
                    .toArray();
            applied = new Step.Apply[size];
            Arrays.setAll(
                    applied,
                    step -> program.step(step) instanceof Step.Apply apply && apply.operator() != Operator.POWER
                            ? apply
                            : null);
            ofTime = IntStream.range(0, size)
                    .filter(step ->
                            !usesPosition(step) && !program.variables(step).isEmpty())
                    .toArray();
            evaluate(IntStream.range(0, size).toArray(), values, 0, 0, 0, 0);
            times = new double[steady ? 1 : 1 << BITS_OF_SLOT];
            kept = new double[times.length][];
            Arrays.setAll(kept, slot -> values.clone());
        }

        @Override
        public double at(double x, double y, double z, double time) {
            int slot = steady ? 0 : (int) ((Double.doubleToRawLongBits(time) * GOLDEN) >>> (Long.SIZE - BITS_OF_SLOT));
            double[] values = kept[slot];
            if (!steady && Double.compare(time, times[slot]) != 0) {
                times[slot] = time;
                evaluate(ofTime, values, x, y, z, time);
            }
            values[coordinates[0]] = x;
            values[coordinates[1]] = y;
            values[coordinates[2]] = z;
            evaluate(ofPosition, values, x, y, z, time);
            return values[applied.length - 1];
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

        private void evaluate(int[] steps, double[] values, double x, double y, double z, double time) {
            for (int step : steps) {
                Step.Apply apply = applied[step];
                values[step] = apply == null
                        ? valueOf(program, step, values, x, y, z, time)
                        : apply.operator().applyToOne(values, apply);
            }
        }
    }
}
