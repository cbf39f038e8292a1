package org.piola.kernel.internal.code;

import java.util.List;
import org.piola.kernel.material.Term;

/** A value at one node, as a graph of operations. Zeros, ones and signs are folded away as it is built. */
public final class Expr implements Term {
    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    final Op op;
    final List<Expr> operands;
    final double value;

    /** The stream of a load or store. */
    final int stream;

    final int plane;

    Expr(Op op, List<Expr> operands, double value, int stream, int plane) {
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.stream = stream;
        this.plane = plane;
    }

    public static Expr of(double value) {
        return new Expr(Op.CONSTANT, List.of(), value, 0, 0);
    }

    public static Expr of(Term term) {
        if (term instanceof Expr expr) {
            return expr;
        }
        throw new IllegalArgumentException("a law must compute its terms from its arguments");
    }

    public static Expr load(int stream, int plane) {
        return new Expr(Op.LOAD, List.of(), 0, stream, plane);
    }

    /** Returns a second load of a value, for use long after the first. */
    public static Expr reload(int stream, int plane) {
        return new Expr(Op.RELOAD, List.of(), 0, stream, plane);
    }

    /** Returns the value at the stream's offset plus an index, which all the nodes of a call share. */
    public static Expr uniform(int stream, int index) {
        return new Expr(Op.UNIFORM, List.of(), 0, stream, index);
    }

    static Expr store(int stream, int plane, Expr value) {
        return new Expr(Op.STORE, List.of(value), 0, stream, plane);
    }

    static Expr apply(Op op, Expr... operands) {
        return new Expr(op, List.of(operands), 0, 0, 0);
    }

    /** Returns the same value in a form that nothing is folded into, so that it is rounded, and can be differentiated by. */
    public Expr asVariable() {
        return apply(Op.VARIABLE, this);
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean is(double constant) {
        return isConstant() && value == constant;
    }

    @Override
    public Expr constant(double constant) {
        return of(constant);
    }

    @Override
    public Expr plus(Term term) {
        Expr other = of(term);
        if (isConstant() && other.isConstant()) {
            return of(value + other.value);
        } else if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        } else if (other.op == Op.NEGATE) {
            return minus(other.negate());
        }
        return op == Op.NEGATE ? other.minus(negate()) : apply(Op.ADD, this, other);
    }

    @Override
    public Expr minus(Term term) {
        Expr other = of(term);
        return is(0) || other.isConstant() || other.op == Op.NEGATE
                ? plus(other.negate())
                : apply(Op.SUBTRACT, this, other);
    }

    @Override
    public Expr times(Term term) {
        Expr other = of(term);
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

    @Override
    public Expr dividedBy(Term term) {
        Expr other = of(term);
        if (isConstant() && other.isConstant()) {
            return of(value / other.value);
        }
        return is(0) || other.is(1) ? this : apply(Op.DIVIDE, this, other);
    }

    @Override
    public Expr plus(double constant) {
        return plus(of(constant));
    }

    @Override
    public Expr minus(double constant) {
        return minus(of(constant));
    }

    @Override
    public Expr times(double constant) {
        return times(of(constant));
    }

    @Override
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
        return isConstant() ? of(Math.abs(value)) : apply(Op.ABS, this);
    }

    public Expr max(Expr other) {
        return apply(Op.MAX, this, other);
    }

    @Override
    public Expr sqrt() {
        return apply(Op.SQRT, this);
    }

    @Override
    public Expr inverseCbrt1p() {
        return apply(Op.INVERSE_CBRT1P, this);
    }

    @Override
    public Expr log1p() {
        return apply(Op.LOG1P, this);
    }

    @Override
    public Expr log1pDefect() {
        return apply(Op.LOG1P_DEFECT, this);
    }

    @Override
    public Expr expm1() {
        return apply(Op.EXPM1, this);
    }

    @Override
    public Expr derivative(Term argument) {
        return new Variation().seed(of(argument), ONE).of(this);
    }
}
