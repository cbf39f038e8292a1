package org.piola.harness.fields;

import org.piola.harness.casefile.Plane;
import org.piola.kernel.simulation.Row;

/** Measures of the strain along a row. */
final class Strain {
    private final Row row;
    private final int dimensions;

    /** Empty unless the body is a sheet. */
    private final double[] thickness;

    Strain(Row row, int dimensions, Plane plane) {
        this.row = row;
        this.dimensions = dimensions;
        thickness = plane != Plane.STRAIN ? row.thicknessStretch() : new double[0];
    }

    double thicknessStretch(int x) {
        return thickness.length == 0 ? 1 : thickness[x];
    }

    /** A component of (F'F - I) / 2, from the displacement gradient so that a small strain keeps its digits. */
    double green(int i, int j, int x) {
        if (i >= dimensions || j >= dimensions) {
            return i == j ? (thicknessStretch(x) - 1) * (thicknessStretch(x) + 1) / 2 : 0;
        }
        double sum = row.gradient(i, j)[x] + row.gradient(j, i)[x];
        for (int k = 0; k < dimensions; k++) {
            sum += row.gradient(k, i)[x] * row.gradient(k, j)[x];
        }
        return sum / 2;
    }
}
