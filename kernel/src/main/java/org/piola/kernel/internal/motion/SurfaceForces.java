package org.piola.kernel.internal.motion;

import java.util.Arrays;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.Layer;

/** Forces on some of the faces in one layer's slots, which add to those of the cells. Each kind sees those found before it. */
abstract sealed class SurfaceForces permits OnExposedFaces, PressureForces {
    final Layer state;
    final int dimensions;

    /** See {@link Layer#place}. They are in the order of their slots. */
    final int[] places;

    /** By face and component, as they were last found. */
    final double[] forces;

    /** True while all the forces are zero, and need not be gone through. */
    boolean isIdle;

    /** By component: what the forces so far do in a unit of time. */
    private final double[] powers;

    SurfaceForces(Layer state, int dimensions, int[] places) {
        this.state = state;
        this.dimensions = dimensions;
        this.places = places;
        powers = new double[dimensions];
        forces = new double[places.length * dimensions];
    }

    /** Sets what needs no other force of an instant. No face of the layer has moved yet. */
    void prepare(Instant now) {}

    /** Sets the other forces on the faces {@code from <= face < to}. */
    void find(Bench bench, Instant now, int from, int to) {}

    /** Adds to a tally the forces and moments that are reported. */
    void report(Tally tally, Units units) {}

    /** Tells a tally what a rigid body needs to know of its faces. */
    void couple(Tally tally, Instant now) {}

    /** Adds to the step that the faces of a rigid body have just taken, by the correction of its {@link Pose}. */
    void correct(Instant now, Ledger ledger) {}

    /** Sees to the faces once they have moved. */
    void settle(Instant now) {}

    /** Enters what the forces do in some time, at the velocities that the faces had when they acted, or have once they are finished. */
    void enter(Ledger ledger, double time) {
        ledger.pending[Ledger.WORK] += power() * time;
    }

    final void begin(Instant now) {
        Arrays.fill(powers, 0);
        prepare(now);
    }

    /** Finds and applies the forces in the rows in hand. The faces are the inner loop, since the JIT makes much of entering a short one. */
    final void act(Bench bench, Instant now) {
        if (isIdle) {
            return;
        }
        int from = bench.isWhole() ? 0 : firstFrom(bench.from());
        int to = bench.isWhole() ? places.length : firstFrom(bench.to());
        find(bench, now, from, to);
        for (int k = 0; k < dimensions; k++) {
            for (int face = from; face < to; face++) {
                // Most faces that could touch an obstacle do not, and need not be fetched.
                if (forces[face * dimensions + k] != 0) {
                    bench.push(places[face], k, forces[face * dimensions + k]);
                }
            }
        }
        addPowers(from, to);
    }

    /** Call it once the whole layer has moved. */
    final void finish(Instant now) {
        settle(now);
        Arrays.fill(powers, 0);
        addPowers(0, isIdle ? 0 : places.length);
    }

    final double power() {
        return powers[0] + powers[1] + (dimensions > 2 ? powers[2] : 0);
    }

    /** Returns the sum of the sizes of the forces' components. */
    final double size() {
        double sum = 0;
        for (double force : forces) {
            sum += Math.abs(force);
        }
        return sum;
    }

    private void addPowers(int from, int to) {
        for (int k = 0; k < dimensions; k++) {
            double power = powers[k];
            for (int face = from; face < to; face++) {
                if (forces[face * dimensions + k] != 0) {
                    power += forces[face * dimensions + k] * state.velocity(places[face], k);
                }
            }
            powers[k] = power;
        }
    }

    private int firstFrom(int slot) {
        int low = 0;
        for (int high = places.length; low < high; ) {
            int face = (low + high) >>> 1;
            if (state.slotOf(places[face]) >= slot) {
                high = face;
            } else {
                low = face + 1;
            }
        }
        return low;
    }
}
