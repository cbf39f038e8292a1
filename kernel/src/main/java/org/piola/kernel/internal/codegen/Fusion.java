package org.piola.kernel.internal.codegen;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Predicate;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Op;

/** Which products a program adds without rounding them first. */
enum Fusion {
    /** Those that it asks for with {@link Expr#plusProduct}. */
    NAMED,
    /** Also every other one that saves an instruction. The choice looks at one sum alone, so it is the same in any program. */
    ALL;

    /** Without the instruction, Java fuses with big decimals. Such a processor rounds twice, and gets other last bits. */
    private static final boolean IN_HARDWARE = isInHardware();

    /** Returns an expression with its outermost operation fused or split. Only some operands may be looked into. */
    Expr apply(Expr expr, Predicate<Expr> isOpen) {
        if (!IN_HARDWARE) {
            return expr.op == Op.FMA
                    ? Expr.apply(
                            Op.ADD,
                            expr.operands.get(2),
                            Expr.apply(Op.MULTIPLY, expr.operands.get(0), expr.operands.get(1)))
                    : expr;
        } else if (this == NAMED || (expr.op != Op.ADD && expr.op != Op.SUBTRACT)) {
            return expr;
        }
        Expr first = expr.operands.get(0);
        Expr second = expr.operands.get(1);
        if (second.op == Op.MULTIPLY && isOpen.test(second)) {
            Expr factor = second.operands.get(1);
            if (expr.op == Op.ADD || factor.isConstant()) {
                return Expr.apply(Op.FMA, second.operands.get(0), expr.op == Op.ADD ? factor : factor.negate(), first);
            }
        }
        return expr.op == Op.ADD && first.op == Op.MULTIPLY && isOpen.test(first)
                ? Expr.apply(Op.FMA, first.operands.get(0), first.operands.get(1), second)
                : expr;
    }

    private static boolean isInHardware() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options != null
                    && Boolean.parseBoolean(options.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}
