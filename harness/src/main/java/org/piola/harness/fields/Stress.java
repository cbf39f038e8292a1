package org.piola.harness.fields;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Row;

/** Measures of the stress along a row. */
public final class Stress {
    private Stress() {}

    /** With the stress normal to the plane, so that a pure pressure gives zero. */
    public static double vonMises(Row row, int x) {
        double xx = row.cauchyStress(Axis.X, Axis.X)[x];
        double yy = row.cauchyStress(Axis.Y, Axis.Y)[x];
        double zz = row.outOfPlaneStress()[x];
        double xy = row.cauchyStress(Axis.X, Axis.Y)[x];
        return Math.sqrt(((xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx)) / 2 + 3 * xy * xy);
    }
}
