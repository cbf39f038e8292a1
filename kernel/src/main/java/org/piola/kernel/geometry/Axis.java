package org.piola.kernel.geometry;

/** A coordinate direction. */
public enum Axis {
    X(0),
    Y(1);

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    /** Returns this axis's place in arrays of components. */
    public int index() {
        return index;
    }
}
