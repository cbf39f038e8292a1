package org.piola.kernel.internal.constitutive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/**
 * Prony terms at finite strain. A strain e is chosen whose half square is the energy that relaxes. Each term
 * has a slip q that follows e at its own rate, and turns its share of that energy into half the square of {@code e - q}.
 * So it can only dissipate. The memory is the last e, and then each slip.
 */
final class Relaxation implements Fading {

    /** A step over a term's time is kept between these, so that a step of no length and a very long one both have their limits. */
    private static final double LEAST_RATE = 1e-20;

    private static final double GREATEST_RATE = 60;

    private final Relaxing part;
    private final List<PronyTerm> terms;
    private final Expr timeStep;

    Relaxation(Relaxing part, List<PronyTerm> terms, Expr timeStep) {
        this.part = part;
        this.terms = terms;
        this.timeStep = timeStep;
    }

    @Override
    public int tensors() {
        return 1 + terms.size();
    }

    /** The slips are those of one step before time zero, at which they vanish. A term faster than a step has begun to relax. */
    @Override
    public List<Matrix> start(Kinematics strain) {
        Matrix now = part.measure(strain);
        List<Matrix> memory = new ArrayList<>(List.of(now));
        terms.forEach(term ->
                memory.add(part.loaded(now).times(-StrictMath.expm1(Math.min(1, timeStep.value / term.time())))));
        return memory;
    }

    @Override
    public Expr potential(Kinematics strain, List<Matrix> memory) {
        Matrix now = part.measure(strain);
        // At half the strain, the slip's part that is linear in it gives the half square.
        Matrix half = now.times(0.5);
        Matrix slips = IntStream.range(0, terms.size())
                .mapToObj(k -> memory.get(k + 1)
                        .plus(slipping(k, half, memory))
                        .times(-terms.get(k).share()))
                .reduce(Matrix::plus)
                .orElseThrow();
        return part.product(slips, now);
    }

    @Override
    public Outcome outcome(Kinematics strain, List<Matrix> memory) {
        Matrix now = part.measure(strain);
        List<Matrix> next = new ArrayList<>(List.of(now));
        Expr energy = Expr.ZERO;
        Expr loss = Expr.ZERO;
        for (int k = 0; k < terms.size(); k++) {
            Matrix change = slipping(k, now, memory);
            Matrix slip = memory.get(k + 1).plus(change);
            Matrix stretches = now.minus(slip).plus(memory.get(0).minus(memory.get(k + 1)));
            energy = energy.plus(part.product(slip, slip.times(0.5).minus(now))
                    .times(terms.get(k).share()));
            loss = loss.plus(part.product(stretches, change).times(terms.get(k).share() / 2));
            next.add(slip);
        }
        return new Outcome(energy, loss, next);
    }

    /** Returns the change of a slip in a step. It is exact if the strain changes steadily, however long the step is. */
    private Matrix slipping(int term, Matrix now, List<Matrix> memory) {
        Expr rate = timeStep.dividedBy(Expr.of(terms.get(term).time())).max(Expr.of(LEAST_RATE));
        Expr relaxed = rate.min(Expr.of(GREATEST_RATE)).negate().expm1().negate();
        Matrix last = part.loaded(memory.get(0));
        return last.minus(memory.get(term + 1))
                .times(relaxed)
                .plus(part.loaded(now).minus(last).times(Expr.ONE.minus(relaxed.dividedBy(rate))));
    }
}
