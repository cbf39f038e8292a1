package org.piola.harness.fields;

import java.io.Serializable;
import java.nio.ByteBuffer;
import org.piola.kernel.simulation.Row;

/** The Cauchy stress at a node. A plane has its normal stress along z, and no shear there. */
public record Stress(double xx, double yy, double zz, double xy, double yz, double xz) implements Serializable {
    public static Stress at(Row row, int x, int dimensions) {
        return new Stress(
                row.cauchyStress(0, 0)[x],
                row.cauchyStress(1, 1)[x],
                row.outOfPlaneStress()[x],
                row.cauchyStress(0, 1)[x],
                dimensions > 2 ? row.cauchyStress(1, 2)[x] : 0,
                dimensions > 2 ? row.cauchyStress(0, 2)[x] : 0);
    }

    /** In VTK's order for a symmetric tensor. */
    void put(ByteBuffer out) {
        out.putDouble(xx).putDouble(yy).putDouble(zz);
        out.putDouble(xy).putDouble(yz).putDouble(xz);
    }

    public double vonMises() {
        double normal = ((xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx)) / 2;
        return Math.sqrt(normal + 3 * xy * xy + 3 * yz * yz + 3 * xz * xz);
    }

    /** The most tensile of the three principal stresses. */
    double largestPrincipal() {
        if (yz == 0 && xz == 0) {
            return Math.max(zz, (xx + yy) / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy));
        }
        // The deviator's roots are 2 r cos(a), where cos(3 a) is half the determinant of the deviator over r.
        double mean = (xx + yy + zz) / 3;
        double radius = vonMises() / 3;
        if (radius == 0) {
            return mean;
        }
        double a = (xx - mean) / radius;
        double b = (yy - mean) / radius;
        double c = (zz - mean) / radius;
        double ab = xy / radius;
        double bc = yz / radius;
        double ac = xz / radius;
        double determinant = a * b * c + 2 * ab * bc * ac - a * bc * bc - b * ac * ac - c * ab * ab;
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, determinant / 2))) / 3;
        return mean + 2 * radius * StrictMath.cos(angle);
    }
}
