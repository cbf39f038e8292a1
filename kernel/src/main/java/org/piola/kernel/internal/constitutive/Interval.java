package org.piola.kernel.internal.constitutive;

import org.piola.kernel.internal.expr.Expr;

/**
 * What a material with a memory is told of the step that has led to its strain.
 *
 * @param length in the user's units. In a static stage it is the time since the last state of rest.
 * @param commits 1 if what fades is to be remembered from here, and 0 if the next step starts from the same past
 * @param pressureRate the share of its misfit by which an {@link IteratedPressure} moves
 * @param firmness the least bulk modulus that such a pressure must be carried with, in the user's units
 */
public record Interval(Expr length, Expr commits, Expr pressureRate, Expr firmness) {
    public static Interval of(double length) {
        return new Interval(Expr.of(length), Expr.ONE, Expr.ZERO, Expr.ZERO);
    }

    Expr remembered(Expr old, Expr next) {
        return commits.is(1) ? next : next.times(commits).plus(old.times(Expr.ONE.minus(commits)));
    }
}
