package org.piola.formats.formula;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

/**
 * A parsed function of the position and {@code t}. Its value at a point has the same bits whether it is asked
 * for alone or as part of any row. Threads may share a formula.
 */
public final class Formula {
    /** A formula at a fixed set of points. One thread at a time may call it, for times in any order. */
    public interface Row {
        /** Writes the values of points {@code from} up to {@code to} to the same places in {@code out}. */
        void evaluate(double time, int from, int to, double[] out);
    }

    private final Program program;
    private final Map<Set<Variable>, RowPlan> plans = new ConcurrentHashMap<>();

    /** Made when first needed. Two threads may each make it. */
    private volatile @Nullable ScatteredPass scattered;

    private Formula(Program program) {
        this.program = program;
    }

    /** Parses {@code text}, with the names that {@code scope} holds now. */
    public static Formula parse(String text, Scope scope) throws FormulaException {
        return new Formula(Parser.parse(text, scope));
    }

    /** The formula that is {@code value} everywhere and always. */
    public static Formula constant(double value) {
        ProgramBuilder builder = new ProgramBuilder();
        return new Formula(builder.build(builder.literal(value)));
    }

    /** Whether {@code variable} occurs in the formula. */
    public boolean dependsOn(Variable variable) {
        return program.variables(program.result()).contains(variable);
    }

    /** Whether no variable occurs in the formula. */
    public boolean isConstant() {
        return program.variables(program.result()).isEmpty();
    }

    /** Whether a coordinate occurs in the formula. */
    public boolean dependsOnPosition() {
        return Variable.AXES.stream().anyMatch(this::dependsOn);
    }

    /** Whether its last operation is a test, which gives 1 or 0. */
    public boolean isTest() {
        return program.step(program.result()) instanceof Step.Apply last
                && last.operator().isTest();
    }

    /** The exact partial derivative along an axis. */
    public Formula derivative(int axis) {
        return derivative(Variable.AXES.get(axis));
    }

    /** The exact partial derivative. */
    public Formula derivative(Variable variable) {
        return new Formula(Differentiator.differentiate(program, variable));
    }

    /** The value at one point of the plane. */
    public double valueAt(double x, double y, double t) {
        return valueAt(x, y, 0, t);
    }

    /** The value at one point. For many points, {@link #bind} is much faster. */
    public double valueAt(double x, double y, double z, double t) {
        double[] values = new double[program.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = program.evaluate(i, values, x, y, z, t);
        }
        return values[program.result()];
    }

    /** Bounds on its values at time zero in the box between two corners. */
    public Range rangeIn(Vector least, Vector most) {
        Range[] ranges = new Range[program.size()];
        for (int i = 0; i < ranges.length; i++) {
            ranges[i] = program.bound(i, ranges, least, most);
        }
        return ranges[program.result()];
    }

    /** The values at time zero at some points. Unlike {@link #bind}, it keeps nothing for a later call. */
    public double[] valuesAt(Points points) {
        ScatteredPass pass = scattered;
        if (pass == null) {
            pass = new ScatteredPass(program);
            scattered = pass;
        }
        return pass.valuesAt(points);
    }

    /**
     * Fixes the points, and computes all that does not depend on time.
     *
     * <p>An array of one value gives every point that coordinate. Rows that pass the same array share the work that
     * depends on it alone, so it must never change.
     */
    public Row bind(int count, double[]... coordinates) {
        Set<Variable> varying = EnumSet.noneOf(Variable.class);
        for (int axis = 0; axis < coordinates.length; axis++) {
            if (coordinates[axis].length > 1) {
                varying.add(Variable.AXES.get(axis));
            }
        }
        return plan(varying).bind(count, coordinates);
    }

    /** The memory that each point of a bound row along an axis takes. */
    public int bytesPerPoint(int axis) {
        return Double.BYTES * plan(Set.of(Variable.AXES.get(axis))).valuesKeptPerPoint();
    }

    Program program() {
        return program;
    }

    private RowPlan plan(Set<Variable> varying) {
        return plans.computeIfAbsent(varying, key -> new RowPlan(program, key));
    }
}
