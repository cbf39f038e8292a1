package org.piola.formats.formula;

import java.util.List;

/** What a formula may vary with: the position and the time. */
public enum Variable {
    X("x"),
    Y("y"),
    Z("z"),
    T("t");

    /** The coordinates, by the number of their axis. */
    static final List<Variable> AXES = List.of(X, Y, Z);

    private final String symbol;

    Variable(String symbol) {
        this.symbol = symbol;
    }

    String symbol() {
        return symbol;
    }
}
