package org.piola.formats.shape;

import java.util.function.IntToDoubleFunction;
import org.piola.formats.input.Numbers;

/** A point of a mesh, or the step between two. */
record Vertex(double x, double y, double z) {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** Turns -0 into 0, so that the two are one vertex. */
    Vertex {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    static Vertex of(IntToDoubleFunction coordinate) {
        return new Vertex(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vertex plus(Vertex other) {
        return new Vertex(x + other.x, y + other.y, z + other.z);
    }

    Vertex minus(Vertex other) {
        return new Vertex(x - other.x, y - other.y, z - other.z);
    }

    Vertex times(double factor) {
        return new Vertex(x * factor, y * factor, z * factor);
    }

    /** The point at a share of the way to another. */
    Vertex towards(Vertex other, double share) {
        return plus(other.minus(this).times(share));
    }

    double dot(Vertex other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double distanceTo(Vertex other) {
        Vertex step = minus(other);
        return Math.sqrt(step.dot(step));
    }

    Vertex cross(Vertex other) {
        return new Vertex(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    static double area(Vertex a, Vertex b, Vertex c) {
        Vertex normal = b.minus(a).cross(c.minus(a));
        return Math.sqrt(normal.dot(normal)) / 2;
    }

    /** As a message shows a place. */
    String brief() {
        return "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + ", " + Numbers.brief(z) + ")";
    }

    /** A record's own hash gives round coordinates few distinct values. */
    @Override
    public int hashCode() {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.hashCode(get(axis))) * MIXER;
        }
        return Long.hashCode(hash);
    }
}
