package org.piola.kernel.simulation;

/** How much the changing part of the non-equilibrium is damped. A filter keeps the order, and any static state. */
public enum Filter {
    /** The published scheme: fastest, and right for short runs and small strains. */
    NONE,
    /** Enough to hold a finite load for long. */
    LIGHT,
    /** For held compression and stiff inserts under large loads. It has about nine times the dispersion error. */
    STRONG
}
