package org.piola.kernel.simulation;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;

/**
 * The fields along one row of nodes, which runs along x. Its arrays are lent for the duration of a callback; they have one entry per node,
 * and hold zero for empty cells. Implemented only by Piola.
 */
public interface Row {
    /** Returns the row's index along an axis. For the axis that it runs along, this is 0. */
    int index(Axis axis);

    Points points();

    /** Returns the index of each node's material, or -1 for a cell whose centre is outside the body. */
    int[] materials();

    /** Returns each cell's volume over that of a plain one. It is 0 for an empty cell, and may exceed 1 for a fitted one. */
    default double[] fill() {
        return Arrays.stream(materials())
                .mapToDouble(material -> material < 0 ? 0 : 1)
                .toArray();
    }

    double[] displacement(Axis axis);

    double[] velocity(Axis axis);

    /** Returns a component of the displacement gradient, {@code F - I}. */
    double[] gradient(Axis row, Axis column);

    double[] piolaStress(Axis row, Axis column);

    double[] cauchyStress(Axis row, Axis column);

    /** Returns the normal Cauchy stress along z, which in a plane is what holds the body in it. */
    double[] outOfPlaneStress();

    double[] jacobian();

    /** Returns the thickness of a sheet in plane stress over its undeformed one. In plane strain and in space it is 1. */
    default double[] thicknessStretch() {
        double[] stretch = jacobian().clone();
        boolean isInSpace = points().dimensions() > 2;
        for (int x = 0; x < stretch.length; x++) {
            double xx = gradient(0, 0)[x];
            double yy = gradient(1, 1)[x];
            stretch[x] = isInSpace
                    ? Math.signum(stretch[x])
                    : stretch[x] / (xx + yy + (yy * xx - gradient(1, 0)[x] * gradient(0, 1)[x]) + 1);
        }
        return stretch;
    }

    /** This and the methods after it take axes by their numbers, and so serve space too. */
    default int index(int axis) {
        return axis < 2 ? index(inPlane(axis)) : 0;
    }

    default double[] displacement(int axis) {
        return displacement(inPlane(axis));
    }

    default double[] velocity(int axis) {
        return velocity(inPlane(axis));
    }

    default double[] gradient(int row, int column) {
        return gradient(inPlane(row), inPlane(column));
    }

    default double[] piolaStress(int row, int column) {
        return piolaStress(inPlane(row), inPlane(column));
    }

    default double[] cauchyStress(int row, int column) {
        return cauchyStress(inPlane(row), inPlane(column));
    }

    private static Axis inPlane(int axis) {
        return List.of(Axis.X, Axis.Y).get(axis);
    }
}
