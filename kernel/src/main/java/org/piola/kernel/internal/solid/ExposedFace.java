package org.piola.kernel.internal.solid;

import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;

/**
 * A face with no cell on one side, as the layer that stores it sees it.
 *
 * @param side of the solid cell
 * @param behind the slot of the cell behind it, in that cell's layer
 * @param drag what absorbing layers add to its damping
 * @param cell the solid one
 * @param centre of the fitted face
 * @param size its area
 * @param weight what a {@link Revolution} multiplies that by
 * @param normal the outward unit normal of the surface that it stands for
 */
public record ExposedFace(
        int slot,
        Direction side,
        int behind,
        double mass,
        double drag,
        int boundary,
        Place cell,
        Place centre,
        double size,
        double weight,
        Vector normal) {
    public int axis() {
        return side.axis();
    }
}
