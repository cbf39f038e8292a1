package org.piola.harness.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.harness.input.InputException;
import org.piola.harness.input.Problem;
import org.piola.harness.input.TextFile;
import org.piola.kernel.geometry.Vector;

/** Reads two columns of numbers, however an editor, a spreadsheet or a program saved them. */
public final class TableFile {
    static final int MAX_ROWS = 200_000;
    private static final int MAX_MEBIBYTES = 16;
    private static final int MAX_LINE_LENGTH = 10_000;
    /** A spreadsheet's error values start with # too, and their rows must not vanish. */
    private static final Pattern COMMENT =
            Pattern.compile("^\\s*+(%|!|//)|\"?#(?!N/A|NV\\b|[A-Z/0]{3,6}[!?]|#++\\s*+[,;\\t]\\s*+[-\\d])");

    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\p{Cf}\\x1A&&[^ ]]");
    private static final Pattern PLAIN = Pattern.compile("[-+.,;\\w \\t\"]*+");
    private static final Pattern BLANK = Pattern.compile("[\\s,;\"]*+");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)['+-]?([.,]?\\d.*|nan|inf|infinity)|#.*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    private final Path file;
    private final String content;
    private final List<Vector> points = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final Iterator<String> unread;
    private int lineNumber;

    private TableFile(Path file, String text) {
        this.file = file;
        content = text;
        unread = text.lines().iterator();
    }

    /** The table in a file. Whatever stands above the first row of numbers is its title and header. */
    public static Table read(Path file) throws InputException {
        return parse(file, TextFile.read(file, MAX_MEBIBYTES).text());
    }

    static Table parse(Path file, String text) throws InputException {
        return new TableFile(file, text).table();
    }

    private Table table() throws InputException {
        Line header = null;
        for (Line line = next(); line != null; line = next()) {
            Separator separator = separatorOfNumbers(line);
            if (separator != null) {
                Numerals numerals = new Numerals(file, separator);
                if (header != null && isDamagedRow(header, separator)) {
                    add(header, separator, numerals);
                }
                return rowsFrom(line, separator, numerals);
            }
            header = line;
        }
        throw refusal(
                header == null ? Problem.NO_LINE : header.number,
                "the file ends without a row of two numbers",
                "Write one row to a line, such as 0.5, 1200, with no units or thousands separators.");
    }

    private Table rowsFrom(Line first, Separator separator, Numerals numerals) throws InputException {
        new TableFile(file, content).requireFewRows(first.number);
        for (Line line = first; line != null; line = next()) {
            add(line, separator, numerals);
        }
        numerals.requireClearMark();
        Optional<Table.Fault> fault = Table.fault(points);
        if (fault.isPresent()) {
            throw refusal(
                    lines.get(fault.get().index()),
                    fault.get().cause(),
                    fault.get().cure());
        }
        return Table.of(points);
    }

    /** Counting is much quicker than reading, and takes no memory. */
    private void requireFewRows(int firstLine) throws InputException {
        int rows = 0;
        for (Line line = next(); line != null; line = next()) {
            if (line.number >= firstLine && ++rows > MAX_ROWS) {
                throw refusal(line.number, "the table has more than " + MAX_ROWS + " rows", "Keep fewer of them.");
            }
        }
    }

    private static @Nullable Separator separatorOfNumbers(Line line) {
        for (Separator separator : Separator.values()) {
            Stream<String> filled = separator.split(line.text).stream().filter(cell -> !cell.isEmpty());
            if (filled.limit(2).filter(Numerals::isNumber).count() == 2) {
                return separator;
            }
        }
        return null;
    }

    /** A first row with a slip in it must not pass for a header. "10 Hz pulse" and "Test 3" are titles. */
    private static boolean isDamagedRow(Line line, Separator separator) {
        List<String> cells = separator.split(line.text);
        long numbers = cells.stream().filter(NUMBER_LIKE.asMatchPredicate()).count();
        if (numbers == 0) {
            return false;
        }
        if (cells.stream().noneMatch(WORD.asPredicate())) {
            return true;
        }
        if (separator == Separator.SPACE && line.text.indexOf('\t') < 0) {
            return numbers >= 2 || (cells.size() == 2 && Numerals.isNumber(cells.get(0)));
        }
        return cells.size() >= 2;
    }

    private void add(Line line, Separator separator, Numerals numerals) throws InputException {
        List<String> cells = separator.split(line.text);
        if (cells.size() != 2) {
            throw refusal(
                    line.number,
                    "this row has " + cells.size() + (cells.size() == 1 ? " column" : " columns") + ", not 2",
                    "Give each row a time and a value, separated alike (by semicolons if they have decimal commas),"
                            + " or start the line with #.");
        }
        points.add(Vector.of(numerals.read(cells.get(0), line.number), numerals.read(cells.get(1), line.number)));
        lines.add(line.number);
    }

    /** The next line that holds more than a comment or empty cells. */
    private @Nullable Line next() throws InputException {
        while (unread.hasNext()) {
            String text = unread.next();
            lineNumber++;
            if (text.length() > MAX_LINE_LENGTH) {
                throw refusal(
                        lineNumber,
                        "the line is longer than " + MAX_LINE_LENGTH + " characters",
                        "Write one row to a line.");
            }
            if (!PLAIN.matcher(text).matches()) {
                text = ODD_SPACE.matcher(COMMENT.split(text, 2)[0]).replaceAll(" ");
            }
            if (!BLANK.matcher(text).matches()) {
                return new Line(lineNumber, text.replace('\u2212', '-').strip());
            }
        }
        return null;
    }

    private InputException refusal(int line, String cause, String cure) {
        return new InputException(new Problem(file, line, cause, cure));
    }

    private record Line(int number, String text) {}
}
