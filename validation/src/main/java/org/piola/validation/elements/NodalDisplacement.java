package org.piola.validation.elements;

import org.piola.kernel.geometry.Vector;

/** A finite-element displacement at one instant. Immutable. */
final class NodalDisplacement {
    private final int cells;
    private final int columns;
    private final double[][] values;

    NodalDisplacement(int cells, int columns, double[][] values) {
        this.cells = cells;
        this.columns = columns;
        this.values = new double[][] {values[0].clone(), values[1].clone()};
    }

    /** Interpolates with the elements' own shape functions, at an undeformed position in or on the body. */
    Vector at(Vector position) {
        int column = Math.min((int) (position.x() * cells), columns - 2);
        int row = Math.min((int) (position.y() * cells), cells - 1);
        double s = position.x() * cells - column;
        double t = position.y() * cells - row;
        int node = row * columns + column;
        return Vector.of(blend(values[0], node, s, t), blend(values[1], node, s, t));
    }

    private double blend(double[] u, int node, double s, double t) {
        return (1 - t) * ((1 - s) * u[node] + s * u[node + 1])
                + t * ((1 - s) * u[node + columns] + s * u[node + columns + 1]);
    }
}
