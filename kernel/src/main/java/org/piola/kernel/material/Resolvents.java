package org.piola.kernel.material;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Functions of the volume-free tensor C, with no eigenvalues. A power of it that is not whole is a weighted sum of the inverses of
 * {@code C + s I}, and by Cayley and Hamilton every function of it is a quadratic in it. So all is a ratio of polynomials in the
 * invariants, and is as smooth where two stretches are equal as anywhere else.
 */
final class Resolvents {
    /** The range of the eigenvalues. A power is good to 1e-7 for stretches from 0.5 to 2, and to 3e-5 at these ends. */
    static final double LEAST = 1e-3;

    static final double GREATEST = 100;

    private static final int POLES = 16;
    private static final int SAMPLES = 200;

    /** The values of s. Their logarithms spread out towards the ends, as those of the best rational approximations do. */
    private static final List<Double> SHIFTS = IntStream.range(0, POLES)
            .mapToDouble(pole -> (2 * pole + 1.0 - POLES) / POLES)
            .mapToObj(place -> StrictMath.exp(5 * place - 1) * StrictMath.pow((1 + place) / (1 - place), 1.5))
            .toList();

    /** The invariants less 3, and the invariants. */
    private final Term first;

    private final Term second;
    private final Term trace;
    private final Term minors;

    /** By pole: one over the determinant of {@code C + s I}. */
    private final List<Term> inverses;

    /** {@code constant I + linear C + square C^2}. */
    record Quadratic(Term constant, Term linear, Term square) {
        Quadratic plus(Quadratic other) {
            return new Quadratic(constant.plus(other.constant), linear.plus(other.linear), square.plus(other.square));
        }

        Quadratic plus(double identity) {
            return new Quadratic(constant.plus(identity), linear, square);
        }

        Quadratic times(double factor) {
            return new Quadratic(constant.times(factor), linear.times(factor), square.times(factor));
        }
    }

    /** The function {@code constant + sum of weight / (x + s)}. */
    record Fraction(double constant, List<Double> weights) {
        /** Returns the one that is nearest to a power from above -1 to 0, and most of all near 1. */
        static Fraction ofPower(double exponent) {
            if (exponent == 0) {
                return new Fraction(1, Collections.nCopies(POLES, 0.0));
            }
            DMatrixRMaj terms = new DMatrixRMaj(SAMPLES, POLES + 1);
            DMatrixRMaj wanted = new DMatrixRMaj(SAMPLES, 1);
            for (int sample = 0; sample < SAMPLES; sample++) {
                double x = LEAST * StrictMath.pow(GREATEST / LEAST, sample / (SAMPLES - 1.0));
                double heed = StrictMath.pow(1 + StrictMath.log(x) * StrictMath.log(x), -2);
                wanted.set(sample, heed);
                for (int pole = 0; pole <= POLES; pole++) {
                    double term = pole == POLES ? 1 : (1 + SHIFTS.get(pole)) / (x + SHIFTS.get(pole));
                    terms.set(sample, pole, heed * term / StrictMath.pow(x, exponent));
                }
            }
            DMatrixRMaj found = new DMatrixRMaj(POLES + 1, 1);
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(SAMPLES, POLES + 1);
            solver.setA(terms);
            solver.solve(wanted, found);
            return new Fraction(
                    found.get(POLES),
                    IntStream.range(0, POLES)
                            .mapToObj(pole -> found.get(pole) * (1 + SHIFTS.get(pole)))
                            .toList());
        }

        double atOne() {
            return constant
                    + IntStream.range(0, POLES)
                            .mapToDouble(pole -> weights.get(pole) / (1 + SHIFTS.get(pole)))
                            .sum();
        }

        /** Returns {@code (f(x) - f(1)) / (x - 1)}. */
        Fraction slopeFromOne() {
            return new Fraction(
                    0,
                    IntStream.range(0, POLES)
                            .mapToObj(pole -> -weights.get(pole) / (1 + SHIFTS.get(pole)))
                            .toList());
        }
    }

    Resolvents(Term first, Term second) {
        this.first = first;
        this.second = second;
        trace = first.plus(3);
        minors = second.plus(3);
        inverses = SHIFTS.stream()
                .map(s -> first.constant(1)
                        .dividedBy(trace.times(s * s).plus(minors.times(s).plus(s * s * s + 1))))
                .toList();
    }

    Quadratic of(Fraction function) {
        List<Term> sums = IntStream.range(0, 3)
                .mapToObj(power -> IntStream.range(0, POLES)
                        .mapToObj(pole -> inverses.get(pole)
                                .times(function.weights.get(pole) * StrictMath.pow(SHIFTS.get(pole), power)))
                        .reduce(Term::plus)
                        .orElseThrow())
                .toList();
        return new Quadratic(
                sums.get(0)
                        .times(minors)
                        .plus(sums.get(1).times(trace))
                        .plus(sums.get(2))
                        .plus(function.constant),
                sums.get(0).times(trace).plus(sums.get(1)).times(-1),
                sums.get(0));
    }

    Quadratic timesC(Quadratic q) {
        return new Quadratic(q.square, q.constant.minus(q.square.times(minors)), q.linear.plus(q.square.times(trace)));
    }

    Quadratic overC(Quadratic q) {
        return new Quadratic(
                q.linear.plus(q.constant.times(minors)), q.square.minus(q.constant.times(trace)), q.constant);
    }

    /** Returns the trace of {@code (C - I) q}, in a form that does not cancel at small strain. */
    Term traceWithStrain(Quadratic q) {
        Term ofLinear = first.times(first.plus(5)).minus(second.times(2));
        Term ofSquare = first.times(first.times(first.plus(8)).plus(12))
                .minus(second.times(first.times(3).plus(7)));
        return q.constant.times(first).plus(q.linear.times(ofLinear)).plus(q.square.times(ofSquare));
    }
}
