package org.piola.kernel.internal.rigid;

import org.piola.kernel.internal.layout.Triples;

/**
 * A rotation, as a unit quaternion. It takes few sines: StrictMath gives the same bits on every machine, but on newer
 * JDKs each call may allocate a small array.
 */
public final class Attitude {
    /** The vector part, and then the scalar one. */
    public final double[] parts = {0, 0, 0, 1};

    /** Becomes the turn round a vector, by its length times a factor. */
    public void setTurn(double[] vector, int first, double factor) {
        double length = length(vector, first);
        double half = factor * length / 2;
        double scale = length == 0 ? 0 : StrictMath.sin(half) / length;
        for (int axis = 0; axis < 3; axis++) {
            parts[axis] = scale * vector[first + axis];
        }
        parts[3] = length == 0 ? 1 : StrictMath.cos(half);
    }

    /** Becomes one rotation after another, which is taken backwards if the sign is -1. Neither may be this one. */
    public void setProduct(Attitude second, Attitude first, int sign) {
        double[] a = second.parts;
        double[] b = first.parts;
        for (int axis = 0; axis < 3; axis++) {
            parts[axis] = sign * a[3] * b[axis] + b[3] * a[axis];
        }
        Triples.addCross(a, b, sign, parts, 0);
        parts[3] = a[3] * b[3] - sign * Triples.dot(a, b);
        double size = Math.sqrt(Triples.dot(parts, parts) + parts[3] * parts[3]);
        for (int i = 0; i < parts.length; i++) {
            parts[i] /= size;
        }
    }

    /** Sets its matrix, less the identity, by rows. */
    public void toMatrix(double[] out) {
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            out[4 * axis] = -2 * (parts[next] * parts[next] + parts[last] * parts[last]);
            out[3 * axis + next] = 2 * (parts[axis] * parts[next] - parts[3] * parts[last]);
            out[3 * axis + last] = 2 * (parts[axis] * parts[last] + parts[3] * parts[next]);
        }
    }

    /** Replaces a rotation vector by the nearest one that gives this rotation, so that whole turns add up. */
    public void follow(double[] vector, int first) {
        double sine = length(parts, 0);
        if (sine == 0) {
            return;
        }
        double angle = 2 * StrictMath.atan2(sine, parts[3]);
        double before = 0;
        for (int axis = 0; axis < 3; axis++) {
            before += vector[first + axis] * parts[axis] / sine;
        }
        angle += 2 * Math.PI * Math.rint((before - angle) / (2 * Math.PI));
        for (int axis = 0; axis < 3; axis++) {
            vector[first + axis] = angle * parts[axis] / sine;
        }
    }

    /** Sets the matrix, by rows, that turns the rate of a rotation vector into an angular velocity. */
    public static void spinPerRate(double[] vector, int first, double[] out) {
        double angle = length(vector, first);
        if (angle == 0) {
            for (int entry = 0; entry < 9; entry++) {
                out[entry] = entry % 4 == 0 ? 1 : 0;
            }
            return;
        }
        double sine = StrictMath.sin(angle);
        double halfSine = StrictMath.sin(angle / 2) / angle;
        for (int entry = 0; entry < 9; entry++) {
            int row = entry / 3;
            int column = entry % 3;
            double identity = row == column ? 1 : 0;
            double along = vector[first + row] * vector[first + column] / angle / angle;
            double across = row == column ? 0 : vector[first + 3 - row - column] * ((row + 1) % 3 == column ? -1 : 1);
            out[entry] = along + (identity - along) * sine / angle + across * 2 * halfSine * halfSine;
        }
    }

    private static double length(double[] vector, int first) {
        return StrictMath.hypot(StrictMath.hypot(vector[first], vector[first + 1]), vector[first + 2]);
    }
}
