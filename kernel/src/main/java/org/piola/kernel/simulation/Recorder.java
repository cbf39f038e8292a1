package org.piola.kernel.simulation;

/** Receives samples while a simulation advances, in order, on the thread that called {@code advance}. */
public interface Recorder {
    /** Returns whether the state after this many steps is wanted. It is asked once per step, a little ahead. */
    boolean isDue(long step);

    /** Returns whether samples should hold the energies, which cost about a step each time. */
    default boolean needsEnergy() {
        return false;
    }

    /** Returns the same for the sample of one step that is due, so that energies can be taken less often than probes. */
    default boolean needsEnergy(long step) {
        return needsEnergy();
    }

    /** Returns whether {@code advance} should return early. It is asked every few steps, and changes no result. */
    default boolean wantsPause() {
        return false;
    }

    /**
     * Is told, every few steps, of a search for rest that goes on outside the case's time: in a stage, or while a state is tested.
     *
     * @param steps how many the run has taken in that way
     * @param imbalance see {@link Settling}
     */
    default void settling(long steps, double time, double imbalance) {}

    void record(Sample sample);
}
