package org.piola.kernel.internal.codegen;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piola.kernel.internal.expr.Op;
import org.piola.kernel.internal.expr.Precision;

/** The scalar twin: the same operations in the same order, one node at a time. */
record ScalarDialect(NumberCode numbers) implements Dialect {
    @Override
    public void save(int slot) {
        numbers.save(slot);
    }

    @Override
    public void recall(int slot) {
        numbers.recall(slot);
    }

    @Override
    public void broadcast(Runnable scalar) {
        scalar.run();
    }

    @Override
    public void load(Runnable element, Precision stored) {
        element.run();
        numbers.loadFrom(stored);
    }

    @Override
    public void store(Runnable element, Runnable value, Precision stored) {
        element.run();
        value.run();
        numbers.convertTo(stored);
        new NumberCode(numbers.code(), stored).instruction(Opcodes.IASTORE);
    }

    @Override
    public void arithmetic(Op op, boolean withScalar) {
        switch (op) {
            case ADD -> numbers.instruction(Opcodes.IADD);
            case SUBTRACT -> numbers.instruction(Opcodes.ISUB);
            case MULTIPLY -> numbers.instruction(Opcodes.IMUL);
            case DIVIDE -> numbers.instruction(Opcodes.IDIV);
            case FMA -> call(Math.class, "fma", 3);
            case NEGATE -> numbers.instruction(Opcodes.INEG);
            case ABS -> call(Math.class, "abs", 1);
            case SQRT -> call(numbers.precision() == Precision.SINGLE ? ScalarDialect.class : Math.class, "sqrt", 1);
            case MAX -> call(ScalarDialect.class, "max", 2);
            case MIN -> call(ScalarDialect.class, "min", 2);

            default -> throw new IllegalArgumentException(op.name());
        }
    }

    @Override
    public void addLanes() {}

    // Generated loops call these. They do what a vector loop does with a NaN or a signed zero.
    static double max(double first, double second) {
        return first < second ? second : first;
    }

    static double min(double first, double second) {
        return second < first ? second : first;
    }

    static float max(float first, float second) {
        return first < second ? second : first;
    }

    static float min(float first, float second) {
        return second < first ? second : first;
    }

    static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    private void call(Class<?> owner, String name, int arguments) {
        numbers.code()
                .visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(owner),
                        name,
                        "(" + numbers.letter().repeat(arguments) + ")" + numbers.letter(),
                        false);
    }
}
