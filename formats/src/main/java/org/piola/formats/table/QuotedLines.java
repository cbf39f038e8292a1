package org.piola.formats.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The lines of a table's file, with those joined that a quoted cell runs over. */
final class QuotedLines {
    private static final String CELL_SO_FAR = "(?:[^\"]++|\"\")";

    /** A line that ends inside quotes that open a cell. A quote alone is a ditto mark, and opens nothing. */
    private static final Pattern OPENS = Pattern.compile("(?: *+\"" + CELL_SO_FAR
            + "*+\" *+[,;\\t]|(?! *+\")[^,;\\t]*+[,;\\t])*+ *+\"(?![\\s,;]*+$)" + CELL_SO_FAR + "++");

    /** A line on which such a cell ends. */
    private static final Pattern CLOSES = Pattern.compile(CELL_SO_FAR + "*+\" *+(?:[,;\\t].*)?");

    private final Iterator<String> unread;
    private final Deque<String> ahead = new ArrayDeque<>();
    private final int longest;
    private final UnaryOperator<String> withoutComment;
    private int linesRead;

    /** A quote that is not closed within some length is a stray one. */
    QuotedLines(String content, int longest, UnaryOperator<String> withoutComment) {
        this.withoutComment = withoutComment;
        unread = content.lines().iterator();
        this.longest = longest;
    }

    boolean hasNext() {
        return !ahead.isEmpty() || unread.hasNext();
    }

    int linesRead() {
        return linesRead;
    }

    String next() {
        String row = take();
        while (row.indexOf('"') >= 0
                && row.length() < longest
                && OPENS.matcher(withoutComment.apply(row)).matches()) {
            List<String> rest = restOfCell(row.length());
            if (rest.isEmpty()) {
                break;
            }
            for (String line : rest) {
                // A space between digits would make one number of two.
                row = row + (row.matches(".*\\d *") && line.matches(" *\\d.*") ? " / " : " ") + line.replace('#', ' ');
            }
        }
        return row;
    }

    private String take() {
        linesRead++;
        return ahead.isEmpty() ? unread.next() : ahead.removeFirst();
    }

    /** Takes the lines up to the closing quote, or none. */
    private List<String> restOfCell(int soFar) {
        List<String> lines = new ArrayList<>();
        for (int length = soFar; hasNext() && length < longest; ) {
            String line = take();
            lines.add(line);
            length += line.length() + 1;
            if (line.replace("\"\"", "").indexOf('"') >= 0) {
                if (length < longest && CLOSES.matcher(line).matches()) {
                    return lines;
                }
                break;
            }
        }
        for (int i = lines.size() - 1; i >= 0; i--, linesRead--) {
            ahead.addFirst(lines.get(i));
        }
        return List.of();
    }
}
