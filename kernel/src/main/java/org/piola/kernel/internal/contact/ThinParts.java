package org.piola.kernel.internal.contact;

import org.piola.kernel.internal.layout.Triples;

/**
 * Meets the parts of an obstacle that the end of a face's step would miss: a plate that the face can cross in one step, and a blade
 * that fits between the middles of two faces. Either is found as the least value of the surface along a line.
 */
final class ThinParts {
    /** In cells: how near a part must be to matter, and the thickness below which it is thin. */
    static final double NEAR = 1.5;

    private static final double THICK = 2;

    /** The sine of the angle from a facet's normal at which a part lies beside the face, and not in front of it. */
    private static final double BESIDE = 0.3;

    /** The cosine above which two normals belong to the same flank. */
    private static final double SAME_FLANK = 0.9;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 18;
    private static final int HALVINGS = 18;

    // The line in hand, in space and time, and the share of it at which the surface was least.
    private final double[] start = new double[3];
    private final double[] line = new double[3];
    private double time;
    private double duration;
    private double share;

    private final double[] point = new double[3];
    private final double[] outward = new double[3];

    /** How deep the last wall's obstacle was in the body. */
    double depth;

    /** Takes a place, with the obstacle's distance and normal there. */
    boolean isThin(Surface surface, double[] end, double distance, double[] normal, long step) {
        Triples.combine(end, -(distance + THICK), normal, point);
        return surface.level(point, step + 1.0) > 0;
    }

    /** Sets a wall where the face first enters, if its path passes the middle of the part. */
    boolean meetOnPath(Surface surface, double[] position, double[] velocity, long step, Wall wall) {
        System.arraycopy(position, 0, start, 0, 3);
        System.arraycopy(velocity, 0, line, 0, 3);
        time = (double) step;
        duration = 1;
        double first = levelAt(surface, 0);
        double last = levelAt(surface, 1);
        // A convex function lies above the lines through its middle and its ends.
        double middle = levelAt(surface, 0.5);
        double ends = Math.min(0, Math.min(first, last));
        if (!(2 * middle - Math.max(first, last) < ends - 1e-6 * Math.abs(first - last) && least(surface) < ends)) {
            return false;
        }
        double distance = surface.distance(position, time, wall.normal);
        double closing = (first - levelAt(surface, share / 2)) / (share / 2) / surface.slope();
        surface.velocity(position, step, wall.normal, wall.velocity);
        setAdvance(wall, Triples.dot(velocity, wall.normal) + closing);
        wall.gap = Math.max(0, distance);
        depth = -distance;
        return true;
    }

    /** Sets a wall along the face's facet, if the part's tip is under that. {@code normal} is the obstacle's, at the face's end. */
    boolean meetOnFacet(
            Surface surface, double[] end, double[] velocity, double[] normal, FacetShape facet, long step, Wall wall) {
        facet.findNormal(outward);
        Triples.combine(normal, -Triples.dot(normal, outward), outward, line);
        double sine = Math.sqrt(Triples.dot(line, line));
        if (!(sine > BESIDE)) {
            return false;
        }
        Triples.scale(line, -1 / sine);
        Triples.scale(line, facet.reach(line));
        duration = 0;
        time = step + 1.0;
        if (isFree(surface, end, 0) || !isFree(surface, end, NEAR)) {
            return false;
        }
        depth = sinking(surface, end);
        Triples.combine(start, share, line, point);
        surface.distance(point, time, wall.normal);
        if (share > 0.99 && Triples.dot(wall.normal, normal) > SAME_FLANK) {
            // It is the facet's rim that dips into a plate.
            return false;
        }
        Triples.set(wall.normal, 0, -outward[0], -outward[1], -outward[2]);
        surface.velocity(point, step, wall.normal, wall.velocity);
        time = (double) step;
        double advance = depth - sinking(surface, end);
        setAdvance(wall, advance);
        wall.gap = Math.max(0, advance - depth - Triples.dot(velocity, wall.normal));
        return true;
    }

    private static void setAdvance(Wall wall, double advance) {
        Triples.combine(wall.velocity, advance - Triples.dot(wall.velocity, wall.normal), wall.normal, wall.velocity);
    }

    /** Returns how far the facet must sink into the body to be free of the part, and leaves the line there. */
    private double sinking(Surface surface, double[] end) {
        double blocked = -NEAR / 3;
        double free = NEAR;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (blocked + free) / 2;
            if (isFree(surface, end, middle)) {
                free = middle;
            } else {
                blocked = middle;
            }
        }
        isFree(surface, end, free);
        return free;
    }

    private boolean isFree(Surface surface, double[] end, double sunk) {
        Triples.combine(end, -sunk, outward, start);
        return least(surface) >= 0;
    }

    /** A search by golden sections. */
    private double least(Surface surface) {
        double from = 0;
        double to = 1;
        share = GOLDEN;
        double best = levelAt(surface, share);
        for (int i = 0; i < NARROWINGS; i++) {
            double other = from + to - share;
            double level = levelAt(surface, other);
            double dropped = level < best ? share : other;
            share = level < best ? other : share;
            best = Math.min(best, level);
            from = dropped < share ? dropped : from;
            to = dropped < share ? to : dropped;
        }
        return best;
    }

    private double levelAt(Surface surface, double at) {
        Triples.combine(start, at, line, point);
        return surface.level(point, time + at * duration);
    }
}
