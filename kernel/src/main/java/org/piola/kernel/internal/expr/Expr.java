package org.piola.kernel.internal.expr;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Profile;

/** A value at one node, as a graph of operations. Zeros, ones and signs are folded away as it is built. */
public final class Expr {
    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    public final Op op;
    public final List<Expr> operands;
    public final double value;

    /** The stream of a load or store. */
    public final int stream;

    public final int plane;

    /** The columns from the node to the one that a load reads. */
    public final int shift;

    final @Nullable Profile profile;

    private Expr(Op op, List<Expr> operands, double value, int stream, int plane) {
        this(op, operands, value, stream, plane, 0, null);
    }

    private Expr(
            Op op, List<Expr> operands, double value, int stream, int plane, int shift, @Nullable Profile profile) {
        this.profile = profile;
        this.shift = shift;
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.stream = stream;
        this.plane = plane;
    }

    public static Expr of(double value) {
        return new Expr(Op.CONSTANT, List.of(), value, 0, 0);
    }

    public static Expr of(Profile profile) {
        OptionalDouble uniform = profile.uniformValue();
        return uniform.isPresent() ? of(uniform.getAsDouble()) : new Expr(Op.PROFILE, List.of(), 0, 0, 0, 0, profile);
    }

    public static Expr load(int stream, int plane) {
        return new Expr(Op.LOAD, List.of(), 0, stream, plane);
    }

    /** Returns the value at a node some columns further on, in a plane that the program does not write. */
    public static Expr load(int stream, int plane, int shift) {
        return new Expr(Op.LOAD, List.of(), 0, stream, plane, shift, null);
    }

    public static List<Expr> loads(int stream, int firstPlane, int count) {
        return list(count, index -> load(stream, firstPlane + index));
    }

    public static List<Expr> list(int count, IntFunction<Expr> element) {
        return IntStream.range(0, count).mapToObj(element).toList();
    }

    /** Adds terms in the order of their indices. */
    public static Expr sum(int count, IntFunction<Expr> term) {
        return list(count, term).stream().reduce(ZERO, Expr::plus);
    }

    /** Returns a second load of a value, for use long after the first. */
    public static Expr reload(int stream, int plane) {
        return new Expr(Op.RELOAD, List.of(), 0, stream, plane);
    }

    /** Returns the value at the stream's offset plus an index, which all the nodes of a call share. */
    public static Expr uniform(int stream, int index) {
        return new Expr(Op.UNIFORM, List.of(), 0, stream, index);
    }

    public static Expr store(int stream, int plane, Expr value) {
        return new Expr(Op.STORE, List.of(value), 0, stream, plane);
    }

    /** The serial number keeps it from being taken for an earlier one. */
    public static Expr pause(int serial) {
        return new Expr(Op.PAUSE, List.of(), 0, 0, serial);
    }

    public static Expr apply(Op op, Expr... operands) {
        return new Expr(op, List.of(operands), 0, 0, 0);
    }

    /** Returns the same value in a form that nothing is folded into, so that it is rounded, and can be differentiated by. */
    public Expr asVariable() {
        return apply(Op.VARIABLE, this);
    }

    /** Returns the same value, which differentiation takes for a constant. */
    public Expr frozen() {
        return apply(Op.FROZEN, this);
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean is(double constant) {
        return isConstant() && value == constant;
    }

    public Expr plus(Expr other) {
        if (isConstant() && other.isConstant()) {
            return of(value + other.value);
        } else if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        } else if (other.op == Op.NEGATE) {
            return minus(other.negate());
        }
        return op == Op.NEGATE ? other.minus(negate()) : apply(Op.ADD, this, other);
    }

    public Expr minus(Expr other) {
        return is(0) || other.isConstant() || other.op == Op.NEGATE
                ? plus(other.negate())
                : apply(Op.SUBTRACT, this, other);
    }

    public Expr times(Expr other) {
        if (isConstant()) {
            return other.isConstant() ? of(value * other.value) : other.times(this);
        } else if (other.is(0)) {
            return ZERO;
        } else if (other.is(1) || other.is(-1)) {
            return other.is(1) ? this : negate();
        } else if (other.isConstant() && op == Op.MULTIPLY && operands.get(1).isConstant()) {
            return operands.get(0).times(operands.get(1).times(other));
        }
        return op == Op.NEGATE ? negate().times(other).negate() : apply(Op.MULTIPLY, this, other);
    }

    /** Adds a product with one rounding. A factor of 0 or 1 folds away, and leaves the bits that it would give in a loop. */
    public Expr plusProduct(Expr first, Expr second) {
        if (is(0) || first.is(0) || second.is(0) || first.is(1) || second.is(1)) {
            return plus(first.times(second));
        }
        return apply(Op.FMA, first, second, this);
    }

    /** Adds products to it in the order of their indices, each with one rounding. */
    public Expr plusProducts(int count, IntFunction<Expr> first, IntFunction<Expr> second) {
        Expr sum = this;
        for (int index = 0; index < count; index++) {
            sum = sum.plusProduct(first.apply(index), second.apply(index));
        }
        return sum;
    }

    public Expr dividedBy(Expr other) {
        if (isConstant() && other.isConstant()) {
            return of(value / other.value);
        }
        return is(0) || other.is(1) ? this : apply(Op.DIVIDE, this, other);
    }

    public Expr plus(double constant) {
        return plus(of(constant));
    }

    public Expr minus(double constant) {
        return minus(of(constant));
    }

    public Expr times(double constant) {
        return times(of(constant));
    }

    public Expr squared() {
        return times(this);
    }

    public Expr negate() {
        if (isConstant()) {
            return of(-value);
        }
        return op == Op.NEGATE ? operands.get(0) : apply(Op.NEGATE, this);
    }

    public Expr abs() {
        return function(Op.ABS, Math::abs);
    }

    public Expr max(Expr other) {
        return isConstant() && other.isConstant() ? (value < other.value ? other : this) : apply(Op.MAX, this, other);
    }

    public Expr min(Expr other) {
        return isConstant() && other.isConstant() ? (other.value < value ? other : this) : apply(Op.MIN, this, other);
    }

    Expr step() {
        return function(Op.STEP, x -> x < 0 ? 0 : 1);
    }

    public Expr sqrt() {
        return function(Op.SQRT, Math::sqrt);
    }

    public Expr inverseCbrt1p() {
        return function(Op.INVERSE_CBRT1P, x -> 1 / StrictMath.cbrt(1 + x));
    }

    public Expr log1p() {
        return function(Op.LOG1P, StrictMath::log1p);
    }

    public Expr log1pDefect() {
        return function(Op.LOG1P_DEFECT, x -> x - StrictMath.log1p(x));
    }

    public Expr expm1() {
        return function(Op.EXPM1, StrictMath::expm1);
    }

    private Expr function(Op function, DoubleUnaryOperator ofConstant) {
        return isConstant() ? of(ofConstant.applyAsDouble(value)) : apply(function, this);
    }

    public Expr derivative(Expr argument) {
        return new Variation().seed(argument, ONE).of(this);
    }
}
