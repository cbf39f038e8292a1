package org.piola.kernel.internal.rigid;

import java.util.Arrays;
import org.piola.kernel.internal.layout.Triples;

/** Some forces as one force and one moment, and the inertia of some points against the same six motions. */
public final class Resultant {
    public static final int WAYS = 6;

    public final double[] force = new double[WAYS];

    /** By rows. Only the upper triangle is filled. */
    public final double[] inertia = new double[WAYS * WAYS];

    private final double[] line = new double[WAYS];

    public void clear() {
        Arrays.fill(force, 0);
        Arrays.fill(inertia, 0);
    }

    public void addForce(double[] arm, double[] pull) {
        for (int axis = 0; axis < 3; axis++) {
            force[axis] += pull[axis];
        }
        Triples.addCross(arm, pull, 1, force, 3);
    }

    /** Adds a point that goes wherever the body does. */
    public void addPoint(double[] arm, double mass) {
        double square = Triples.dot(arm, arm);
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            inertia[axis * WAYS + axis] += mass;
            inertia[axis * WAYS + 3 + next] += mass * arm[last];
            inertia[axis * WAYS + 3 + last] -= mass * arm[next];
            for (int other = axis; other < 3; other++) {
                inertia[(3 + axis) * WAYS + 3 + other] +=
                        mass * ((axis == other ? square : 0) - arm[axis] * arm[other]);
            }
        }
    }

    /** Adds a point that follows the body only along a unit vector. */
    public void addSlider(double[] arm, double[] direction, double mass) {
        System.arraycopy(direction, 0, line, 0, 3);
        Arrays.fill(line, 3, WAYS, 0);
        Triples.addCross(arm, direction, 1, line, 3);
        for (int row = 0; row < WAYS; row++) {
            for (int column = row; column < WAYS; column++) {
                inertia[row * WAYS + column] += mass * line[row] * line[column];
            }
        }
    }

    public double inertia(int row, int column) {
        return inertia[Math.min(row, column) * WAYS + Math.max(row, column)];
    }
}
