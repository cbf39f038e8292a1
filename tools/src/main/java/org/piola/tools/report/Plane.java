package org.piola.tools.report;

import static org.piola.harness.casefile.Plane.STRESS;

import java.util.EnumSet;
import java.util.List;
import org.piola.harness.casefile.Body;
import org.piola.harness.fields.Stress;
import org.piola.kernel.simulation.Row;

/** What a frame holds for each point. Checkpoints store frames, so the order is fixed; {@code frames.js} reads it. */
enum Plane {
    UX,
    UY,
    VON_MISES,
    SPEED,
    JACOBIAN,
    SXX,
    SYY,
    SXY,
    UZ,
    SZZ,
    SYZ,
    SXZ,
    THICKNESS;

    static List<Plane> of(Body body) {
        EnumSet<Plane> planes = EnumSet.range(UX, body.grid().value().dimensions() == 3 ? SXZ : SXY);
        if (body.plane() == STRESS) {
            planes.add(THICKNESS);
        }
        return List.copyOf(planes);
    }

    double at(Row row, int x, int dimensions) {
        return switch (this) {
            case UX -> row.displacement(0)[x];
            case UY -> row.displacement(1)[x];
            case VON_MISES -> Stress.at(row, x, dimensions).vonMises();
            case SPEED -> speed(row, x, dimensions);
            case JACOBIAN -> row.jacobian()[x];
            case SXX -> row.cauchyStress(0, 0)[x];
            case SYY -> row.cauchyStress(1, 1)[x];
            case SXY -> row.cauchyStress(0, 1)[x];
            case UZ -> row.displacement(2)[x];
            case SZZ -> row.cauchyStress(2, 2)[x];
            case SYZ -> row.cauchyStress(1, 2)[x];
            case SXZ -> row.cauchyStress(0, 2)[x];
            case THICKNESS -> row.thicknessStretch()[x];
        };
    }

    /** Displacements place the points, and need more than the 8 bits that do for a colour. */
    boolean isShape() {
        return this == UX || this == UY || this == UZ;
    }

    boolean isOfMotion() {
        return isShape() || this == SPEED;
    }

    /** No value can be less. */
    double floor() {
        return this == VON_MISES || this == SPEED || this == JACOBIAN || this == THICKNESS
                ? 0
                : Double.NEGATIVE_INFINITY;
    }

    private static double speed(Row row, int x, int dimensions) {
        double square = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            square += row.velocity(axis)[x] * row.velocity(axis)[x];
        }
        return Math.sqrt(square);
    }
}
