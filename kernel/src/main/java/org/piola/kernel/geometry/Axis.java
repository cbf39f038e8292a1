package org.piola.kernel.geometry;

/** A coordinate direction. Its ordinal is its index in arrays of components. */
public enum Axis {
    X,
    Y
}
