package org.piola.tools.fit;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A law with values for its constants. */
@SuppressWarnings("ArrayRecordComponent") // Candidates are never compared.
record Candidate(Form form, double[] constants) {
    /** Stability is tried up to this stretch, and down to one over it. */
    static final double FURTHEST = 10;

    private static final int TRIES = 460;
    private static final double NUDGE = 1e-5;

    /** Returns the force per undeformed area along the first axis. */
    double nominal(Pull pull, double stretch) {
        if (form.keepsTrace()) {
            return (2 + pull.across) * form.stress(constants, stretch, 0) / stretch;
        }
        double[] strains = pull.strains(stretch);
        return stresses(strains[0], strains[1])[0] / stretch;
    }

    double shearModulus() {
        return nominal(Pull.PLANAR, 1 + NUDGE) / (4 * NUDGE);
    }

    /** Returns the last stretch of a test, above 1 or below, at which any further strain takes work. That is Drucker's stability. */
    double stableUpTo(Pull pull, int sign) {
        if (form.keepsTrace()) {
            // Its force peaks in compression, and in tension its thickness falls to nothing.
            return Math.sqrt(sign < 0 ? 1.0 / 3 : 1 + 1 / (1 + pull.across));
        }
        double last = 1;
        for (int i = 0; i <= TRIES; i++) {
            double stretch = Math.pow(FURTHEST, sign * (double) i / TRIES);
            double[] strains = pull.strains(stretch);
            double[] here = stresses(strains[0], strains[1]);
            double[] first = stresses(strains[0] + NUDGE, strains[1]);
            double[] second = stresses(strains[0], strains[1] + NUDGE);
            if (!(first[0] > here[0]
                    && (first[0] - here[0]) * (second[1] - here[1]) > (first[1] - here[1]) * (second[0] - here[0]))) {
                break;
            }
            last = stretch;
        }
        return last;
    }

    /** Returns whether it is stable in every kind of test, as far as the first invariant that these have reached. */
    boolean isStableWithin(double reach) {
        return Stream.of(Pull.values())
                .allMatch(pull -> IntStream.of(-1, 1).allMatch(sign -> {
                    double limit = stableUpTo(pull, sign);
                    return invariant(pull, limit) - 3 > 0.97 * reach || Math.max(limit, 1 / limit) > 0.999 * FURTHEST;
                }));
    }

    static double invariant(Pull pull, double stretch) {
        double[] strains = pull.strains(stretch);
        return invariant(strains[0], strains[1]);
    }

    private static double invariant(double first, double second) {
        return Math.exp(2 * first) + Math.exp(2 * second) + Math.exp(-2 * (first + second));
    }

    /** Returns the true stresses along the first two axes, from the logarithms of their stretches. */
    private double[] stresses(double first, double second) {
        double invariant = invariant(first, second);
        double free = form.stress(constants, Math.exp(-first - second), invariant);
        return new double[] {
            form.stress(constants, Math.exp(first), invariant) - free,
            form.stress(constants, Math.exp(second), invariant) - free
        };
    }
}
