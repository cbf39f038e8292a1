package org.piola.formats.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Computes one step of a program for many points, a cache-sized chunk at a time. It starts from steps that are already
 * known: <em>scalars</em>, equal at every point, and <em>columns</em>, with a value for each.
 */
final class RowPass {
    private static final int CHUNK = 256;

    /** Temporaries belong to the thread, so that a row costs no memory for them. */
    private static final ThreadLocal<double[][]> REGISTERS = ThreadLocal.withInitial(() -> new double[0][]);

    private interface Instruction {
        void run(double[] scalars, double[][] columns, int start, int count, double[][] registers);
    }

    private final Instruction[] instructions;
    private final int registerCount;
    private final int resultRegister;

    /**
     * Compiles the pass.
     *
     * @param scalars the steps whose values {@link #run} will find in its {@code scalars}, by step
     * @param columns the steps whose values it will find in its {@code columns}, in this order
     */
    RowPass(Program program, int target, BitSet scalars, List<Integer> columns) {
        BitSet known = (BitSet) scalars.clone();
        columns.forEach(known::set);
        int[] lastUse = lastUses(program, target, known);

        List<Instruction> code = new ArrayList<>();
        int[] register = new int[target + 1];
        Deque<Integer> free = new ArrayDeque<>();
        int allocated = 0;
        for (int i = 0; i <= target; i++) {
            if (lastUse[i] < 0) {
                continue;
            }
            register[i] = free.isEmpty() ? allocated++ : free.pop();
            if (known.get(i)) {
                code.add(scalars.get(i) ? broadcast(i, register[i]) : load(columns.indexOf(i), register[i]));
                continue;
            }
            code.add(compute(program.step(i), register, register[i]));
            for (int operand : program.step(i).operands()) {
                if (lastUse[operand] == i && !free.contains(register[operand])) {
                    free.push(register[operand]);
                }
            }
        }
        instructions = code.toArray(Instruction[]::new);
        registerCount = allocated;
        resultRegister = register[target];
    }

    /** For each step, the last step that reads it on the way to {@code target}, or -1 if none does. */
    private static int[] lastUses(Program program, int target, BitSet known) {
        int[] lastUse = new int[target + 1];
        Arrays.fill(lastUse, -1);
        lastUse[target] = target;
        for (int i = target; i >= 0; i--) {
            if (lastUse[i] >= 0 && !known.get(i)) {
                for (int operand : program.step(i).operands()) {
                    lastUse[operand] = Math.max(lastUse[operand], i);
                }
            }
        }
        return lastUse;
    }

    private static Instruction broadcast(int step, int out) {
        return (scalars, columns, start, count, registers) -> Arrays.fill(registers[out], 0, count, scalars[step]);
    }

    private static Instruction load(int column, int out) {
        return (scalars, columns, start, count, registers) ->
                System.arraycopy(columns[column], start, registers[out], 0, count);
    }

    private static Instruction compute(Step step, int[] register, int out) {
        if (step instanceof Step.Lookup lookup) {
            int argument = register[lookup.argument()];
            return (scalars, columns, start, count, registers) -> {
                for (int i = 0; i < count; i++) {
                    registers[out][i] = lookup.curve().valueAt(registers[argument][i]);
                }
            };
        }
        Step.Apply apply = (Step.Apply) step;
        int a = register[apply.a()];
        int b = register[apply.b()];
        int c = register[apply.c()];
        return (scalars, columns, start, count, registers) ->
                apply.operator().apply(registers[a], registers[b], registers[c], registers[out], count);
    }

    /** Fills {@code out[from..to)}. */
    void run(double[] scalars, double[][] columns, int from, int to, double[] out) {
        double[][] registers = REGISTERS.get();
        if (registers.length < registerCount) {
            registers = new double[registerCount][CHUNK];
            REGISTERS.set(registers);
        }
        for (int start = from; start < to; start += CHUNK) {
            int count = Math.min(CHUNK, to - start);
            for (Instruction instruction : instructions) {
                instruction.run(scalars, columns, start, count, registers);
            }
            System.arraycopy(registers[resultRegister], 0, out, start, count);
        }
    }
}
