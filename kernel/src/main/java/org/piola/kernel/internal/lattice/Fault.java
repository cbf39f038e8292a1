package org.piola.kernel.internal.lattice;

import org.piola.kernel.simulation.DivergenceException;

/**
 * What went wrong, and at which node.
 *
 * @param kind what was seen
 * @param step the first step whose state is bad
 * @param x the column of the worst node
 * @param y its row
 */
public record Fault(DivergenceException.Kind kind, long step, int x, int y) {
    /** Carries a fault out to the public API. */
    public static final class Raised extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Fault fault;

        Raised(Fault fault) {
            this.fault = fault;
        }

        public Fault fault() {
            return fault;
        }
    }
}
