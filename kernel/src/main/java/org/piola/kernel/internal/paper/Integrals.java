package org.piola.kernel.internal.paper;

/**
 * The running integrals, which are a node's own planes: its displacement by axis, and then any work and dissipation. Each
 * is kept half a step behind, so that adding its rate once per step is the trapezoidal rule.
 *
 * @param hasWork whether loads act inside the body
 * @param hasDissipation whether there is damping
 */
record Integrals(boolean hasWork, boolean hasDissipation) {
    static final int WORK = PaperLattice.DIMENSIONS;

    int dissipation() {
        return WORK + (hasWork ? 1 : 0);
    }

    int count() {
        return dissipation() + (hasDissipation ? 1 : 0);
    }

    /** Returns the two lowest bits of {@link PaperLattice#flags}. */
    long flags() {
        return (hasWork ? 1 : 0) | (hasDissipation ? 2 : 0);
    }
}
