package org.piola.validation.elements;

/** The first Piola stress as Feng and Chu's appendix prints it, in terms of F. The kernel uses other forms. */
enum ReferenceLaw {
    /** P = F (lambda tr(E) I + 2 mu E). */
    SAINT_VENANT_KIRCHHOFF("SVK") {
        @Override
        void stress(double lambda, double[] f11, double[] f12, double[] f21, double[] f22, double[][] out) {
            double[] p11 = out[0];
            double[] p12 = out[1];
            double[] p21 = out[2];
            double[] p22 = out[3];
            for (int i = 0; i < p11.length; i++) {
                double a = f11[i];
                double b = f12[i];
                double c = f21[i];
                double d = f22[i];
                double e11 = 0.5 * (a * a + c * c - 1);
                double e22 = 0.5 * (b * b + d * d - 1);
                double s11 = lambda * (e11 + e22) + 2 * MU * e11;
                double s22 = lambda * (e11 + e22) + 2 * MU * e22;
                double s12 = MU * (a * b + c * d);
                p11[i] = a * s11 + b * s12;
                p12[i] = a * s12 + b * s22;
                p21[i] = c * s11 + d * s12;
                p22[i] = c * s12 + d * s22;
            }
        }
    },
    /** P = mu (F - F^-T) + lambda (J^2 - 1) F^-T / 2. */
    NEO_HOOKEAN("neo-Hookean") {
        @Override
        void stress(double lambda, double[] f11, double[] f12, double[] f21, double[] f22, double[][] out) {
            double[] p11 = out[0];
            double[] p12 = out[1];
            double[] p21 = out[2];
            double[] p22 = out[3];
            for (int i = 0; i < p11.length; i++) {
                double a = f11[i];
                double b = f12[i];
                double c = f21[i];
                double d = f22[i];
                double jacobian = a * d - b * c;
                double ofCofactor = (0.5 * lambda * (jacobian * jacobian - 1) - MU) / jacobian;
                p11[i] = MU * a + ofCofactor * d;
                p12[i] = MU * b - ofCofactor * c;
                p21[i] = MU * c - ofCofactor * b;
                p22[i] = MU * d + ofCofactor * a;
            }
        }
    };

    /** The shear modulus of every case here. */
    static final double MU = 1;

    private final String label;

    ReferenceLaw(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Fills P11, P12, P21 and P22 for a batch of points. */
    abstract void stress(double lambda, double[] f11, double[] f12, double[] f21, double[] f22, double[][] out);
}
