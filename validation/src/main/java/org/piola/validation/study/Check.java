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
        return Double.isFinite(value) && target.isMet(value, reference);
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

    /** Shown beside the reference, with no verdict. */
    public record Shown() implements Target {
        @Override
        public boolean isMet(double value, double reference) {
            return true;
        }
    }
}
