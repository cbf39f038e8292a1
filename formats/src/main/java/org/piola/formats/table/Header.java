package org.piola.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Spelling;

/**
 * The names of a table's columns.
 *
 * @param line where they stand, or that of the first row if there are none
 * @param names one for each column, which is empty if it has none
 */
record Header(int line, List<String> names) {
    private static final int MAX_LISTED = 20;

    /** How many lines above the first row a header may stand. */
    private static final int REACH = 50;

    private static final Pattern UNIT = Pattern.compile("\\s*+(\\([^()]*+\\)|\\[[^\\[\\]]*+])$");
    private static final Pattern NAME_OF_TIME = Pattern.compile("t|time|zeit|temps|tiempo|tempo");

    /** Names in a file of spaces may hold spaces: before a unit, or anywhere if wider gaps divide them. */
    private static final List<Pattern> GAPS =
            List.of(Pattern.compile("\\s++(?![(\\[])"), Pattern.compile("\\s{2,}+|\\t"));

    /** From the strictest to the loosest. */
    private static final List<UnaryOperator<String>> SPELLINGS = List.of(String::strip, Spelling::fold, Header::bare);

    /**
     * Of the lines above a first row that have as many columns as it, the nearest with all the {@code wanted} names.
     * Failing that it is the one that looks most like names, and not like units.
     */
    static Header above(List<Line> lines, int firstRow, List<String> cells, List<String> wanted) {
        List<Header> aligned = new ArrayList<>();
        for (int index = firstRow - 1; index >= Math.max(0, firstRow - REACH); index--) {
            readings(lines.get(index))
                    .filter(header -> Separator.areAligned(header.names, cells))
                    .forEach(aligned::add);
        }
        return aligned.stream()
                .filter(header -> !wanted.isEmpty() && header.hasAll(wanted))
                .findFirst()
                .or(() -> aligned.stream().max(Comparator.comparingLong(Header::distinctWords)))
                .orElse(new Header(
                        lines.get(firstRow).number(),
                        cells.stream().map(cell -> "").toList()));
    }

    /** The ways in which a line can be cut into names. A header need not have the separator of its rows. */
    static Stream<Header> readings(Line line) {
        return Stream.of(line.text(), line.heading())
                .distinct()
                .flatMap(text -> Stream.concat(
                        Arrays.stream(Separator.values())
                                .filter(separator -> separator != Separator.SPACE && separator.isIn(text))
                                .map(separator -> separator.split(text)),
                        spaced(text)))
                .map(names -> new Header(line.number(), names));
    }

    private static Stream<List<String>> spaced(String text) {
        return text.contains("\"")
                ? Stream.of(Separator.SPACE.split(text))
                : GAPS.stream().map(gap -> List.of(gap.split(text.strip())));
    }

    private long distinctWords() {
        return names.stream()
                .filter(name -> !name.isEmpty() && Character.isLetter(name.charAt(0)))
                .distinct()
                .count();
    }

    boolean hasAll(List<String> wanted) {
        return wanted.stream().noneMatch(name -> indicesOf(name).isEmpty());
    }

    /** The columns, from 0, with a name. Letter case, spaces and a unit in brackets count only to tell two apart. */
    List<Integer> indicesOf(String name) {
        for (int strictness = 0; strictness < SPELLINGS.size(); strictness++) {
            UnaryOperator<String> spelling = SPELLINGS.get(strictness);
            // A unit that the case gives must be the file's.
            String sought = strictness == 0 ? name.strip() : Spelling.fold(name);
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(index -> !sought.isEmpty()
                            && spelling.apply(names.get(index)).equals(sought))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static String bare(String name) {
        return Spelling.fold(UNIT.matcher(name).replaceFirst(""));
    }

    /** The first column, from 0, whose name says that it is time. */
    Optional<Integer> time() {
        return IntStream.range(0, names.size())
                .filter(index -> NAME_OF_TIME.matcher(bare(names.get(index))).matches())
                .boxed()
                .findFirst();
    }

    /** Each column's number, with its name or else what it starts with in {@code firstRow}. */
    String listing(List<String> firstRow) {
        List<String> entries = IntStream.range(0, Math.min(names.size(), firstRow.size()))
                .filter(index ->
                        !names.get(index).isEmpty() || !firstRow.get(index).isEmpty())
                .mapToObj(index -> (index + 1) + " "
                        + (names.get(index).isEmpty()
                                ? "(starting with " + Numerals.quote(firstRow.get(index)) + ")"
                                : Numerals.quote(names.get(index))))
                .toList();
        return entries.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (entries.size() > MAX_LISTED ? " and " + (entries.size() - MAX_LISTED) + " more" : "");
    }

    String nameOf(int column) {
        return column < names.size() ? names.get(column) : "";
    }
}
