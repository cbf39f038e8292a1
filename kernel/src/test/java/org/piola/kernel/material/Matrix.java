package org.piola.kernel.material;

import static org.piola.kernel.geometry.Axis.X;
import static org.piola.kernel.geometry.Axis.Y;

import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;

/** Plain 2 x 2 algebra for the reference formulas. */
record Matrix(double xx, double xy, double yx, double yy) {
    static final Matrix IDENTITY = new Matrix(1, 0, 0, 1);

    static Matrix of(Tensor tensor) {
        return new Matrix(tensor.get(X, X), tensor.get(X, Y), tensor.get(Y, X), tensor.get(Y, Y));
    }

    static Matrix rotation(double angle) {
        return new Matrix(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle));
    }

    static Matrix outer(Vector left, Vector right) {
        return new Matrix(left.x() * right.x(), left.x() * right.y(), left.y() * right.x(), left.y() * right.y());
    }

    Tensor tensor() {
        return Tensor.ofRows(Vector.of(xx, xy), Vector.of(yx, yy));
    }

    Matrix plus(Matrix other) {
        return new Matrix(xx + other.xx, xy + other.xy, yx + other.yx, yy + other.yy);
    }

    Matrix minus(Matrix other) {
        return plus(other.times(-1));
    }

    Matrix times(double factor) {
        return new Matrix(factor * xx, factor * xy, factor * yx, factor * yy);
    }

    Matrix times(Matrix other) {
        return new Matrix(
                xx * other.xx + xy * other.yx,
                xx * other.xy + xy * other.yy,
                yx * other.xx + yy * other.yx,
                yx * other.xy + yy * other.yy);
    }

    Vector times(Vector vector) {
        return Vector.of(xx * vector.x() + xy * vector.y(), yx * vector.x() + yy * vector.y());
    }

    Matrix transpose() {
        return new Matrix(xx, yx, xy, yy);
    }

    Matrix inverseTranspose() {
        return new Matrix(yy, -yx, -xy, xx).times(1 / determinant());
    }

    double determinant() {
        return xx * yy - xy * yx;
    }

    double trace() {
        return xx + yy;
    }

    double dot(Matrix other) {
        return transpose().times(other).trace();
    }

    double norm() {
        return Math.sqrt(dot(this));
    }
}
