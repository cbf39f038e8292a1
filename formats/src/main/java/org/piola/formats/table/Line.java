package org.piola.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;

/**
 * A line of a table's file that is not blank.
 *
 * @param number counted from 1
 * @param text without its comment, and empty if that leaves no cell
 * @param heading with its comment but not the mark that starts the line, since many programs write their header so
 */
record Line(int number, String text, String heading) {
    static final int MAX_ROWS = 200_000;
    static final String THIN_OUT =
            "Keep only the two columns and the span that the case uses, and no more rows than the run has steps."
                    + " Smooth a noisy record, and then keep every tenth row, say, as with: awk 'NR % 10 == 1' long.csv > short.csv";
    private static final int MAX_LINES = MAX_ROWS + 100_000;
    private static final int MAX_LENGTH = 10_000;

    /** Comments further down than this are not kept, as they cannot be a header. */
    private static final int LAST_HEADING = 10_000;

    /** A spreadsheet's error values start with # too, and their rows must not vanish. */
    private static final Pattern COMMENT =
            Pattern.compile("^\\s*+(%|!|//|```)|\"?#(?!N/A|NV\\b|[A-Z/0]{3,6}[!?]|#++\\s*+[,;\\t]\\s*+[-\\d])");

    private static final Pattern COMMENT_MARK = Pattern.compile("^ *+([#%!]++|//)");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\p{Cf}\\x1A&&[^ ]]");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)[\u00a0\u2009\u202f](?=\\d{3}(?!\\d))");
    private static final Pattern PLAIN = Pattern.compile("[-+.,;\\w \\t\"]*+");
    private static final Pattern BLANK = Pattern.compile("[\\s,;\"]*+");

    static List<Line> allOf(Path file, String content) throws InputException {
        // A first pass keeps nothing, so that a file with too many lines is refused before they fill a small heap.
        forEach(file, content, line -> {});
        List<Line> lines = new ArrayList<>();
        forEach(file, content, lines::add);
        return lines;
    }

    private static void forEach(Path file, String content, Consumer<Line> visitor) throws InputException {
        int kept = 0;
        int read = 0;
        for (QuotedLines unread = new QuotedLines(content, MAX_LENGTH, Line::withoutComment);
                unread.hasNext();
                read = unread.linesRead()) {
            String text = unread.next();
            int number = read + 1;
            if (text.length() > MAX_LENGTH) {
                throw new InputException(new Problem(
                        file,
                        number,
                        "the line is longer than " + MAX_LENGTH + " characters",
                        "Write one row to a line."));
            }
            Line line = of(number, text);
            if (!line.isComment() || (number <= LAST_HEADING && !isBlank(line.heading))) {
                visitor.accept(line);
                kept++;
            }
            if (kept > MAX_LINES) {
                throw tooMany(file, number);
            }
        }
    }

    static InputException tooMany(Path file, int line) {
        return new InputException(new Problem(file, line, "the table has more than " + MAX_ROWS + " rows", THIN_OUT));
    }

    private static Line of(int number, String written) {
        if (PLAIN.matcher(written).matches()) {
            return new Line(number, isBlank(written) ? "" : written, written);
        }
        String whole = withPlainSpaces(written).replace('\u2212', '-');
        String text = withoutComment(whole);
        return new Line(
                number, isBlank(text) ? "" : text, COMMENT_MARK.matcher(whole).replaceFirst(""));
    }

    private static String withoutComment(String text) {
        return COMMENT.split(text, 2)[0];
    }

    /** Where plain spaces divide the cells, a no-break space between thousands must not divide them too. */
    private static String withPlainSpaces(String text) {
        boolean spaced = text.strip().contains(" ") || text.strip().contains("\t");
        String grouped = spaced ? GROUPING_SPACE.matcher(text).replaceAll("'") : text;
        return ODD_SPACE.matcher(grouped).replaceAll(" ");
    }

    private static boolean isBlank(String text) {
        return BLANK.matcher(text).matches();
    }

    boolean isComment() {
        return text.isEmpty();
    }
}
