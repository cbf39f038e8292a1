package org.piola.validation.manufactured;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/**
 * The manufactured body force along one row: the acceleration less Div P. With {@code P = mu F + g(J) cof F}, and cof F
 * free of divergence, Div P is {@code mu Laplace(u) + g'(J) cof F Grad J}.
 *
 * <p>Along a row, each derivative of the motion is {@code a sin(K x) + b cos(K x)}. Two values fix a and b, and the rest
 * is short loops that the JIT vectorises.
 */
final class RowForce implements Field.Sampler {
    private static final int PIECE = 256;
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final Angles columns;
    private final Component ux;
    private final Component uy;

    private static final class Scratch {
        final double[] sines = new double[PIECE];
        final double[] cosines = new double[PIECE];
        final double[][] ofUx = new double[Component.QUANTITIES][PIECE];
        final double[][] ofUy = new double[Component.QUANTITIES][PIECE];
        final double[] slope = new double[PIECE];
        final double[] gradientX = new double[PIECE];
        final double[] gradientY = new double[PIECE];
        final double[] product = new double[PIECE];
    }

    /** One component of the motion: the weights of the sine and the cosine in each of its quantities. */
    private static final class Component {
        static final int DX = 0;
        static final int DY = 1;
        static final int CURVATURE = 2;
        static final int DXY = 3;
        static final int LINEAR_FORCE = 4;
        static final int QUANTITIES = 5;

        private final ModeCursor cursor;
        private final double[][] weights = new double[2][QUANTITIES];

        Component(Mode mode, double y) {
            // Where the sine is 1 and the cosine 0, and the reverse.
            cursor = new ModeCursor(mode, Points.of(new double[] {0.25, 0}, new double[] {y, y}));
        }

        void setTime(double time) {
            cursor.setTime(time);
            for (int point = 0; point < 2; point++) {
                cursor.moveTo(point);
                weights[point][DX] = cursor.dx();
                weights[point][DY] = cursor.dy();
                weights[point][CURVATURE] = cursor.curvature();
                weights[point][DXY] = cursor.dxy();
                weights[point][LINEAR_FORCE] = cursor.dtt() - 2 * ExactState.MU * cursor.curvature();
            }
        }

        /** Fills in every quantity, with 1 added to the one that lies on the diagonal of F. */
        void expand(Scratch scratch, double[][] out, int diagonal) {
            for (int quantity = 0; quantity < QUANTITIES; quantity++) {
                mix(
                        weights[0][quantity],
                        scratch.sines,
                        weights[1][quantity],
                        scratch.cosines,
                        quantity == diagonal ? 1 : 0,
                        out[quantity]);
            }
        }

        private static void mix(double a, double[] sines, double b, double[] cosines, double offset, double[] out) {
            for (int i = 0; i < PIECE; i++) {
                out[i] = a * sines[i] + b * cosines[i] + offset;
            }
        }
    }

    RowForce(Points row) {
        if (!row.isConstant(Axis.Y)) {
            throw new IllegalArgumentException("the manufactured force is evaluated by rows");
        }
        columns = Angles.of(row, Axis.X);
        ux = new Component(Mode.UX, row.coordinates(Axis.Y)[0]);
        uy = new Component(Mode.UY, row.coordinates(Axis.Y)[0]);
    }

    @Override
    public void sample(double time, int from, int to, double[][] out) {
        Scratch scratch = SCRATCH.get();
        ux.setTime(time);
        uy.setTime(time);
        for (int start = from; start < to; start += PIECE) {
            int count = Math.min(PIECE, to - start);
            columns.copy(start, count, scratch.sines, scratch.cosines);
            ux.expand(scratch, scratch.ofUx, Component.DX);
            uy.expand(scratch, scratch.ofUy, Component.DY);
            findForce(scratch, count);
            System.arraycopy(scratch.ofUx[Component.LINEAR_FORCE], 0, out[0], start, count);
            System.arraycopy(scratch.ofUy[Component.LINEAR_FORCE], 0, out[1], start, count);
        }
    }

    private static void findForce(Scratch scratch, int count) {
        double[][] x = scratch.ofUx;
        double[][] y = scratch.ofUy;
        double[] f11 = x[Component.DX];
        double[] f12 = x[Component.DY];
        double[] f21 = y[Component.DX];
        double[] f22 = y[Component.DY];
        double[] product = scratch.product;
        cross(f11, f22, f12, f21, product);
        findSlope(product, scratch.slope, count);

        cross(x[Component.CURVATURE], f22, x[Component.DXY], f21, scratch.gradientX);
        cross(f11, y[Component.DXY], f12, y[Component.CURVATURE], product);
        add(product, scratch.gradientX);
        cross(x[Component.DXY], f22, x[Component.CURVATURE], f21, scratch.gradientY);
        cross(f11, y[Component.CURVATURE], f12, y[Component.DXY], product);
        add(product, scratch.gradientY);

        cross(f22, scratch.gradientX, f21, scratch.gradientY, product);
        subtractProduct(scratch.slope, product, x[Component.LINEAR_FORCE]);
        cross(f11, scratch.gradientY, f12, scratch.gradientX, product);
        subtractProduct(scratch.slope, product, y[Component.LINEAR_FORCE]);
    }

    /** Finds g'(J). */
    private static void findSlope(double[] jacobian, double[] slope, int count) {
        for (int i = 0; i < count; i++) {
            slope[i] = TabledLog.of(jacobian[i]);
        }
        for (int i = 0; i < PIECE; i++) {
            slope[i] = (ExactState.MU + ExactState.LAMBDA * (1 - slope[i])) / (jacobian[i] * jacobian[i]);
        }
    }

    private static void cross(double[] a, double[] b, double[] c, double[] d, double[] out) {
        for (int i = 0; i < PIECE; i++) {
            out[i] = a[i] * b[i] - c[i] * d[i];
        }
    }

    private static void add(double[] term, double[] sum) {
        for (int i = 0; i < PIECE; i++) {
            sum[i] += term[i];
        }
    }

    private static void subtractProduct(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < PIECE; i++) {
            sum[i] -= a[i] * b[i];
        }
    }
}
