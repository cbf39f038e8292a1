package org.piola.kernel.internal.code;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.MethodVisitor;

/** Calls to {@code jdk.incubator.vector} on one fixed species, each of which the JIT turns into an instruction. */
record VectorDialect(MethodVisitor code, int lanes) implements Dialect {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String DOUBLES = PACKAGE + "DoubleVector";
    private static final String LONGS = PACKAGE + "LongVector";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String SPECIES = type(PACKAGE + "VectorSpecies");

    @Override
    public void save(int slot) {
        code.visitVarInsn(ASTORE, slot);
    }

    @Override
    public void recall(int slot) {
        code.visitVarInsn(ALOAD, slot);
    }

    @Override
    public void broadcast(Runnable scalar) {
        create(DOUBLES, "broadcast", "D", scalar);
    }

    @Override
    public void load(Runnable element) {
        create(DOUBLES, "fromArray", "[DI", element);
    }

    @Override
    public void store(Runnable element, Runnable value) {
        value.run();
        element.run();
        call(DOUBLES, "intoArray", "[DI", "V");
    }

    @Override
    public void unary(Op op, Runnable operand) {
        operand.run();
        call(DOUBLES, methodName(op), "", type(DOUBLES));
    }

    @Override
    public void binary(Op op, Runnable left, Runnable right) {
        left.run();
        right.run();
        combine(DOUBLES, methodName(op));
    }

    @Override
    public void bitwise(Op op, Runnable left, Runnable right) {
        pushBits(left);
        pushBits(right);
        combine(LONGS, methodName(op));
        fromBits();
    }

    @Override
    public void shift(Op op, Runnable operand, int distance) {
        String binary = type(OPERATORS + "$Binary");
        pushBits(operand);
        code.visitFieldInsn(GETSTATIC, OPERATORS, op == Op.BITS_LEFT ? "LSHL" : "LSHR", binary);
        code.visitLdcInsn((long) distance);
        call(LONGS, "lanewise", binary + "J", type(LONGS));
        fromBits();
    }

    @Override
    public void clearFailures(int slot) {
        pushLongs(0);
        save(slot);
    }

    @Override
    public void requirePositive(Runnable value, int failuresSlot) {
        recall(failuresSlot);
        for (long addend : new long[] {-1, NOT_FINITE_CARRY}) {
            pushBits(value);
            pushLongs(addend);
            combine(LONGS, "add");
            combine(LONGS, "or");
        }
        save(failuresSlot);
    }

    @Override
    public void pushFailures(int slot) {
        String associative = type(OPERATORS + "$Associative");
        recall(slot);
        code.visitFieldInsn(GETSTATIC, OPERATORS, "OR", associative);
        call(LONGS, "reduceLanes", associative, "J");
    }

    private static String methodName(Op op) {
        return switch (op) {
            case ADD, BITS_ADD -> "add";
            case SUBTRACT, BITS_SUBTRACT -> "sub";
            case MULTIPLY -> "mul";
            case DIVIDE -> "div";
            case NEGATE -> "neg";
            case ABS -> "abs";
            case MAX -> "max";
            case SQRT -> "sqrt";
            case BITS_AND -> "and";
            default -> throw new IllegalArgumentException(op.name());
        };
    }

    private void pushLongs(long value) {
        create(LONGS, "broadcast", "J", () -> code.visitLdcInsn(value));
    }

    private void pushBits(Runnable value) {
        value.run();
        call(DOUBLES, "reinterpretAsLongs", "", type(LONGS));
    }

    private void fromBits() {
        call(LONGS, "reinterpretAsDoubles", "", type(DOUBLES));
    }

    private void create(String owner, String factory, String parameters, Runnable arguments) {
        code.visitFieldInsn(GETSTATIC, owner, "SPECIES_" + Double.SIZE * lanes, SPECIES);
        arguments.run();
        code.visitMethodInsn(INVOKESTATIC, owner, factory, "(" + SPECIES + parameters + ")" + type(owner), false);
    }

    private void combine(String owner, String method) {
        call(owner, method, type(PACKAGE + "Vector"), type(owner));
    }

    private void call(String owner, String method, String parameters, String result) {
        code.visitMethodInsn(INVOKEVIRTUAL, owner, method, "(" + parameters + ")" + result, false);
    }

    private static String type(String internalName) {
        return "L" + internalName + ";";
    }
}
