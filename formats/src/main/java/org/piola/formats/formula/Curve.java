package org.piola.formats.formula;

/** A function of one argument that formulas call by name, such as a table. Any thread may call it. */
public interface Curve {
    /** The value at {@code argument}, which must depend on nothing else. */
    double valueAt(double argument);

    /** The derivative of this curve. */
    Curve slope();
}
