package org.piola.kernel.internal.motion;

import java.util.Arrays;

/**
 * The running sums of one layer, in lattice units. The forces of an instant act over half of the step before it and half of
 * the step after, so what they have done up to the instant itself is held apart until the step is taken.
 */
final class Ledger {
    static final int WORK = 0;
    static final int DISSIPATED = 1;

    /** What obstacles have taken, which counts as dissipated too. */
    static final int CONTACT_LOSS = 2;

    /** What has gone into stiffening hinges that were already bent, and what changes of the step have added to the energy. */
    static final int STIFFENING = 3;

    static final int ACCOUNTS = 4;

    final double[] booked = new double[ACCOUNTS];
    final double[] pending = new double[ACCOUNTS];

    // What the loops have found in the tiles so far.
    final PlaneSum materialLoss = new PlaneSum();
    final PlaneSum loadsWork = new PlaneSum();
    final PlaneSum drag = new PlaneSum();
    final PlaneSum stiffening = new PlaneSum();

    void open() {
        Arrays.fill(pending, 0);
    }

    double get(int account) {
        return booked[account] + pending[account];
    }

    void close() {
        for (int account = 0; account < ACCOUNTS; account++) {
            booked[account] += pending[account];
        }
    }
}
