package org.piola.harness.formula;

/** What a formula may vary with: the reference position and the time. */
public enum Variable {
    X("x"),
    Y("y"),
    T("t");

    private final String symbol;

    Variable(String symbol) {
        this.symbol = symbol;
    }

    String symbol() {
        return symbol;
    }
}
