package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.List;

/**
 * Nodes and weights that stand for one point. The weights add up to 1 and reproduce linear fields, so they interpolate
 * to second order and spread a force with the right moment.
 *
 * @param entries at least one, all of the same material
 */
public record Stencil(List<Entry> entries) implements Serializable {
    /**
     * A node and its weights.
     *
     * @param stressWeight differs from the other only near a fitted edge
     * @param image where it lies as seen from the point, which may be past a periodic seam
     */
    public record Entry(int x, int row, double weight, double stressWeight, Place image) implements Serializable {}
}
