package org.piola.kernel.simulation;

import org.piola.kernel.geometry.Vector;

/**
 * A state that the body could not stay in.
 *
 * @param time of the case, by which it had happened
 * @param position the undeformed one of the node that moved most
 */
public record Instability(Kind kind, double time, Vector position) {
    /** How the body left the state. More kinds may be added. */
    public enum Kind {
        /** It was in balance, but a nudge grew, as in a straight column past its buckling load. */
        UNSTABLE_REST,
        /** In a stage, a slightly larger load made it jump to another shape. */
        SNAP_THROUGH,
        /** It kept moving between states of the same energy, as a round section between smooth plates does, and was left in one. */
        ROCKING
    }
}
