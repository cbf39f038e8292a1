package org.piola.kernel.internal.physics;

import java.util.List;
import java.util.function.UnaryOperator;
import org.piola.kernel.internal.code.Expr;

/** A 2 x 2 tensor of expressions. */
record Matrix(Expr xx, Expr xy, Expr yx, Expr yy) {
    static final Matrix IDENTITY = new Matrix(Expr.ONE, Expr.ZERO, Expr.ZERO, Expr.ONE);

    /** Returns the matrix whose entries, by rows, start at an index of a list. */
    static Matrix of(List<Expr> entries, int first) {
        return new Matrix(entries.get(first), entries.get(first + 1), entries.get(first + 2), entries.get(first + 3));
    }

    List<Expr> entries() {
        return List.of(xx, xy, yx, yy);
    }

    Matrix map(UnaryOperator<Expr> function) {
        return of(entries().stream().map(function).toList(), 0);
    }

    Matrix plus(Matrix other) {
        return new Matrix(xx.plus(other.xx), xy.plus(other.xy), yx.plus(other.yx), yy.plus(other.yy));
    }

    Matrix times(Expr factor) {
        return map(entry -> entry.times(factor));
    }

    Matrix timesTransposeOf(Matrix other) {
        return new Matrix(
                xx.times(other.xx).plus(xy.times(other.xy)),
                xx.times(other.yx).plus(xy.times(other.yy)),
                yx.times(other.xx).plus(yy.times(other.xy)),
                yx.times(other.yx).plus(yy.times(other.yy)));
    }

    Matrix cofactor() {
        return new Matrix(yy, yx.negate(), xy.negate(), xx);
    }

    Expr determinant() {
        return xx.times(yy).minus(xy.times(yx));
    }
}
