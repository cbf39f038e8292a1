package org.piola.kernel.internal.physics;

import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.material.IsotropicLaw;

/** What an isotropic law makes of a displacement gradient H. No form here cancels at small strain. */
final class Response {
    private final IsotropicLaw law;
    private final Matrix gradient;
    private final Matrix distortion;
    private final Expr d;
    private final Expr j;

    Response(IsotropicLaw law, Matrix gradient) {
        this.law = law;
        this.gradient = gradient;
        Expr stretch = gradient.xx().minus(gradient.yy());
        Expr shear = gradient.xy().plus(gradient.yx());
        distortion = new Matrix(stretch, shear, shear, stretch.negate());
        d = stretch.squared().plus(shear.squared()).asVariable();
        j = gradient.xx().plus(gradient.yy()).plus(gradient.determinant()).asVariable();
    }

    Expr jacobian() {
        return j.plus(1);
    }

    Expr margin() {
        return Expr.of(law.margin(d, j));
    }

    Expr energy() {
        return Expr.of(law.energy(d, j));
    }

    /** Returns {@code P = a (H - cof H) + p cof F}, times a factor. */
    Matrix piola(double factor) {
        return distortion
                .times(shearResponse().times(factor))
                .plus(deformation().cofactor().times(volumeResponse().times(factor)));
    }

    Matrix cauchy() {
        return piola(1).timesTransposeOf(deformation()).times(Expr.ONE.dividedBy(jacobian()));
    }

    Expr outOfPlaneStress() {
        return law.outOfPlaneStress(d, j)
                .map(Expr::of)
                .orElseGet(() -> cauchy().xx().plus(cauchy().yy()).times(new PointResponse(law).restPoissonRatio()));
    }

    /**
     * Returns the acoustic tensor's largest eigenvalue over all directions, in closed form.
     *
     * <p>In the principal frame, a wave with normal n and polarization m has the modulus {@code a} plus a quadratic form
     * in {@code (m1 n1, m2 n2)}. That point ranges over a diamond, so the maximum is at its centre, at a corner, or
     * inside an edge.
     */
    Expr largestModulus() {
        Expr a = shearResponse();
        Expr wdd = a.derivative(d).times(0.5);
        Expr wdj = a.derivative(j).times(0.5);
        Expr wjj = volumeResponse().derivative(j);
        Expr difference = d.sqrt();
        Expr sum = d.plus(jacobian().times(4)).sqrt();
        Expr major = sum.plus(difference).times(0.5);
        Expr minor = sum.minus(difference).times(0.5);

        Expr distortional = wdd.times(d).times(4);
        Expr coupling = wdj.times(difference).times(4);
        Expr first = distortional.plus(coupling.plus(wjj.times(minor)).times(minor));
        Expr second = distortional.plus(wjj.times(major).minus(coupling).times(major));
        Expr cross = wjj.times(jacobian()).plus(wdj.times(d).times(2)).minus(distortional);

        Expr top = cross.abs().max(first).max(second);
        Expr gapToFirst = top.minus(first);
        Expr gapToSecond = top.minus(second);
        Expr onRim = top.minus(gapToFirst
                .times(gapToSecond)
                .dividedBy(gapToFirst.plus(gapToSecond).plus(Double.MIN_NORMAL)));
        return a.plus(onRim.max(Expr.ZERO));
    }

    private Matrix deformation() {
        return gradient.plus(Matrix.IDENTITY);
    }

    private Expr shearResponse() {
        return Expr.of(law.shearResponse(d, j));
    }

    private Expr volumeResponse() {
        return Expr.of(law.volumeResponse(d, j));
    }
}
