package org.piola.kernel.internal.codegen;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/** Calls to {@code jdk.incubator.vector} on one fixed species, each of which the JIT turns into an instruction. */
final class VectorDialect implements Dialect {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
    private static final String ANY = "L" + PACKAGE + "Vector;";
    private static final String MASK = "L" + PACKAGE + "VectorMask;";

    private final MethodVisitor code;
    private final Precision precision;
    private final int bits;
    private final String number;
    private final String owner;
    private final String vector;

    VectorDialect(NumberCode numbers, int bits) {
        this.bits = bits;
        code = numbers.code();
        precision = numbers.precision();
        number = numbers.letter();
        owner = PACKAGE + VectorSupport.className(precision);
        vector = "L" + owner + ";";
    }

    @Override
    public void save(int slot) {
        code.visitVarInsn(Opcodes.ASTORE, slot);
    }

    @Override
    public void recall(int slot) {
        code.visitVarInsn(Opcodes.ALOAD, slot);
    }

    @Override
    public void broadcast(Runnable scalar) {
        define(() -> create("broadcast", number, scalar));
    }

    @Override
    public void load(Runnable element, Precision stored) {
        requireOwn(stored);
        create("fromArray", "[" + number + "I", element);
    }

    @Override
    public void store(Runnable element, Runnable value, Precision stored) {
        requireOwn(stored);
        value.run();
        element.run();
        call("intoArray", "([" + number + "I)V");
    }

    @Override
    public void arithmetic(Op op, boolean withScalar) {
        String binary = "(" + (withScalar ? number : ANY) + ")" + vector;
        switch (op) {
            case ADD -> call("add", binary);
            case SUBTRACT -> call("sub", binary);
            case MULTIPLY -> call("mul", binary);
            case DIVIDE -> call("div", binary);
            case FMA -> call("fma", "(" + ANY + ANY + ")" + vector);
            case NEGATE -> call("neg", "()" + vector);
            case ABS -> call("abs", "()" + vector);
            case SQRT -> call("sqrt", "()" + vector);
            case MAX, MIN -> choose(op);

            default -> throw new IllegalArgumentException(op.name());
        }
    }

    @Override
    public void addLanes() {
        String operator = "L" + PACKAGE + "VectorOperators$Associative;";
        code.visitFieldInsn(Opcodes.GETSTATIC, PACKAGE + "VectorOperators", "ADD", operator);
        call("reduceLanes", "(" + operator + ")" + number);
    }

    /**
     * Casts a vector to its exact class. Before JDK 25, the JIT loses that class in a long method and then boxes at
     * random (JDK-8302459).
     */
    @Override
    public void define(Runnable value) {
        code.visitFieldInsn(
                Opcodes.GETSTATIC,
                Type.getInternalName(VectorClasses.class),
                precision + "_" + bits,
                "Ljava/lang/Class;");
        value.run();
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
        code.visitTypeInsn(Opcodes.CHECKCAST, owner);
    }

    /**
     * A comparison and a blend. The API's own max and min take seven instructions, to be exact about NaN, and serve only
     * for two lanes, whose masks JDK 17 boxes.
     */
    private void choose(Op op) {
        if (bits == 2 * Byte.SIZE * precision.bytes) {
            call(op == Op.MAX ? "max" : "min", "(" + ANY + ")" + vector);
            return;
        }
        code.visitInsn(Opcodes.DUP2);
        if (op == Op.MIN) {
            code.visitInsn(Opcodes.SWAP);
        }
        call("lt", "(" + ANY + ")" + MASK);
        call("blend", "(" + ANY + MASK + ")" + vector);
    }

    private void create(String factory, String parameters, Runnable arguments) {
        code.visitFieldInsn(Opcodes.GETSTATIC, owner, "SPECIES_" + bits, SPECIES);
        arguments.run();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, factory, "(" + SPECIES + parameters + ")" + vector, false);
    }

    private void requireOwn(Precision stored) {
        if (stored != precision) {
            throw new IllegalArgumentException("a vector loop cannot mix precisions");
        }
    }

    private void call(String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, method, descriptor, false);
    }
}
