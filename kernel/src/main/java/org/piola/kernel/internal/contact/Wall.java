package org.piola.kernel.internal.contact;

import org.piola.kernel.internal.layout.Triples;

/** The tangent plane of an obstacle, at the point that a face is about to reach, and the push that it gives. */
final class Wall {
    int obstacle;
    double friction;

    /** How far the face may come nearer in this step with no push. It is never negative, so a wall does no work of its own. */
    double gap;

    final double[] normal = new double[3];
    final double[] velocity = new double[3];

    /** How far the face has slid along it since the last state of rest. Friction opposes that, and in a motion it is zero. */
    final double[] slid = new double[3];

    /** See {@link Bearing}. It is NaN where friction follows the true force. */
    double bearing;

    /** The change that it has made to the face's velocity. */
    final double[] push = new double[3];

    /** Whether it has pressed on the face, and whether friction has also held that. */
    boolean presses;

    boolean sticks;

    /** Replaces its push by the one that closes the gap and no more, with Coulomb's friction, and changes the face's velocity to match. */
    void act(double[] face) {
        Triples.combine(face, -1, push, face);
        Triples.combine(velocity, -1, face, push);
        Triples.combine(push, -1, slid, push);
        double closing = Triples.dot(push, normal);
        double pressing = Math.max(0, closing - gap);
        // What is left in the push would make the face stick.
        Triples.combine(push, -closing, normal, push);
        double sticking = Math.sqrt(Triples.dot(push, push));
        double limit = friction * (Double.isNaN(bearing) ? pressing : Bearing.of(bearing, pressing));
        presses = pressing > 0;
        sticks = presses && friction > 0 && sticking <= limit;
        Triples.scale(push, sticking > limit ? limit / sticking : 1);
        Triples.combine(push, pressing, normal, push);
        Triples.combine(face, 1, push, face);
    }
}
