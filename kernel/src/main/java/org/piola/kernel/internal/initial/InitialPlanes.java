package org.piola.kernel.internal.initial;

/** The planes of the initial fields, in the user's units. The components of the state are the velocity, and then H by rows. */
public record InitialPlanes(int dimensions) {
    public int displacement(int axis) {
        return axis;
    }

    public int state(int component) {
        return dimensions + component;
    }

    /** Returns the plane of a component's derivative along an axis. */
    public int slope(int axis, int component) {
        return state(component) + (axis + 1) * (dimensions + dimensions * dimensions);
    }

    /** Returns the component that is an entry of H. */
    public int gradient(int row, int column) {
        return dimensions * (1 + row) + column;
    }

    public int count() {
        return slope(dimensions, 0);
    }
}
