package org.piola.kernel.internal.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.piola.kernel.internal.expr.Elementary;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/**
 * A program in the order that it runs, with each distinct value computed once. The constants stand apart, so programs
 * that differ only in their numbers share one compiled class.
 */
final class Listing {
    /**
     * One operation. Its result is known by its position in the listing.
     *
     * @param op what it does
     * @param operands the positions of its inputs
     * @param stream the stream that it reads or writes
     * @param plane the plane that it reads or writes, or the index of a constant
     * @param shift the columns from the node to the one that it reads
     */
    record Instruction(Op op, List<Integer> operands, int stream, int plane, int shift) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Double> constants = new ArrayList<>();
    private final Map<Instruction, Integer> positions = new HashMap<>();
    private final List<Instruction> stores = new ArrayList<>();
    private final IdentityHashMap<Expr, Integer> visited = new IdentityHashMap<>();

    private final IdentityHashMap<Expr, Expr> replacements;

    private final Precision precision;
    private final Fusion fusion;

    private Listing(Precision precision, Fusion fusion, IdentityHashMap<Expr, Expr> replacements) {
        this.precision = precision;
        this.fusion = fusion;
        this.replacements = replacements;
    }

    static Listing of(List<Expr> effects, Precision precision, Fusion fusion) {
        return of(effects, precision, fusion, new IdentityHashMap<>());
    }

    /** Returns the listing in which some parts are replaced by others. */
    static Listing of(
            List<Expr> effects, Precision precision, Fusion fusion, IdentityHashMap<Expr, Expr> replacements) {
        Listing listing = new Listing(precision, fusion, replacements);
        effects.forEach(listing::visit);
        return listing;
    }

    List<Instruction> instructions() {
        return List.copyOf(instructions);
    }

    double[] constants() {
        return constants.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private int visit(Expr original) {
        Integer known = visited.get(original);
        if (known != null) {
            return known;
        }
        Expr expr = fusion.apply(
                Elementary.lower(replacements.getOrDefault(original, original), precision),
                operand -> !replacements.containsKey(operand));

        // A plain loop, since a long chain of operations would overflow the stack with a stream's frames.
        List<Integer> operands = new ArrayList<>(2);
        for (Expr operand : expr.operands) {
            operands.add(visit(operand));
        }
        int plane = expr.isConstant() ? indexOfConstant(precision.inRange(expr.value)) : expr.plane;
        int position = add(new Instruction(expr.op, List.copyOf(operands), expr.stream, plane, expr.shift));
        visited.put(original, position);
        return position;
    }

    private int indexOfConstant(double value) {
        if (!constants.contains(value)) {
            constants.add(value);
        }
        return constants.indexOf(value);
    }

    private int add(Instruction instruction) {
        return positions.computeIfAbsent(instruction, fresh -> {
            if ((fresh.op() == Op.LOAD || fresh.op() == Op.RELOAD)
                    && stores.stream().anyMatch(earlier -> overwrites(earlier, fresh))) {
                throw new IllegalStateException(fresh + " would see a value that was already overwritten");
            }
            if (fresh.op() == Op.STORE) {
                stores.add(fresh);
            }
            instructions.add(fresh);
            return instructions.size() - 1;
        });
    }

    private static boolean overwrites(Instruction store, Instruction load) {
        return store.stream() == load.stream() && store.plane() == load.plane();
    }
}
