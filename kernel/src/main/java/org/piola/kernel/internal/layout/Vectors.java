package org.piola.kernel.internal.layout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Vector;

/** Arithmetic on the API's vectors. */
public final class Vectors {
    private Vectors() {}

    public static Vector of(int dimensions, IntToDoubleFunction component) {
        double[] components = new double[dimensions];
        Arrays.setAll(components, component);
        return Vector.of(components);
    }

    public static Vector sum(Vector first, Vector second) {
        return of(first.dimensions(), axis -> first.get(axis) + second.get(axis));
    }

    public static Vector times(Vector vector, double factor) {
        return of(vector.dimensions(), axis -> factor * vector.get(axis));
    }

    public static double dot(Vector first, Vector second) {
        return first.x() * second.x() + first.y() * second.y() + first.z() * second.z();
    }
}
