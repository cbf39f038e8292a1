package org.piola.kernel.simulation;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;

/**
 * The fields along one row of nodes. Its arrays are lent for the duration of a callback; they have one entry per node,
 * and hold zero for empty cells. Implemented only by Piola.
 */
public interface Row {
    /** Returns the row's index along an axis. For the axis that it runs along, this is 0. */
    int index(Axis axis);

    Points points();

    /** Returns the index of each node's material, or -1 for an empty cell. */
    int[] materials();

    double[] displacement(Axis axis);

    double[] velocity(Axis axis);

    /** Returns a component of the displacement gradient, {@code F - I}. */
    double[] gradient(Axis row, Axis column);

    double[] piolaStress(Axis row, Axis column);

    double[] cauchyStress(Axis row, Axis column);

    /** Returns the Cauchy stress normal to the plane. */
    double[] outOfPlaneStress();

    double[] jacobian();
}
