package org.piola.validation.study;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Vector;

/** Arithmetic on vectors of two or three parts. */
public final class Vectors {
    private Vectors() {}

    public static Vector of(int dimensions, IntToDoubleFunction component) {
        double[] components = new double[dimensions];
        Arrays.setAll(components, component);
        return Vector.of(components);
    }

    /** Returns a vector with one part that is not zero. */
    public static Vector along(int dimensions, int axis, double size) {
        return of(dimensions, other -> other == axis ? size : 0);
    }

    /** Returns {@code a first + b second}. */
    public static Vector sum(double a, Vector first, double b, Vector second) {
        return of(first.dimensions(), axis -> a * first.get(axis) + b * second.get(axis));
    }

    public static double dot(Vector first, Vector second) {
        return first.x() * second.x() + first.y() * second.y() + first.z() * second.z();
    }
}
