package org.piola.kernel.internal.runtime;

/**
 * The size, in the user's units, of one lattice unit of each quantity.
 *
 * @param length the spacing
 * @param time the time step
 * @param density that of the material at hand
 * @param girth the length round an axis of revolution that a radius of one cell stands for, or else 1
 */
public record Units(int dimensions, double length, double time, double density, double girth) {
    /** Of a face. In a plane, this and what follows from it are per unit thickness, or for the whole ring. */
    public double area() {
        return dimensions == 2 ? length * girth : length * length;
    }

    public double volume() {
        return area() * length;
    }

    public double velocity() {
        return length / time;
    }

    public double acceleration() {
        return velocity() / time;
    }

    public double stress() {
        return density * velocity() * velocity();
    }

    public double force() {
        return stress() * area();
    }

    public double energy() {
        return force() * length;
    }
}
