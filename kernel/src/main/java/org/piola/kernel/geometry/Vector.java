package org.piola.kernel.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable position, displacement, velocity or force. */
public final class Vector {
    private final double[] components;

    private Vector(double[] components) {
        this.components = components;
    }

    /** Returns the vector with one component per {@link Axis}. */
    public static Vector of(double... components) {
        if (components.length != 2) {
            throw new IllegalArgumentException("a vector has 2 components, not " + components.length);
        }
        return new Vector(components.clone());
    }

    public double get(Axis axis) {
        return components[axis.index()];
    }

    public double x() {
        return get(Axis.X);
    }

    public double y() {
        return get(Axis.Y);
    }

    public double length() {
        return StrictMath.hypot(x(), y());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vector vector && Arrays.equals(components, vector.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        return "(" + x() + ", " + y() + ")";
    }
}
