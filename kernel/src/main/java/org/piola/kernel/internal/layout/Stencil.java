package org.piola.kernel.internal.layout;

import java.util.List;

/**
 * Nodes and weights that stand for one point. The weights add up to 1 and reproduce linear fields, so they interpolate
 * to second order and spread a force with the right moment.
 *
 * @param entries at least one, all of the same material
 */
public record Stencil(List<Entry> entries) {
    /** A node and its weight. {@code turnsX} and {@code turnsY} count the periods between it and the point. */
    public record Entry(int x, int y, double weight, int turnsX, int turnsY) {}
}
