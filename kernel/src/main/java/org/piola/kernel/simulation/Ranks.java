package org.piola.kernel.simulation;

/**
 * The processes that share a simulation, each holding a band of rows. Rank 0 leads: it uses the {@link Simulation} as if
 * it were alone, while the others {@link Setup#follow}. Implemented only by Piola.
 */
public interface Ranks {
    int index();

    int count();

    /** Gives a fingerprint of this rank's input. A rank refuses to follow a leader that gave another. */
    void vouchFor(long fingerprint);
}
