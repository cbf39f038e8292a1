package org.piola.kernel.internal.paper;

import java.util.function.IntUnaryOperator;

/**
 * Tries narrower tiles on a run's own blocks, and keeps them if they are clearly quicker. A probe of the cache can be wrong where
 * the last level is slow or shared. The width changes no result.
 */
final class TileTrial {
    /** Blocks of the same width differ by nearly this much on a shared machine. */
    private static final double CLEARLY_QUICKER = 0.9;

    /** The blocks between two trials, once one has changed nothing. */
    static final int PAUSE = 64;

    private final int widest;
    private final IntUnaryOperator narrower;
    private int chosen;
    private double chosenCost;
    private int present;
    private int untilTrial;
    private boolean triesWider;

    /** The function gives the next width to try, or the same one if there is none. */
    TileTrial(int widest, IntUnaryOperator narrower) {
        this.widest = widest;
        this.narrower = narrower;
        chosen = widest;
        present = widest;
    }

    /** Returns the width for the next block. */
    int width() {
        return present;
    }

    /** Returns the width that has been the quickest. */
    int chosen() {
        return chosen;
    }

    /** Takes the time per step of an ordinary block that had the present width. */
    void note(double cost) {
        if (present == chosen) {
            chosenCost = cost;
            if (--untilTrial < 0) {
                present = triesWider ? widest : narrower.applyAsInt(chosen);
                triesWider = present == chosen && chosen < widest;
                untilTrial = present == chosen ? PAUSE : 0;
            }
        } else if (cost < chosenCost * (present < chosen ? CLEARLY_QUICKER : 1)) {
            chosen = present;
            untilTrial = chosen == widest ? PAUSE : 0;
        } else {
            // A narrow tile may have won by chance, so the widest gets its turn again.
            triesWider = present < chosen && chosen < widest;
            present = chosen;
            untilTrial = PAUSE;
        }
    }
}
