package org.piola.kernel.internal.code;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.piola.kernel.internal.code.Listing.Instruction;

/** Writes the class of a {@link Loop}: what does not vary along the row, then one flat counted loop. */
final class LoopWriter {
    // The local variables of Loop.run: its parameters, each stream's array and offset, then each instruction's result.
    private static final int ARRAYS = 1;
    private static final int OFFSETS = 2;
    private static final int STRIDE = 3;
    private static final int CONSTANTS = 4;
    private static final int X = 5;
    private static final int END = 6;
    private static final int FAILURES = 7;
    private static final int FIRST_ARRAY = 9;
    private static final int FIRST_OFFSET = FIRST_ARRAY + Streams.COUNT;
    private static final int FIRST_RESULT = FIRST_OFFSET + Streams.COUNT;

    private final MethodVisitor code;
    private final Dialect dialect;
    private final List<Instruction> instructions;
    private final LocalSlots slots;

    private LoopWriter(MethodVisitor code, List<Instruction> instructions, int lanes) {
        this.code = code;
        this.instructions = instructions;
        dialect = lanes == 1 ? new ScalarDialect(code) : new VectorDialect(code, lanes);
        slots = new LocalSlots(instructions, FIRST_RESULT);
    }

    static byte[] write(String name, List<Instruction> instructions, int lanes) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String parent = Type.getInternalName(Object.class);
        type.visit(V17, ACC_FINAL | ACC_SUPER, name, null, parent, new String[] {Type.getInternalName(Loop.class)});

        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);

        new LoopWriter(type.visitMethod(ACC_PUBLIC, "run", "([[D[II[DII)J", null, null), instructions, lanes)
                .writeRun(lanes);
        return type.toByteArray();
    }

    private void writeRun(int lanes) {
        Label test = new Label();
        Label done = new Label();
        writeStreamLookups();
        writeInstructions(true);
        dialect.clearFailures(FAILURES);

        code.visitLabel(test);
        code.visitVarInsn(ILOAD, X);
        code.visitVarInsn(ILOAD, END);
        code.visitJumpInsn(IF_ICMPGE, done);
        writeInstructions(false);
        code.visitIincInsn(X, lanes);
        code.visitJumpInsn(GOTO, test);

        code.visitLabel(done);
        dialect.pushFailures(FAILURES);
        code.visitInsn(LRETURN);
        code.visitMaxs(0, 0);
    }

    private void writeStreamLookups() {
        int[] streams = instructions.stream()
                .filter(step -> step.op() == Op.LOAD || step.op() == Op.UNIFORM || step.op() == Op.STORE)
                .mapToInt(Instruction::stream)
                .distinct()
                .toArray();
        for (int stream : streams) {
            code.visitVarInsn(ALOAD, ARRAYS);
            code.visitIntInsn(BIPUSH, stream);
            code.visitInsn(AALOAD);
            code.visitVarInsn(ASTORE, FIRST_ARRAY + stream);
            code.visitVarInsn(ALOAD, OFFSETS);
            code.visitIntInsn(BIPUSH, stream);
            code.visitInsn(IALOAD);
            code.visitVarInsn(ISTORE, FIRST_OFFSET + stream);
        }
    }

    private void writeInstructions(boolean beforeLoop) {
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            if (LocalSlots.isInvariant(instruction) == beforeLoop) {
                write(instruction);
                if (slots.of(position) != LocalSlots.NONE) {
                    dialect.save(slots.of(position));
                }
            }
        }
    }

    private void write(Instruction instruction) {
        Runnable first = () -> dialect.recall(slots.of(instruction.operands().get(0)));
        Runnable second = () -> dialect.recall(slots.of(instruction.operands().get(1)));
        switch (instruction.op()) {
            case CONSTANT ->
                dialect.broadcast(() -> {
                    code.visitVarInsn(ALOAD, CONSTANTS);
                    code.visitIntInsn(SIPUSH, instruction.plane());
                    code.visitInsn(DALOAD);
                });
            case UNIFORM ->
                dialect.broadcast(() -> {
                    pushStream(instruction);
                    code.visitIntInsn(BIPUSH, instruction.plane());
                    code.visitInsn(IADD);
                    code.visitInsn(DALOAD);
                });
            case LOAD -> dialect.load(() -> pushElement(instruction));
            case STORE -> dialect.store(() -> pushElement(instruction), first);
            case REQUIRE_POSITIVE -> dialect.requirePositive(first, FAILURES);
            case NEGATE, ABS, SQRT -> dialect.unary(instruction.op(), first);
            case BITS_LEFT, BITS_RIGHT -> dialect.shift(instruction.op(), first, instruction.stream());
            case BITS_ADD, BITS_SUBTRACT, BITS_AND -> dialect.bitwise(instruction.op(), first, second);
            default -> dialect.binary(instruction.op(), first, second);
        }
    }

    private void pushStream(Instruction access) {
        code.visitVarInsn(ALOAD, FIRST_ARRAY + access.stream());
        code.visitVarInsn(ILOAD, FIRST_OFFSET + access.stream());
    }

    private void pushElement(Instruction access) {
        pushStream(access);
        code.visitVarInsn(ILOAD, STRIDE);
        code.visitIntInsn(BIPUSH, access.plane());
        code.visitInsn(IMUL);
        code.visitInsn(IADD);
        code.visitVarInsn(ILOAD, X);
        code.visitInsn(IADD);
    }
}
