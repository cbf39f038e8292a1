package org.piola.kernel.geometry;

import java.util.Arrays;
import java.util.function.Predicate;

/** A part of the undeformed plane or space. Several threads may ask at once. */
@FunctionalInterface
public interface Region {
    /** Sets {@code inside[i]} for each of the points. */
    void select(Points points, boolean[] inside);

    /** Returns the size of the pixels that the outline is made of, or 0 if it is exact. Slopes are taken over a few. */
    default double grain() {
        return 0;
    }

    /**
     * Returns true only if no point of the box between two corners, its sides included, is inside. It may always return
     * false, but a model with many regions is laid out much sooner if the small ones can tell.
     */
    default boolean avoids(Vector least, Vector most) {
        return false;
    }

    /** Returns the region of the positions that pass a test. */
    static Region where(Predicate<Vector> test) {
        return (points, inside) -> {
            for (int i = 0; i < points.count(); i++) {
                inside[i] = test.test(points.get(i));
            }
        };
    }

    /** Returns the whole plane or space. */
    static Region everywhere() {
        return (points, inside) -> Arrays.fill(inside, 0, points.count(), true);
    }
}
