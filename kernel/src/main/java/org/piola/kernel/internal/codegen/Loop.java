package org.piola.kernel.internal.codegen;

/** The parent of the generated classes. Short rows make many calls, and one through a class is cheaper than through an interface. */
abstract class Loop {
    /** Runs the nodes {@code from <= x < to}, a whole number of vectors. The result is zero unless a requirement failed. */
    public abstract double run(
            double[][] doubles,
            float[][] floats,
            int[] offsets,
            int stride,
            double[] constants,
            int from,
            int to,
            int[] table);
}
