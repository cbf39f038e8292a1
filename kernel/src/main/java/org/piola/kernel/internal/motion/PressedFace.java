package org.piola.kernel.internal.motion;

import java.io.Serializable;

/**
 * A face on which an obstacle or the body itself presses, with its present area in cells and its outward normal.
 *
 * @param force against the normal, as a stress on one cell's side
 */
public record PressedFace(long node, int side, double force, double area, double x, double y, double z)
        implements Serializable {
    public double cosineWith(PressedFace other) {
        return x * other.x + y * other.y + z * other.z;
    }
}
