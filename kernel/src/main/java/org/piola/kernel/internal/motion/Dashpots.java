package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;

/** The forces {@code -Z v} of absorbing faces, with the present velocity, which they themselves help to decide. */
final class Dashpots extends BoundaryForces {
    /** By face. See {@link Impedances}. */
    private final Impedances.Wave[][] waves;

    private final double[] free;

    Dashpots(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, faces, sources);
        waves = faces.stream().map(sources.impedances::of).toArray(Impedances.Wave[][]::new);
        free = new double[dimensions];
    }

    @Override
    void find(Bench bench, Instant now, int from, int to) {
        Arrays.fill(forces, from * dimensions, to * dimensions, 0);
        for (int face = from; face < to; face++) {
            for (int k = 0; k < dimensions; k++) {
                free[k] = velocityAfter(now.before / 2, face, k, bench, now);
            }
            for (Impedances.Wave wave : waves[face]) {
                double along = 0;
                for (int k = 0; k < dimensions; k++) {
                    along += free[k] * wave.motion().get(k);
                }
                double resistance = wave.impedance() * faces[face].size() * faces[face].weight();
                double force = -resistance * along / (1 + resistance * now.before / (2 * inertia(face, now)));
                for (int k = 0; k < dimensions; k++) {
                    forces[face * dimensions + k] += force * wave.motion().get(k);
                }
            }
        }
    }

    @Override
    void enter(Ledger ledger, double time) {
        ledger.pending[Ledger.DISSIPATED] -= power() * time;
    }
}
