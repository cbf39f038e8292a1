package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.solid.Layer;

/** A repeatable field of velocities. Its smooth part reaches the modes that bend or sway, and its noise those that wrinkle. */
final class Nudge {
    private static final double NOISE = 0.3;

    private final Grid grid;
    private final long seed;

    /** By component: a constant, and for each axis a slope and a curvature across the box. */
    private final double[][] weights;

    Nudge(Grid grid, long seed) {
        this.grid = grid;
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        weights = new double[grid.dimensions()][1 + 2 * grid.dimensions()];
        for (double[] component : weights) {
            // No weight is near zero, so that a mode along an axis of the box has a fair share.
            Arrays.setAll(
                    component, i -> (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1) * (i == 0 ? 1 : 0.3));
        }
    }

    /** Pushes the faces behind a cell. */
    void push(Layer state, int slot, Place cell, long node, double speed) {
        int size = grid.dimensions();
        SplittableRandom noise = new SplittableRandom(node * 31 + seed);
        for (int k = 0; k < size; k++) {
            double smooth = weights[k][0];
            for (int axis = 0; axis < size; axis++) {
                double across = (2 * cell.get(axis) + 1) / grid.cells(axis) - 1;
                smooth += across * (weights[k][1 + axis] + across * weights[k][1 + size + axis]);
            }
            for (int axis = 0; axis < size; axis++) {
                int place = state.place(slot, axis);
                state.setVelocity(
                        place, k, state.velocity(place, k) + speed * (smooth + noise.nextDouble(-NOISE, NOISE)));
            }
        }
    }
}
