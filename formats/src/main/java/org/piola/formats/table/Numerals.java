package org.piola.formats.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;

/** Finds what the points and commas in the numbers of one file mean. Any number may settle that for all the others. */
final class Numerals {
    private static final int MAX_SHOWN = 40;

    /** A decimal mark, with the separators of thousands that go with it. */
    enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char decimal;
        private final Pattern number;

        Mark(char decimal, char thousands) {
            this.decimal = decimal;
            String mark = "[" + decimal + "]";
            String plain = "(?:\\d++" + mark + "?\\d*+|" + mark + "\\d++)(?:[eEdD][+-]?\\d++)?";
            String grouped = "[1-9]\\d{0,2}([" + thousands + " '\u2019])\\d{3}(?:\\1\\d{3})*+(?:" + mark + "\\d*+)?";
            number = Pattern.compile("[+-]?(?:" + plain + "|" + grouped + ")");
        }

        private boolean reads(String cell) {
            return number.matcher(cell).matches();
        }

        /** The value of a number that has been noted, which may be infinite. */
        double parse(String cell) {
            StringBuilder plain = new StringBuilder();
            for (int i = 0; i < cell.length(); i++) {
                char c = cell.charAt(i);
                if (c == decimal) {
                    plain.append('.');
                } else if (Character.isLetter(c)) {
                    plain.append('e');
                } else if (Character.isDigit(c) || c == '-' || c == '+') {
                    plain.append(c);
                }
            }
            return Double.parseDouble(plain.toString());
        }
    }

    private record Cell(String text, int line) {}

    private final Path file;
    private final Separator separator;

    /** The first number that only one mark can read. */
    private final Map<Mark, Cell> proofs = new EnumMap<>(Mark.class);

    private final Set<Mark> inOtherColumns = EnumSet.noneOf(Mark.class);

    /** The first number that the two marks read differently. */
    private @Nullable Cell doubtful;

    Numerals(Path file, Separator separator) {
        this.file = file;
        this.separator = separator;
    }

    /** Stricter than Java, which also takes {@code 1d}, {@code 0x1p3} and {@code NaN}. */
    static boolean isNumber(String cell) {
        return Mark.POINT.reads(cell) || Mark.COMMA.reads(cell);
    }

    private static List<Mark> marksThatRead(String cell) {
        return Arrays.stream(Mark.values()).filter(mark -> mark.reads(cell)).toList();
    }

    /** Takes in a cell that must be a number. */
    void note(String cell, int line) throws InputException {
        List<Mark> marks = marksThatRead(cell);
        if (marks.isEmpty()) {
            throw refusal(
                    line,
                    cell.isEmpty() ? "a cell of this row is empty" : quote(cell) + " is not a number",
                    "Write it like 1250, -0.5 or 1.5e-3, with no unit, or start the line with #.");
        }
        if (Double.isInfinite(marks.get(0).parse(cell))) {
            throw refusal(line, quote(cell) + " is too large", "Keep numbers under 1e308.");
        }
        if (marks.size() == 1) {
            prove(marks.get(0), new Cell(cell, line));
        } else if (doubtful == null && (cell.contains(".") || cell.contains(","))) {
            doubtful = new Cell(cell, line);
        }
    }

    private void prove(Mark mark, Cell cell) throws InputException {
        Cell contrary = proofs.get(mark == Mark.POINT ? Mark.COMMA : Mark.POINT);
        if (contrary != null) {
            throw refusal(
                    cell.line,
                    quote(cell.text) + " and " + quote(contrary.text) + " on line " + contrary.line
                            + " mix points and commas",
                    "Use one decimal mark throughout.");
        }
        proofs.putIfAbsent(mark, cell);
    }

    /** Takes in a whole row, whose other columns count only if the two that are read leave doubt. */
    void glanceAt(List<String> row) {
        if (proofs.isEmpty()) {
            row.stream()
                    .map(Numerals::marksThatRead)
                    .filter(marks -> marks.size() == 1)
                    .forEach(inOtherColumns::addAll);
        }
    }

    /** Call after the last number. With no proof, only the usual mark for the file's separator passes as decimal. */
    Mark settle(Consumer<Problem> warnings) throws InputException {
        Set<Mark> shown = proofs.isEmpty() ? inOtherColumns : proofs.keySet();
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        Mark usual = separator == Separator.SEMICOLON ? Mark.COMMA : Mark.POINT;
        if (doubtful == null) {
            return usual;
        }
        String cause = quote(doubtful.text) + " may be a decimal or mean " + doubtful.text.replaceAll("[.,]", "");
        String cure = "Write " + doubtful.text + "0 for the decimal, or remove the thousands separators.";
        if (doubtful.text.indexOf(usual.decimal) < 0) {
            throw refusal(doubtful.line, cause, cure);
        }
        // Spreadsheets of every language write these two separators.
        if (separator == Separator.SEMICOLON || separator == Separator.TAB) {
            warnings.accept(new Problem(file, doubtful.line, cause + ", and was read as a decimal", cure));
        }
        return usual;
    }

    static String quote(String cell) {
        return "'" + (cell.length() > MAX_SHOWN ? cell.substring(0, MAX_SHOWN) + "..." : cell) + "'";
    }

    private InputException refusal(int line, String cause, String cure) {
        return new InputException(new Problem(file, line, cause, cure));
    }
}
