package org.piola.harness.output;

import java.util.Locale;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Sample.PointState;

/** What a probe records, in the order of its columns. */
public enum Quantity {
    UX,
    UY,
    VX,
    VY,
    SXX,
    SYY,
    SXY;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(PointState state) {
        return switch (this) {
            case UX -> state.displacement().x();
            case UY -> state.displacement().y();
            case VX -> state.velocity().x();
            case VY -> state.velocity().y();
            case SXX -> state.cauchyStress().get(Axis.X, Axis.X);
            case SYY -> state.cauchyStress().get(Axis.Y, Axis.Y);
            case SXY -> state.cauchyStress().get(Axis.X, Axis.Y);
        };
    }
}
