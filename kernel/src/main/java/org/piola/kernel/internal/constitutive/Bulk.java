package org.piola.kernel.internal.constitutive;

import java.util.function.Function;
import org.piola.kernel.internal.expr.Expr;

/**
 * The part of an isotropic law that resists a change of volume. The law is linear in its modulus.
 *
 * @param unit that part alone, with a modulus of 1
 * @param actsOnTrace whether it is a function of the trace of Green's strain, and not of J
 * @param lawWith gives the whole law with another modulus
 */
public record Bulk(Expr modulus, Law.Isotropic unit, boolean actsOnTrace, Function<Expr, Law.Isotropic> lawWith) {}
