package org.piola.validation.manufactured;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;

/**
 * The exact solution at one point of a batch. The stress is the paper's logarithmic neo-Hookean one, {@code P = mu (F -
 * F^-T) + lambda log(J) F^-T}, and shares no code with the kernel. The density is 1.
 */
final class ExactState {
    static final double LAMBDA = 2.0 / 3;
    static final double MU = 1;

    private final ModeCursor ux;
    private final ModeCursor uy;
    private double f11;
    private double f12;
    private double f21;
    private double f22;
    private double jacobian;
    private double logJacobian;

    ExactState(Points points) {
        ux = new ModeCursor(Mode.UX, points);
        uy = new ModeCursor(Mode.UY, points);
    }

    void setTime(double time) {
        ux.setTime(time);
        uy.setTime(time);
    }

    void moveTo(int point) {
        ux.moveTo(point);
        uy.moveTo(point);
        f11 = 1 + ux.dx();
        f12 = ux.dy();
        f21 = uy.dx();
        f22 = 1 + uy.dy();
        jacobian = f11 * f22 - f12 * f21;
        logJacobian = TabledLog.of(jacobian);
    }

    double displacement(Axis axis) {
        return (axis == Axis.X ? ux : uy).value();
    }

    double piolaStress(Axis row, Axis column) {
        double inverseTranspose = cofactor(row, column) / jacobian;
        return MU * (deformation(row, column) - inverseTranspose) + LAMBDA * logJacobian * inverseTranspose;
    }

    double cauchyStress(Axis row, Axis column) {
        return (piolaStress(row, Axis.X) * deformation(column, Axis.X)
                        + piolaStress(row, Axis.Y) * deformation(column, Axis.Y))
                / jacobian;
    }

    private double deformation(Axis row, Axis column) {
        if (row == Axis.X) {
            return column == Axis.X ? f11 : f12;
        }
        return column == Axis.X ? f21 : f22;
    }

    private double cofactor(Axis row, Axis column) {
        if (row == Axis.X) {
            return column == Axis.X ? f22 : -f21;
        }
        return column == Axis.X ? -f12 : f11;
    }
}
