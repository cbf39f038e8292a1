package org.piola.kernel.internal.constitutive;

import java.util.List;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Variation;

/**
 * A cell of two {@link Layers}. Its energy is the sum of theirs, and its stress the exact derivative of that, so it makes
 * no energy even where their tractions are not quite equal.
 */
public final class Laminate implements CellResponse {
    private final Layers layers;
    private final Matrix gradient;
    private final Expr dilation;
    private final List<Expr> jump;
    private final Matrix ownGradient;
    private final Response own;
    private final Response other;

    public Laminate(Layers layers, Matrix cellGradient) {
        this.layers = layers;
        gradient = cellGradient.map(Expr::asVariable);
        dilation = Response.of(layers.own().law(), gradient).dilation();
        jump = layers.jump(gradient, dilation);
        Matrix difference = Matrix.of(
                gradient.size(),
                (row, column) -> jump.get(row).times(layers.normal().get(column)));
        ownGradient = gradient.plus(difference.times(layers.otherShare()));
        own = Response.of(layers.own().law(), ownGradient);
        other = Response.of(
                layers.other().law(),
                gradient.plus(difference.times(layers.share().negate())));
    }

    @Override
    public Response own() {
        return own;
    }

    @Override
    public Matrix ownGradient() {
        return ownGradient;
    }

    @Override
    public Expr dilation() {
        return dilation;
    }

    @Override
    public Expr jacobian() {
        return dilation.plus(1);
    }

    @Override
    public Expr margin() {
        return own.margin().min(other.margin());
    }

    @Override
    public Expr energy() {
        return layers.mean(own.energy(), other.energy());
    }

    /** The mean stress, and the work that the gap between the tractions does as the jump changes. */
    @Override
    public Matrix piola(double factor) {
        Matrix ofOwn = own.piola(factor);
        Matrix ofOther = other.piola(factor);
        List<Expr> gap = ofOwn.plus(ofOther.map(Expr::negate))
                .times(layers.share().times(layers.otherShare()))
                .times(layers.normal());
        return Matrix.of(gradient.size(), (row, column) -> {
            Variation change = new Variation().seed(gradient.get(row, column), Expr.ONE);
            return layers.mean(ofOwn.get(row, column), ofOther.get(row, column))
                    .plus(Expr.dot(gap, jump.stream().map(change::of).toList()));
        });
    }

    @Override
    public Expr largestModulus() {
        return layers.inSeries(own.largestModulus(), other.largestModulus());
    }

    /**
     * This is a low estimate. The mean by volume would stop sound runs wherever a soft sliver is crushed. The whole cells on
     * both sides are watched too, and so is the energy.
     */
    @Override
    public Expr largestStiffness() {
        return layers.inSeries(own.largestStiffness(), other.largestStiffness());
    }
}
