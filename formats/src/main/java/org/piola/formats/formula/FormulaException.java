package org.piola.formats.formula;

/** A text that is not a formula: where it goes wrong, why, and what to write instead. */
public final class FormulaException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int column;
    private final String reason;
    private final String cure;

    FormulaException(int column, String reason, String cure) {
        super("column " + column + ": " + reason + ". " + cure);
        this.column = column;
        this.reason = reason;
        this.cure = cure;
    }

    /** The place in the formula's text, counted from 1. */
    public int column() {
        return column;
    }

    /** What is wrong, as a clause. */
    public String reason() {
        return reason;
    }

    /** What to do about it, as a sentence. */
    public String cure() {
        return cure;
    }
}
