package org.piola.validation.response;

import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;

/** The six laws, each as the kernel's material and as the stress of the paper's appendix, which shares no code with it. */
enum PaperLaw {
    SVK("SVK"),
    NEO_HOOKEAN("neo-Hookean"),
    LOG_NEO_HOOKEAN("log neo-Hookean"),
    MOONEY_RIVLIN("Mooney-Rivlin"),
    YEOH("Yeoh"),
    GENT("Gent");

    static final String NOTE =
            "The paper gives no material constants for this case. Piola takes those of its manufactured"
                    + " solution, lambda = 2/3, mu = 1 and density 1, and chooses c01 = 0.125 (Mooney-Rivlin), c2 = 0.05 and"
                    + " c3 = 0.005 (Yeoh) and Jm = 10 (Gent). None was fitted. As in the paper, lambda serves as the bulk modulus"
                    + " of those three laws.";

    private static final double LAMBDA = 2.0 / 3;
    private static final double MU = 1;
    private static final double C01 = 0.125;
    private static final double C2 = 0.05;
    private static final double C3 = 0.005;
    private static final double JM = 10;

    private final String label;

    PaperLaw(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    Material material() {
        return material(1);
    }

    /** Returns the material with every modulus multiplied by a factor. */
    Material material(double scale) {
        Moduli lame = Moduli.lame(scale * LAMBDA, scale * MU);
        Moduli rubber = Moduli.bulkAndShear(scale * LAMBDA, scale * MU);
        IsotropicLaw law = switch (this) {
            case SVK -> Laws.saintVenantKirchhoff(lame);
            case NEO_HOOKEAN -> Laws.neoHookean(lame);
            case LOG_NEO_HOOKEAN -> Laws.logNeoHookean(lame);
            case MOONEY_RIVLIN -> Laws.mooneyRivlin(rubber, scale * C01);
            case YEOH -> Laws.yeoh(rubber, scale * C2, scale * C3);
            case GENT -> Laws.gent(rubber, JM);
        };
        return Material.of(law, 1);
    }

    /** Returns the first Piola-Kirchhoff stress at a deformation gradient. */
    Matrix stress(Matrix f) {
        double j = f.determinant();
        double traceC = f.squaredNorm();
        Matrix h = f.inverseTranspose();
        Matrix volumetric = h.times(LAMBDA * StrictMath.log(j));
        double scale = StrictMath.pow(j, -2.0 / 3);
        double a = scale * (traceC + 1) - 3;
        Matrix g1 = f.times(2).plus(-2 * (traceC + 1) / 3, h).times(scale);
        Matrix g2 = f.times(2).plus(2 * j * j - 4 * (j * j + traceC) / 3, h).times(scale * scale);
        return switch (this) {
            case SVK ->
                f.times(LAMBDA * (traceC - 2) / 2 - MU)
                        .plus(MU, f.times(f.transpose()).times(f));
            case NEO_HOOKEAN -> f.times(MU).plus(LAMBDA * (j * j - 1) / 2 - MU, h);
            case LOG_NEO_HOOKEAN -> volumetric.plus(MU, f).plus(-MU, h);
            case MOONEY_RIVLIN -> volumetric.plus(MU / 2 - C01, g1).plus(C01, g2);
            case YEOH -> volumetric.plus(MU / 2 + 2 * C2 * a + 3 * C3 * a * a, g1);
            case GENT -> volumetric.plus(MU / (2 * (1 - a / JM)), g1);
        };
    }

    /** Returns the slow and the fast wave along x, from central differences of the stress. */
    List<Material.Wave> waves(Matrix f) {
        Vector first = stiffness(f, new Matrix(1, 0, 0, 0));
        Vector second = stiffness(f, new Matrix(0, 0, 1, 0));
        Matrix acoustic = new Matrix(first.x(), second.x(), first.y(), second.y());
        double angle = StrictMath.atan2(acoustic.xy() + acoustic.yx(), acoustic.xx() - acoustic.yy()) / 2;
        return Stream.of(angle + Math.PI / 2, angle)
                .map(direction -> Vector.of(StrictMath.cos(direction), StrictMath.sin(direction)))
                .map(q -> new Material.Wave(
                        Math.sqrt(q.x() * acoustic.times(q).x()
                                + q.y() * acoustic.times(q).y()),
                        q))
                .toList();
    }

    private Vector stiffness(Matrix f, Matrix change) {
        double step = 1e-5;
        return stress(f.plus(step, change))
                .plus(-1, stress(f.plus(-step, change)))
                .times(0.5 / step)
                .column(Axis.X);
    }
}
