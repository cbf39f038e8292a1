package org.piola.kernel.internal.layout;

/** Arithmetic on vectors of three doubles, in place. In a plane the third is zero. */
public final class Triples {
    private Triples() {}

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Sets {@code out = a + factor b}. */
    public static void combine(double[] a, double factor, double[] b, double[] out) {
        for (int axis = 0; axis < 3; axis++) {
            out[axis] = a[axis] + factor * b[axis];
        }
    }

    public static void scale(double[] a, double factor) {
        for (int axis = 0; axis < 3; axis++) {
            a[axis] *= factor;
        }
    }

    /** Adds {@code factor a x b} to three values of an array, from an index on. */
    public static void addCross(double[] a, double[] b, double factor, double[] out, int first) {
        out[first] += factor * (a[1] * b[2] - a[2] * b[1]);
        out[first + 1] += factor * (a[2] * b[0] - a[0] * b[2]);
        out[first + 2] += factor * (a[0] * b[1] - a[1] * b[0]);
    }

    /** Returns one component of a matrix, given by rows, times a vector. */
    public static double row(double[] matrix, int row, double[] a) {
        return matrix[3 * row] * a[0] + matrix[3 * row + 1] * a[1] + matrix[3 * row + 2] * a[2];
    }

    /** Does the same for the matrix's transpose. */
    public static double column(double[] matrix, int column, double[] a) {
        return matrix[column] * a[0] + matrix[column + 3] * a[1] + matrix[column + 6] * a[2];
    }

    /** Here and below, an array holds many triples, and a number picks one of them. */
    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }

    public static void add(double[] a, int i, double factor, double[] out, int j) {
        out[3 * j] += factor * a[3 * i];
        out[3 * j + 1] += factor * a[3 * i + 1];
        out[3 * j + 2] += factor * a[3 * i + 2];
    }

    public static void set(double[] out, int i, double x, double y, double z) {
        out[3 * i] = x;
        out[3 * i + 1] = y;
        out[3 * i + 2] = z;
    }

    /** Zero stays zero. */
    public static void normalise(double[] a, int i) {
        double factor = 1 / Math.sqrt(dot(a, i, a, i) + Double.MIN_NORMAL);
        set(a, i, a[3 * i] * factor, a[3 * i + 1] * factor, a[3 * i + 2] * factor);
    }

    /** Returns {@code (a x b) . c}. */
    public static double volume(double[] a, int i, double[] b, int j, double[] c) {
        return c[0] * (a[3 * i + 1] * b[3 * j + 2] - a[3 * i + 2] * b[3 * j + 1])
                + c[1] * (a[3 * i + 2] * b[3 * j] - a[3 * i] * b[3 * j + 2])
                + c[2] * (a[3 * i] * b[3 * j + 1] - a[3 * i + 1] * b[3 * j]);
    }

    public static void cofactors(double[] matrix, double[] out) {
        for (int entry = 0; entry < 9; entry++) {
            int next = 3 * ((entry / 3 + 1) % 3);
            int last = 3 * ((entry / 3 + 2) % 3);
            out[entry] = matrix[next + (entry + 1) % 3] * matrix[last + (entry + 2) % 3]
                    - matrix[next + (entry + 2) % 3] * matrix[last + (entry + 1) % 3];
        }
    }
}
