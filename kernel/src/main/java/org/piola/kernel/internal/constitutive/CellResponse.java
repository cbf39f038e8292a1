package org.piola.kernel.internal.constitutive;

import java.util.List;
import java.util.Optional;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/** What a cell makes of its displacement gradient. See {@link Response} for the terms. */
public sealed interface CellResponse permits CellResponse.Plain, Remembering {
    /** Returns the response of its law, with any memory in it, which is what fields and probes show. */
    Response own();

    default Expr jacobian() {
        return own().jacobian();
    }

    default Expr margin() {
        return own().margin();
    }

    default Expr energy() {
        return own().energy();
    }

    default Matrix piola(double factor) {
        return own().piola(factor);
    }

    default Expr largestStiffness() {
        return own().largestStiffness();
    }

    /** Returns what it has remembered from the step before. */
    default List<Expr> past() {
        return List.of();
    }

    /** Returns what it must remember for the next step. */
    default List<Expr> memory() {
        return List.of();
    }

    /** Returns the energy per volume that the material has dissipated since the step before. */
    default Expr loss() {
        return Expr.ZERO;
    }

    default Optional<Iteration> iteration() {
        return Optional.empty();
    }

    /**
     * The state of an {@link IteratedPressure}, whose methods of the same names say more.
     *
     * @param loss per volume, like the unrest
     */
    record Iteration(Expr pressure, Expr swelling, Expr loss, Expr unrest) {}

    /** A cell of one elastic material. */
    record Plain(Response own) implements CellResponse {}
}
