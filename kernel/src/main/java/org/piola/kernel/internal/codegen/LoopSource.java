package org.piola.kernel.internal.codegen;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.piola.kernel.internal.codegen.Listing.Instruction;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/** Writes a loop for people to read, with a line for each instruction that {@link LoopWriter} repeats. */
final class LoopSource {
    private final List<Instruction> instructions;
    private final LoopTarget target;
    private final double[] constants;
    private final IntFunction<String> streamNames;

    LoopSource(LoopShape shape, double[] constants, IntFunction<String> streamNames) {
        instructions = shape.instructions();
        target = shape.target();
        this.constants = constants;
        this.streamNames = streamNames;
    }

    /** Returns the loop as a function with a name, below a line with its counts. */
    String named(String name) {
        StringBuilder text = new StringBuilder("// " + counts() + "\n")
                .append(name)
                .append("(from, to) {\n    for (x = from; x < to; x += ")
                .append(target.lanes())
                .append(") {\n");
        for (int position = 0; position < instructions.size(); position++) {
            if (isRepeated(instructions.get(position))) {
                text.append("        ").append(statement(position)).append(";\n");
            }
        }
        return text.append("    }\n}\n").toString();
    }

    private String counts() {
        int loads = 0;
        int stores = 0;
        Map<Op, Integer> operations = new TreeMap<>();
        for (Instruction instruction : instructions) {
            Op op = instruction.op();
            if (op == Op.LOAD || op == Op.RELOAD) {
                loads++;
            } else if (op == Op.STORE) {
                stores++;
            } else if (isRepeated(instruction)) {
                operations.merge(op == Op.ACCUMULATE ? Op.ADD : op, 1, Integer::sum);
            }
        }
        String kinds = operations.entrySet().stream()
                .map(kind -> word(kind.getKey()) + " " + kind.getValue())
                .collect(Collectors.joining(", ", " (", ")"));
        return "loads " + loads + ", stores " + stores + ", operations "
                + operations.values().stream().mapToInt(Integer::intValue).sum()
                + (operations.isEmpty() ? "" : kinds);
    }

    private static boolean isRepeated(Instruction instruction) {
        return instruction.op() != Op.CONSTANT && instruction.op() != Op.UNIFORM && instruction.op() != Op.PAUSE;
    }

    private String statement(int position) {
        Instruction instruction = instructions.get(position);
        List<String> operands = instruction.operands().stream().map(this::value).toList();
        String result = value(position) + " = ";
        return switch (instruction.op()) {
            case STORE -> element(instruction) + " = " + operands.get(0);
            case ACCUMULATE -> "failures += " + operands.get(0);
            case LOAD, RELOAD -> result + element(instruction);
            case ADD -> result + String.join(" + ", operands);
            case SUBTRACT -> result + String.join(" - ", operands);
            case MULTIPLY -> result + String.join(" * ", operands);
            case DIVIDE -> result + String.join(" / ", operands);
            case NEGATE -> result + "-" + operands.get(0);
            default -> result + word(instruction.op()) + "(" + String.join(", ", operands) + ")";
        };
    }

    private String value(int position) {
        Instruction instruction = instructions.get(position);
        if (instruction.op() == Op.CONSTANT) {
            double constant = constants[instruction.plane()];
            return target.arithmetic() == Precision.SINGLE ? (float) constant + "f" : Double.toString(constant);
        }
        return instruction.op() == Op.UNIFORM ? plane(instruction) : "v" + position;
    }

    private String element(Instruction access) {
        int shift = access.shift();
        return plane(access) + (shift == 0 ? "[x]" : "[x " + (shift < 0 ? "- " : "+ ") + Math.abs(shift) + "]");
    }

    private String plane(Instruction access) {
        return (access.stream() == Streams.SPILL ? "spill" : streamNames.apply(access.stream())) + "[" + access.plane()
                + "]";
    }

    private static String word(Op op) {
        return op.name().toLowerCase(Locale.ROOT);
    }
}
