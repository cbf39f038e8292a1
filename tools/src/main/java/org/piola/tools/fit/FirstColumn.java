package org.piola.tools.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.piola.kernel.geometry.Vector;

/** What the first column of a test's table holds. */
public enum FirstColumn {
    STRETCH,
    STRAIN,
    PERCENT;

    /** No test of a rubber goes further, so a larger number is likely to be in percent. */
    private static final double GREATEST_STRAIN = 10;

    /** A curve of stretches must lead back to no stress this near to 1. */
    private static final double NEAR_ONE = 0.25;

    /** The share of the largest stress that may be noise round zero. */
    static final double NOISE = 0.02;

    double stretch(double value) {
        return switch (this) {
            case STRETCH -> value;
            case STRAIN -> 1 + value;
            case PERCENT -> 1 + value / 100;
        };
    }

    String words() {
        return this == PERCENT ? "the strain in percent" : "the " + name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether every stretch is positive, and every stress has the sign of its strain. */
    boolean suits(List<Vector> rows) {
        double noise = NOISE
                * rows.stream().mapToDouble(row -> Math.abs(row.y())).max().orElseThrow();
        return rows.stream()
                .allMatch(row ->
                        stretch(row.x()) > 0 && (Math.abs(row.y()) <= noise || row.y() * (stretch(row.x()) - 1) > 0));
    }

    /** Returns the only reading that some rows allow, if there is one. There are at least two. */
    static Optional<FirstColumn> evidentIn(List<Vector> rows) {
        if (rows.get(rows.size() - 1).x() > GREATEST_STRAIN) {
            return Optional.empty();
        } else if (STRETCH.suits(rows) != STRAIN.suits(rows)) {
            return Optional.of(STRETCH.suits(rows) ? STRETCH : STRAIN);
        }
        Vector first = rows.get(0);
        Vector second = rows.get(1);
        double unstressed = first.x() - first.y() * (second.x() - first.x()) / (second.y() - first.y());
        return Optional.of(STRETCH)
                .filter(reading ->
                        reading.suits(rows) && first.x() < 1 + NEAR_ONE && Math.abs(unstressed - 1) < NEAR_ONE);
    }
}
