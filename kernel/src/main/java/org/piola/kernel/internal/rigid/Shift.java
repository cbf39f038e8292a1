package org.piola.kernel.internal.rigid;

import org.piola.kernel.internal.layout.Triples;

/** A rigid change of place, which moves a point at an arm from the centre by {@code travel + turn arm}. */
public final class Shift {
    public final double[] travel = new double[3];

    /** The rotation less the identity, by rows, so that a small one keeps its digits. */
    public final double[] turn = new double[9];

    public double at(double[] arm, int axis) {
        return travel[axis] + Triples.row(turn, axis, arm);
    }

    /** Becomes what one shift adds to another. */
    public void setDifference(Shift whole, Shift part) {
        Triples.combine(whole.travel, -1, part.travel, travel);
        for (int entry = 0; entry < turn.length; entry++) {
            turn[entry] = whole.turn[entry] - part.turn[entry];
        }
    }
}
