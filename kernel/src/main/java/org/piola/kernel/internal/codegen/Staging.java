package org.piola.kernel.internal.codegen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piola.kernel.internal.expr.Elementary;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/**
 * Splits a program that calls elementary functions into three passes: their arguments, their values, and the rest. In
 * one loop their long chains of dependent operations stall the processor, and their constants overflow its registers.
 */
final class Staging {
    private final List<Expr> calls = new ArrayList<>();
    private final Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Call(Op function, int argumentPlane) {}

    private Staging() {}

    /** Returns the passes, which hand values on through the first planes of a stream, of which there must be enough. */
    static List<Listing> passes(List<Expr> effects, Precision precision, Fusion fusion, int stream, int planes) {
        Staging staging = new Staging();
        effects.forEach(staging::findCalls);
        List<Expr> arguments = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        Map<Call, Integer> planeOfCall = new HashMap<>();
        IdentityHashMap<Expr, Expr> known = new IdentityHashMap<>();
        for (Expr call : staging.calls) {
            Expr argument = call.operands.get(0);
            Expr stored = known.computeIfAbsent(argument, fresh -> {
                arguments.add(Expr.store(stream, arguments.size() + values.size(), fresh));
                return Expr.load(stream, arguments.size() + values.size() - 1);
            });
            int plane = planeOfCall.computeIfAbsent(new Call(call.op, stored.plane), fresh -> {
                values.add(Expr.store(stream, arguments.size() + values.size(), Expr.apply(call.op, stored)));
                return arguments.size() + values.size() - 1;
            });
            known.put(call, Expr.load(stream, plane));
        }
        if (values.isEmpty() || arguments.size() + values.size() > planes) {
            return List.of(Listing.of(effects, precision, fusion));
        }
        return List.of(
                Listing.of(arguments, precision, fusion),
                Listing.of(values, precision, fusion),
                Listing.of(effects, precision, fusion, known));
    }

    private void findCalls(Expr expr) {
        if (!seen.add(expr)) {
            return;
        }
        if (Elementary.isFunction(expr.op)) {
            calls.add(expr);
        } else {
            expr.operands.forEach(this::findCalls);
        }
    }
}
