package org.piola.kernel.internal.paper;

import org.piola.kernel.internal.layout.Direction;

/** The streams through which programs reach a row. All but the last three hold numbers of the store's precision. */
final class StreamIds {
    static final int FIRST_ARRIVED = 0;
    static final int FIRST_NEXT = 4;

    /** The node's {@link Integrals}. */
    static final int OWN = 8;

    /** The body acceleration by axis, in the user's units. */
    static final int FORCE = 9;

    /** What the energies and the watch produce. */
    static final int SCRATCH = 10;

    /** What passes between the passes of one program. */
    static final int SPARE = 11;

    /** A face's prescribed value by axis, in lattice units, at the middle of the step. */
    static final int GIVEN = 12;

    /** What a face has carried: its traction, by axis, and then its power. */
    static final int CARRIED = 13;

    /** The initial fields, or the fields that are read out. */
    static final int EXACT = 14;

    private StreamIds() {}

    /** Returns what a listing calls a stream of the step. A population is numbered by its direction. */
    static String name(int stream) {
        return switch (stream) {
            case OWN -> "own";
            case FORCE -> "force";
            case SPARE -> "spare";
            default -> stream < FIRST_NEXT ? "population" + (stream - FIRST_ARRIVED) : "stream" + stream;
        };
    }

    /** The population that has arrived at the node, moving in a direction. */
    static int arrived(Direction direction) {
        return FIRST_ARRIVED + direction.index();
    }

    /** The population that the node sends in a direction. It replaces the one that came from there. */
    static int sent(Direction direction) {
        return arrived(direction.opposite());
    }

    /** The population that will arrive for the next step, moving in a direction. */
    static int next(Direction direction) {
        return FIRST_NEXT + direction.index();
    }
}
