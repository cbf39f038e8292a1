package org.piola.kernel.internal.constitutive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/**
 * Prony terms at finite strain. A strain e is chosen whose half square is the law's energy of change of shape. Each term
 * has a slip q that follows e at its own rate, and turns its share of that energy into half the square of {@code e - q}.
 * So it can only dissipate. The memory is the last e, and then each slip.
 */
final class Relaxation implements Fading {
    /** Below this square of a strain, the scale of e goes over to its limit at rest. */
    private static final double SMALL_SQUARE = 1e-8;

    /** A step over a term's time is kept between these, so that a step of no length and a very long one both have their limits. */
    private static final double LEAST_RATE = 1e-20;

    private static final double GREATEST_RATE = 60;

    private final Law.Single law;
    private final Tangent rest;
    private final List<PronyTerm> terms;
    private final Expr timeStep;

    Relaxation(Law.Single law, List<PronyTerm> terms, Expr timeStep) {
        this.law = law;
        this.terms = terms;
        this.timeStep = timeStep;
        rest = Tangent.atRest(law, 3);
    }

    @Override
    public int tensors() {
        return 1 + terms.size();
    }

    /** The slips are those of one step before time zero, at which they vanish. A term faster than a step has begun to relax. */
    @Override
    public List<Matrix> start(Kinematics strain) {
        Matrix now = measure(strain);
        List<Matrix> memory = new ArrayList<>(List.of(now));
        terms.forEach(term -> memory.add(now.times(-StrictMath.expm1(Math.min(1, timeStep.value / term.time())))));
        return memory;
    }

    @Override
    public Expr potential(Kinematics strain, List<Matrix> memory) {
        Matrix now = measure(strain);
        // At half the strain, the slip's part that is linear in it gives the half square.
        Matrix half = now.times(0.5);
        Matrix slips = IntStream.range(0, terms.size())
                .mapToObj(k -> memory.get(k + 1)
                        .plus(slipping(k, half, memory))
                        .times(-terms.get(k).share()))
                .reduce(Matrix::plus)
                .orElseThrow();
        return product(slips, now);
    }

    @Override
    public Outcome outcome(Kinematics strain, List<Matrix> memory) {
        Matrix now = measure(strain);
        List<Matrix> next = new ArrayList<>(List.of(now));
        Expr energy = Expr.ZERO;
        Expr loss = Expr.ZERO;
        for (int k = 0; k < terms.size(); k++) {
            Matrix change = slipping(k, now, memory);
            Matrix slip = memory.get(k + 1).plus(change);
            Matrix stretches = now.minus(slip).plus(memory.get(0).minus(memory.get(k + 1)));
            energy = energy.plus(
                    product(slip, slip.times(0.5).minus(now)).times(terms.get(k).share()));
            loss = loss.plus(product(stretches, change).times(terms.get(k).share() / 2));
            next.add(slip);
        }
        return new Outcome(energy, loss, next);
    }

    /** Returns the change of a slip in a step. It is exact if the strain changes steadily, however long the step is. */
    private Matrix slipping(int term, Matrix now, List<Matrix> memory) {
        Expr rate = timeStep.dividedBy(Expr.of(terms.get(term).time())).max(Expr.of(LEAST_RATE));
        Expr relaxed = rate.min(Expr.of(GREATEST_RATE)).negate().expm1().negate();
        return memory.get(0)
                .minus(memory.get(term + 1))
                .times(relaxed)
                .plus(now.minus(memory.get(0)).times(Expr.ONE.minus(relaxed.dividedBy(rate))));
    }

    private Matrix measure(Kinematics strain) {
        if (!(law instanceof Law.Isotropic isotropic)) {
            return strain.doubledGreenStrain().times(0.5);
        }
        Matrix shape = strain.shapeStrain();
        // This is its trace, since the volume is 1, in a form that does not cancel.
        Expr distortion = shape.cofactor().trace().plus(shape.determinant()).negate();
        Expr energy = isotropic.energy(new Invariants(
                distortion.asVariable(), Expr.ZERO, shape.determinant().negate().asVariable()));
        return shape.times(energy.times(Expr.of(4).dividedBy(rest.shear()))
                .plus(SMALL_SQUARE)
                .dividedBy(shape.dot(shape).plus(SMALL_SQUARE))
                .sqrt());
    }

    /** Without isotropy, a change of shape is what is left of a strain once its volume has settled at no pressure. */
    private Expr product(Matrix first, Matrix second) {
        if (law instanceof Law.Isotropic) {
            return first.dot(second).times(rest.shear().times(0.5));
        }
        Matrix swelling =
                Matrix.diagonal(List.of(Expr.ONE, Expr.ONE, rest.get(2, 2, 2, 2).is(0) ? Expr.ZERO : Expr.ONE));
        Matrix pressing = rest.stress(swelling);
        return rest.stress(first)
                .dot(second)
                .minus(pressing.dot(first).dividedBy(pressing.dot(swelling)).times(pressing.dot(second)));
    }
}
