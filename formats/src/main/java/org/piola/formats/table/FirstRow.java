package org.piola.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the title and header of a table end.
 *
 * @param index among the lines that are not blank
 */
record FirstRow(int index, Separator separator) {
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)['+-]?([.,]?\\d.*|nan|inf|infinity)|#.*");
    private static final Pattern SETTING = Pattern.compile("^\\s*+\\p{L}[\\p{L} _]*+=");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    /** A table with no chosen columns should start with two numbers, so that is looked for first. */
    static Optional<FirstRow> ofPairs(List<Line> lines) {
        return find(lines, 0, index -> startsWithTwoNumbers(lines.get(index))).or(() -> from(lines, 0));
    }

    /** A row may hold text as well, such as a date, if the next row is like it. */
    static Optional<FirstRow> from(List<Line> lines, int start) {
        return find(lines, start, index -> startsWithTwoNumbers(lines.get(index)) || isLikeNext(lines, index));
    }

    private static Optional<FirstRow> find(List<Line> lines, int start, IntPredicate isRow) {
        return IntStream.range(start, lines.size())
                .filter(isRow)
                .boxed()
                .findFirst()
                .flatMap(index ->
                        Separator.ofNumbers(lines.get(index).text()).map(separator -> new FirstRow(index, separator)));
    }

    private static boolean startsWithTwoNumbers(Line line) {
        return Separator.ofNumbers(line.text())
                .filter(separator -> Separator.filled(separator.split(line.text())).stream()
                        .limit(2)
                        .allMatch(Numerals::isNumber))
                .isPresent();
    }

    private static boolean isLikeNext(List<Line> lines, int index) {
        String text = lines.get(index).text();
        return Separator.ofNumbers(text)
                .flatMap(separator -> lines.subList(index + 1, lines.size()).stream()
                        .filter(line -> !line.isComment())
                        .findFirst()
                        .filter(next -> Separator.ofNumbers(next.text()).equals(Optional.of(separator))
                                && Separator.areAligned(separator.split(text), separator.split(next.text()))))
                .isPresent();
    }

    /** The line above, if it looks like a row with a slip in it, which must not pass for a header. */
    Optional<Line> damagedAbove(List<Line> lines, int start) {
        return lines.subList(start, index).stream()
                .filter(line -> !line.isComment())
                .reduce((earlier, later) -> later)
                .filter(this::isDamagedRow);
    }

    /** "10 Hz pulse", "Test 3" and "rate = 100" are titles. */
    private boolean isDamagedRow(Line line) {
        List<String> cells = separator.trimmed(line.text());
        long numbers = cells.stream().filter(NUMBER_LIKE.asMatchPredicate()).count();
        if (numbers == 0 || SETTING.matcher(line.text()).find()) {
            return false;
        }
        if (cells.stream().noneMatch(WORD.asPredicate())) {
            return true;
        }
        boolean blanks = separator == Separator.SPACE || separator == Separator.TAB;
        if (blanks && !Separator.TAB.isIn(line.text().strip())) {
            return numbers >= 2 || (cells.size() == 2 && Numerals.isNumber(cells.get(0)));
        }
        return cells.size() >= 2;
    }
}
