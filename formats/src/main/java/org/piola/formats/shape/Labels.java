package org.piola.formats.shape;

import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/** The pixels of a segmented picture or scan that store certain values. It is told every value, in the order of {@link Pixels}. */
public final class Labels {
    private static final int LISTED = 12;

    private final LongPredicate wanted;
    private final BitSet chosen = new BitSet();
    private final NavigableSet<Long> met = new TreeSet<>();
    private int count;
    private long last;
    private boolean isLastWanted;

    Labels(LongPredicate wanted) {
        this.wanted = wanted;
    }

    void add(long value) {
        if (count == 0 || value != last) {
            last = value;
            isLastWanted = wanted.test(value);
            if (met.size() <= LISTED) {
                met.add(value);
            }
        }
        if (isLastWanted) {
            chosen.set(count);
        }
        count++;
    }

    /** Refuses a value that is further than some slack from a whole number. */
    static long whole(double value, double slack) throws ShapeException {
        if (!(Math.abs(value - Math.rint(value)) <= slack)) {
            throw new ShapeException(
                    "stores values that are not whole numbers, such as " + (float) value,
                    "Segment it first, and save one whole number for each part.");
        }
        return Math.round(value);
    }

    public boolean areAllAlike() {
        return met.size() == 1;
    }

    /** Whether it stores one value, apart from 0. */
    boolean isMask() {
        return met.stream().filter(value -> value != 0).count() == 1;
    }

    /** Refuses a label that no pixel has. */
    Labels having(Label label) throws ShapeException {
        if (chosen.isEmpty()) {
            throw new ShapeException(
                    "has no pixel with the label " + label.brief(), "Use one that it has: " + listing() + ".");
        }
        return this;
    }

    BitSet chosen() {
        return chosen;
    }

    /** The values in rising order, or the first few that were met. */
    public String listing() {
        return met.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (met.size() > LISTED ? " and more" : "");
    }
}
