package org.piola.validation.study;

/**
 * One result beside its reference.
 *
 * @param quantity what was measured
 * @param value the result
 * @param reference what it is compared with
 * @param source where the reference comes from, in a word or two
 * @param target how the two must compare
 */
public record Check(String quantity, double value, double reference, String source, Target target) {
    /** A result that is not a number never passes. */
    public boolean passes() {
        return verdict() == Verdict.PASS;
    }

    public Verdict verdict() {
        if (!Double.isFinite(value)) {
            return Verdict.MISS;
        }
        if (target instanceof KnownMiss known) {
            return known.bound().isMet(value, reference) ? Verdict.KNOWN_MISS : Verdict.MISS;
        }
        return target.isMet(value, reference) ? Verdict.PASS : Verdict.MISS;
    }

    /** A known miss is neither a pass nor a reason to fail the run. */
    public enum Verdict {
        PASS,
        KNOWN_MISS,
        MISS
    }

    /** How a result must compare with its reference. */
    public sealed interface Target {
        boolean isMet(double value, double reference);
    }

    /** Within a fraction of the reference, on either side. */
    public record Within(double fraction) implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return Math.abs(value - reference) <= fraction * Math.abs(reference);
        }
    }

    /** Within a distance of the reference, on either side. */
    public record Near(double distance) implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return Math.abs(value - reference) <= distance;
        }
    }

    /** At most a multiple of the reference. */
    public record AtMost(double factor) implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return value <= factor * reference;
        }
    }

    /** At least a multiple of the reference. */
    public record AtLeast(double factor) implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return value >= factor * reference;
        }
    }

    /**
     * A goal that Piola is known to miss. It is never a pass.
     *
     * @param bound recorded from Piola's own result, so that a miss which grows fails the run
     * @param cause why the goal is missed, as a sentence
     */
    public record KnownMiss(Target goal, Target bound, String cause) implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return goal.isMet(value, reference);
        }
    }
}
