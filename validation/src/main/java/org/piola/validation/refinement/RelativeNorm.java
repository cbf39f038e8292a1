package org.piola.validation.refinement;

/** Sums the L2 norm of an error, over the norm of the exact values. */
public final class RelativeNorm {
    private double error;
    private double size;

    public void compare(double computed, double exact) {
        error += (computed - exact) * (computed - exact);
        size += exact * exact;
    }

    public void add(RelativeNorm other) {
        error += other.error;
        size += other.size;
    }

    public double ratio() {
        return Math.sqrt(error / size);
    }
}
