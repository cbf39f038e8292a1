package org.piola.kernel.internal.codegen;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piola.kernel.internal.codegen.Listing.Instruction;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/** Writes the class of a {@link Loop}: what does not vary along the row, then one flat counted loop. */
final class LoopWriter {
    /** The launcher turns the Vector API's checks off. */
    private static final boolean CHECKS_BOUNDS =
            Integer.getInteger("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", 2) != 0;

    // The local variables of Loop.run: its parameters, each stream's array, offset and offset in the chunk, then each
    // instruction's result.
    private static final int DOUBLES = 1;
    private static final int FLOATS = 2;
    private static final int OFFSETS = 3;
    private static final int STRIDE = 4;
    private static final int CONSTANTS = 5;
    private static final int X = 6;
    private static final int END = 7;
    private static final int TABLE = 8;
    private static final int FAILURES = 9;
    private static final int LINE = 11;
    private static final int FIRST_STREAM = 12;
    private static final int SLOTS_PER_STREAM = 3;

    private static final int LARGEST_INDEX = (1 << 30) - 1;

    private final MethodVisitor code;
    private final Dialect dialect;
    private final List<Instruction> instructions;
    private final List<Integer> streams;
    private final LocalSlots slots;
    private final LoopTarget target;
    private final NumberCode numbers;

    private LoopWriter(MethodVisitor code, LoopShape shape) {
        this.code = code;
        target = shape.target();
        numbers = new NumberCode(code, target.arithmetic());
        instructions = shape.instructions();
        dialect = target.lanes() == 1 ? new ScalarDialect(numbers) : new VectorDialect(numbers, target.bits());
        streams = instructions.stream()
                .filter(step -> step.op() == Op.STORE || (step.operands().isEmpty() && step.op() != Op.CONSTANT))
                .map(Instruction::stream)
                .distinct()
                .toList();
        slots = new LocalSlots(instructions, FIRST_STREAM + SLOTS_PER_STREAM * streams.size());
    }

    /** Returns whether the JIT would compile the loop. It leaves methods of over 8000 bytes to the interpreter. */
    static boolean isCompilable(LoopShape shape) {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, 0, "Probe", null, Type.getInternalName(Object.class), null);
        return writeRun(type, shape) <= 8000;
    }

    static byte[] write(String name, LoopShape shape) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String parent = Type.getInternalName(Loop.class);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, parent, null);

        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);

        writeRun(type, shape);
        return type.toByteArray();
    }

    /** Returns the length of the method. */
    private static int writeRun(ClassWriter type, LoopShape shape) {
        MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[[F[II[DII[I)D", null, null);
        int length = new LoopWriter(code, shape).writeLoop(shape.target().lanes(), shape.repeats());
        code.visitMaxs(0, 0);
        return length;
    }

    private int writeLoop(int lanes, boolean repeats) {
        Label test = new Label();
        Label done = new Label();
        if (lanes > 1) {
            keepFirstTierCompilerAway();
            returnAtOnceIfEmpty();
        }

        writeStreamLookups();
        writeInvariants();
        boolean canFail = instructions.stream().anyMatch(step -> step.op() == Op.ACCUMULATE);
        if (canFail) {
            dialect.broadcast(() ->
                    code.visitInsn(target.arithmetic() == Precision.SINGLE ? Opcodes.FCONST_0 : Opcodes.DCONST_0));
            dialect.save(FAILURES);
        }
        // Counting the table's lines lets the JIT check their bounds once, before the loop.
        boolean countsLines = isOneVectorPerChunk();
        if (countsLines) {
            findLine(END, END);
            findLine(X, LINE);
        }
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, countsLines ? LINE : X);
        code.visitVarInsn(Opcodes.ILOAD, END);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        writeBody();
        if (repeats) {
            code.visitIincInsn(X, lanes);
            if (countsLines) {
                code.visitIincInsn(LINE, target.chunking().columns());
            }
            code.visitJumpInsn(Opcodes.GOTO, test);
        }
        code.visitLabel(done);
        if (canFail) {
            dialect.define(() -> dialect.recall(FAILURES));
            dialect.addLanes();
            numbers.convertTo(Precision.DOUBLE);
        } else {
            code.visitInsn(Opcodes.DCONST_0);
        }
        Label last = new Label();
        code.visitLabel(last);
        code.visitInsn(Opcodes.DRETURN);
        return last.getOffset() + 1;
    }

    /**
     * Changes no index, since a fixed stride is short and so are its arrays. It shows the JIT that no sum overflows, so that the
     * distance to a plane goes into the address, and takes no instruction of its own.
     */
    private void showRange() {
        if (target.lanes() > 1 && target.stride() != LoopTarget.ANY_STRIDE) {
            code.visitLdcInsn(LARGEST_INDEX);
            code.visitInsn(Opcodes.IAND);
        }
    }

    private boolean isOneVectorPerChunk() {
        return target.chunking().columns() > 0 && target.chunking().length() == target.lanes();
    }

    /** Saves the index in the table of the line that has a node. */
    private void findLine(int node, int line) {
        code.visitVarInsn(Opcodes.ILOAD, node);
        code.visitIntInsn(
                Opcodes.BIPUSH, Integer.numberOfTrailingZeros(target.chunking().length()));
        code.visitInsn(Opcodes.ISHR);
        code.visitIntInsn(Opcodes.BIPUSH, target.chunking().columns());
        code.visitInsn(Opcodes.IMUL);
        code.visitVarInsn(Opcodes.ISTORE, line);
    }

    /**
     * HotSpot's quick compiler takes a second over a long vector loop and gains nothing. Worse, it can succeed without
     * profiling and then fail with it, which strands the loop short of the optimising compiler for good. It declines at
     * once any method whose exception handler can also be reached by a jump, so this writes one that never runs.
     */
    private void keepFirstTierCompilerAway() {
        Label start = new Label();
        Label handler = new Label();
        Label body = new Label();
        code.visitTryCatchBlock(start, handler, handler, null);
        code.visitLabel(start);
        code.visitVarInsn(Opcodes.ALOAD, OFFSETS);
        code.visitJumpInsn(Opcodes.IFNONNULL, body);
        code.visitInsn(Opcodes.ACONST_NULL);
        code.visitJumpInsn(Opcodes.GOTO, handler);
        code.visitLabel(handler);
        code.visitInsn(Opcodes.ATHROW);
        code.visitLabel(body);
    }

    /** {@link WarmUp} makes many empty calls. If they reached the loop's own test, the JIT would take its body for cold. */
    private void returnAtOnceIfEmpty() {
        Label notEmpty = new Label();
        code.visitVarInsn(Opcodes.ILOAD, X);
        code.visitVarInsn(Opcodes.ILOAD, END);
        code.visitJumpInsn(Opcodes.IF_ICMPLT, notEmpty);
        code.visitInsn(Opcodes.DCONST_0);
        code.visitInsn(Opcodes.DRETURN);
        code.visitLabel(notEmpty);
    }

    private void writeStreamLookups() {
        for (int stream : streams) {
            code.visitVarInsn(Opcodes.ALOAD, target.precisionOf(stream) == Precision.SINGLE ? FLOATS : DOUBLES);
            code.visitIntInsn(Opcodes.BIPUSH, target.arrayOf(stream));
            code.visitInsn(Opcodes.AALOAD);
            code.visitVarInsn(Opcodes.ASTORE, arraySlot(stream));
            code.visitVarInsn(Opcodes.ALOAD, OFFSETS);
            code.visitIntInsn(Opcodes.BIPUSH, stream);
            code.visitInsn(Opcodes.IALOAD);

            code.visitVarInsn(Opcodes.ISTORE, arraySlot(stream) + 1);
        }
    }

    /** Reads what does not vary along the row into scalars. The JIT spreads each into a vector once, before the loop. */
    private void writeInvariants() {
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            if (instruction.op() == Op.CONSTANT) {
                code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
                code.visitIntInsn(Opcodes.SIPUSH, instruction.plane());
            } else if (instruction.op() == Op.UNIFORM) {
                pushStream(instruction);
                code.visitIntInsn(Opcodes.BIPUSH, instruction.plane());
                code.visitInsn(Opcodes.IADD);
            } else {
                continue;
            }
            numbers.loadFrom(
                    instruction.op() == Op.CONSTANT ? Precision.DOUBLE : target.precisionOf(instruction.stream()));
            numbers.save(slots.of(position));
        }
    }

    /** Finds the index of the node in each stream's first plane. */
    private void writeIndices() {
        Chunking chunking = target.chunking();
        if (chunking.columns() > 0 && !isOneVectorPerChunk()) {
            findLine(X, LINE);
        }
        for (int stream : streams) {
            Integer column = chunking.columnOfStream().get(stream);
            code.visitVarInsn(Opcodes.ILOAD, arraySlot(stream) + 1);
            if (column != null) {
                code.visitVarInsn(Opcodes.ALOAD, TABLE);
                code.visitVarInsn(Opcodes.ILOAD, LINE);
                code.visitIntInsn(Opcodes.BIPUSH, column);
                code.visitInsn(Opcodes.IADD);
                code.visitInsn(Opcodes.IALOAD);
                code.visitInsn(Opcodes.IADD);
            }
            if (column == null || !isOneVectorPerChunk()) {
                code.visitVarInsn(Opcodes.ILOAD, X);
                if (column != null) {
                    code.visitIntInsn(Opcodes.BIPUSH, chunking.length() - 1);
                    code.visitInsn(Opcodes.IAND);
                }
                code.visitInsn(Opcodes.IADD);
            }
            // Where the API checks bounds, the JIT can take those of a plain row out of the loop, but only if it is
            // left as it is.
            if (column != null || !CHECKS_BOUNDS) {
                showRange();
            }
            code.visitVarInsn(Opcodes.ISTORE, arraySlot(stream) + 2);
        }
    }

    private void writeBody() {
        writeIndices();
        for (int position = 0; position < instructions.size(); position++) {
            if (!isInvariant(position)) {
                Instruction instruction = instructions.get(position);
                if (slots.of(position) == LocalSlots.NONE) {
                    write(instruction);
                } else {
                    dialect.define(() -> write(instruction));
                    dialect.save(slots.of(position));
                }
            }
        }
    }

    private void write(Instruction instruction) {
        List<Integer> operands = instruction.operands();
        switch (instruction.op()) {
            case LOAD, RELOAD -> dialect.load(() -> pushElement(instruction), target.precisionOf(instruction.stream()));
            case STORE ->
                dialect.store(
                        () -> pushElement(instruction),
                        () -> push(operands.get(0)),
                        target.precisionOf(instruction.stream()));
            case ACCUMULATE -> {
                push(operands.get(0));
                dialect.define(() -> dialect.recall(FAILURES));
                dialect.arithmetic(Op.ADD, false);
                dialect.save(FAILURES);
            }
            case ADD, MULTIPLY -> {
                boolean swap = isInvariant(operands.get(0));
                writeArithmetic(instruction.op(), swap ? List.of(operands.get(1), operands.get(0)) : operands);
            }
            default -> writeArithmetic(instruction.op(), operands);
        }
    }

    private void writeArithmetic(Op op, List<Integer> operands) {
        push(operands.get(0));
        boolean withScalar = op != Op.MAX && op != Op.MIN && operands.size() == 2 && isInvariant(operands.get(1));
        if (withScalar) {
            numbers.recall(slots.of(operands.get(1)));
        } else {
            operands.stream().skip(1).forEach(this::push);
        }
        dialect.arithmetic(op, withScalar);
    }

    private void push(int position) {
        if (isInvariant(position)) {
            dialect.broadcast(() -> numbers.recall(slots.of(position)));
        } else {
            dialect.recall(slots.of(position));
        }
    }

    private boolean isInvariant(int position) {
        return LocalSlots.isInvariant(instructions.get(position));
    }

    /** The stream's offsets are in the next slots. */
    private int arraySlot(int stream) {
        return FIRST_STREAM + SLOTS_PER_STREAM * streams.indexOf(stream);
    }

    private void pushStream(Instruction access) {
        code.visitVarInsn(Opcodes.ALOAD, arraySlot(access.stream()));
        code.visitVarInsn(Opcodes.ILOAD, arraySlot(access.stream()) + 1);
    }

    private void pushElement(Instruction access) {
        code.visitVarInsn(Opcodes.ALOAD, arraySlot(access.stream()));
        code.visitVarInsn(Opcodes.ILOAD, arraySlot(access.stream()) + 2);
        if (target.stride() == LoopTarget.ANY_STRIDE) {
            code.visitVarInsn(Opcodes.ILOAD, STRIDE);
            code.visitIntInsn(access.plane() > Byte.MAX_VALUE ? Opcodes.SIPUSH : Opcodes.BIPUSH, access.plane());
            code.visitInsn(Opcodes.IMUL);
            code.visitInsn(Opcodes.IADD);
        }
        int beyond = access.plane() * target.stride() + access.shift();
        if (beyond != 0) {
            code.visitLdcInsn(beyond);
            code.visitInsn(Opcodes.IADD);
        }
    }
}
