package org.piola.kernel.internal.lattice;

/** Fills the ghost rows of the strips before a block of steps. */
interface GhostExchange {
    /** Fills as many rows on each side of every strip as the block has steps. Called on the simulation's thread, on every rank. */
    void exchange();
}
