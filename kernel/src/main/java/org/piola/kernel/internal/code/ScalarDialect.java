package org.piola.kernel.internal.code;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;

import org.objectweb.asm.MethodVisitor;

/** The scalar twin: the same operations in the same order, one node at a time. */
record ScalarDialect(MethodVisitor code) implements Dialect {
    @Override
    public void save(int slot) {
        code.visitVarInsn(DSTORE, slot);
    }

    @Override
    public void recall(int slot) {
        code.visitVarInsn(DLOAD, slot);
    }

    @Override
    public void broadcast(Runnable scalar) {
        scalar.run();
    }

    @Override
    public void load(Runnable element) {
        element.run();
        code.visitInsn(DALOAD);
    }

    @Override
    public void store(Runnable element, Runnable value) {
        element.run();
        value.run();
        code.visitInsn(DASTORE);
    }

    @Override
    public void unary(Op op, Runnable operand) {
        operand.run();
        switch (op) {
            case NEGATE -> code.visitInsn(DNEG);
            case ABS -> math("abs", "(D)D");
            case SQRT -> math("sqrt", "(D)D");
            default -> throw new IllegalArgumentException(op.name());
        }
    }

    @Override
    public void binary(Op op, Runnable left, Runnable right) {
        left.run();
        right.run();
        switch (op) {
            case ADD -> code.visitInsn(DADD);
            case SUBTRACT -> code.visitInsn(DSUB);
            case MULTIPLY -> code.visitInsn(DMUL);
            case DIVIDE -> code.visitInsn(DDIV);
            case MAX -> math("max", "(DD)D");
            default -> throw new IllegalArgumentException(op.name());
        }
    }

    @Override
    public void bitwise(Op op, Runnable left, Runnable right) {
        pushBits(left);
        pushBits(right);
        code.visitInsn(
                switch (op) {
                    case BITS_ADD -> LADD;
                    case BITS_SUBTRACT -> LSUB;
                    case BITS_AND -> LAND;
                    default -> throw new IllegalArgumentException(op.name());
                });
        fromBits();
    }

    @Override
    public void shift(Op op, Runnable operand, int distance) {
        pushBits(operand);
        code.visitIntInsn(BIPUSH, distance);
        code.visitInsn(op == Op.BITS_LEFT ? LSHL : LUSHR);
        fromBits();
    }

    @Override
    public void clearFailures(int slot) {
        code.visitInsn(LCONST_0);
        code.visitVarInsn(LSTORE, slot);
    }

    @Override
    public void requirePositive(Runnable value, int failuresSlot) {
        code.visitVarInsn(LLOAD, failuresSlot);
        for (long addend : new long[] {-1, NOT_FINITE_CARRY}) {
            pushBits(value);
            code.visitLdcInsn(addend);
            code.visitInsn(LADD);
            code.visitInsn(LOR);
        }
        code.visitVarInsn(LSTORE, failuresSlot);
    }

    @Override
    public void pushFailures(int slot) {
        code.visitVarInsn(LLOAD, slot);
    }

    private void pushBits(Runnable value) {
        value.run();
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
    }

    private void fromBits() {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
    }

    private void math(String name, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", name, descriptor, false);
    }
}
