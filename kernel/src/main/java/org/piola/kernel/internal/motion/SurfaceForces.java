package org.piola.kernel.internal.motion;

import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.solid.Layer;

/** Forces on some of the faces in one layer's slots, which add to those of the cells. Each kind sees those found before it. */
abstract sealed class SurfaceForces permits OnExposedFaces, PressureForces {
    final Layer state;
    final int dimensions;
    
    /** See {@link Layer#place}. */
    final int[] places;

    /** By face and component, as they were last found. */
    final double[] forces;

    SurfaceForces(Layer state, int dimensions, int[] places) {
        this.state = state;
        this.dimensions = dimensions;
        this.places = places;
        forces = new double[places.length * dimensions];
    }

    /** Sets the forces of an instant. */
    abstract void find(Bench bench, Instant now);

    /** Adds to a tally the forces that are reported, times the size of their unit. */
    void report(Tally tally, double unit) {}

    /** Sees to the faces once they have moved. */
    void settle(Instant now) {}

    /** Enters what the forces do in some time, at the faces' stored velocities. */
    void enter(Ledger ledger, double time) {
        ledger.pending[Ledger.WORK] += power() * time;
    }

    // The faces are the inner loop, since the JIT makes much of entering a short one.
    final void apply(Bench bench) {
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; face < places.length; face++) {
                bench.push(places[face], k, forces[face * dimensions + k]);
            }
        }
    }

    final double power() {
        double power = 0;
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; face < places.length; face++) {
                power += forces[face * dimensions + k] * state.velocity(places[face], k);
            }
        }
        return power;
    }
}
