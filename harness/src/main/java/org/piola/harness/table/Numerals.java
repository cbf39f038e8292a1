package org.piola.harness.table;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piola.harness.input.InputException;
import org.piola.harness.input.Problem;

/** Reads the numbers of one file, and makes sure that its points and commas can mean only one thing. */
final class Numerals {
    private static final int MAX_SHOWN = 40;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Path file;
    private final char usualMark;
    private @Nullable Marked first;
    private boolean markIsDecimal;

    Numerals(Path file, Separator separator) {
        this.file = file;
        usualMark = separator == Separator.SEMICOLON ? ',' : '.';
    }

    /** Stricter than Java, which also takes {@code 1d}, {@code 0x1p3} and {@code NaN}. */
    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    double read(String cell, int line) throws InputException {
        if (!isNumber(cell)) {
            throw refusal(
                    line,
                    quote(cell) + " is not a number",
                    "Write it like 1250, 0.5 or 1.5e-3, with no unit or thousands separator, or start the line with #.");
        }
        if (cell.contains(".") || cell.contains(",")) {
            note(new Marked(cell, line));
        }
        double value =
                Double.parseDouble(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw refusal(line, quote(cell) + " is too large", "Keep numbers under 1e308.");
        }
        return value;
    }

    private void note(Marked number) throws InputException {
        if (first == null) {
            first = number;
        }
        if (first.mark() != number.mark()) {
            throw refusal(
                    number.line,
                    quote(number.cell) + " and " + quote(first.cell) + " on line " + first.line
                            + " mix points and commas",
                    "Use one decimal mark throughout, and no thousands separator.");
        }
        markIsDecimal |=
                number.mark() == usualMark || !THOUSANDS.matcher(number.cell).matches();
    }

    /** Call after the last number, since any of them may settle what the mark means. */
    void requireClearMark() throws InputException {
        if (first != null && !markIsDecimal) {
            String whole = first.cell.replace(String.valueOf(first.mark()), "");
            throw refusal(
                    first.line,
                    quote(first.cell) + " may be a decimal or mean " + whole,
                    "Write " + first.cell + "0 for the decimal, or remove the thousands separators.");
        }
    }

    private static String quote(String cell) {
        return "'" + (cell.length() > MAX_SHOWN ? cell.substring(0, MAX_SHOWN) + "..." : cell) + "'";
    }

    private InputException refusal(int line, String cause, String cure) {
        return new InputException(new Problem(file, line, cause, cure));
    }

    private record Marked(String cell, int line) {
        char mark() {
            return cell.contains(",") ? ',' : '.';
        }
    }
}
