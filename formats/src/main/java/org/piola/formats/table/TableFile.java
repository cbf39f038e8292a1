package org.piola.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.formats.input.TextFile;
import org.piola.kernel.geometry.Vector;

/** Reads two columns of numbers, however an editor, a spreadsheet or a program saved them. */
public final class TableFile {
    private static final int MAX_MEBIBYTES = 16;

    private final Path file;
    private final Consumer<Problem> warnings;
    private final Separator separator;
    private final List<Line> rows;
    private final Line first;
    private final List<String> firstCells;
    private final Header header;

    /** The two cells of a row that are read. */
    private record Pair(String argument, String value) {}

    private TableFile(Path file, List<Line> lines, List<String> names, boolean chosen, Consumer<Problem> warnings)
            throws InputException {
        this.file = file;
        this.warnings = warnings;
        int start = names.isEmpty() ? 0 : belowNames(lines, names);
        FirstRow found =
                (chosen ? FirstRow.from(lines, start) : FirstRow.ofPairs(lines)).orElseThrow(() -> noRows(file, lines));
        separator = found.separator();
        first = lines.get(found.index());
        firstCells = separator.split(first.text());
        header = Header.above(lines, found.index(), firstCells, names);
        rows = Stream.concat(
                        found.damagedAbove(lines, start).stream(),
                        lines.stream().skip(found.index()))
                .filter(line -> !line.isComment())
                .toList();
        if (rows.size() > Line.MAX_ROWS) {
            throw Line.tooMany(file, rows.get(Line.MAX_ROWS).number());
        }
    }

    /**
     * The table in a file, or in a PEER record. Whatever stands above the first row of numbers is its title and header.
     *
     * @param columns those of the argument and the value, or none if the file should have only these two
     */
    public static Table read(Path file, List<Column> columns, Consumer<Problem> warnings) throws InputException {
        return parse(file, TextFile.read(file, MAX_MEBIBYTES, Line.THIN_OUT).text(), columns, warnings);
    }

    static Table parse(Path file, String text, List<Column> columns, Consumer<Problem> warnings) throws InputException {
        List<Line> lines = Line.allOf(file, text);
        Optional<PeerRecord> record = PeerRecord.in(lines);
        if (record.isPresent() && !columns.isEmpty()) {
            throw new InputException(new Problem(
                    file, record.get().line(), "this is a PEER record, which has no columns", "Remove 'columns'."));
        }
        if (record.isPresent()) {
            return record.get()
                    .table(file)
                    .measuring(PeerRecord.motionIn(file, lines, record.get().line()));
        }
        List<String> names = columns.stream()
                .flatMap(column -> column instanceof Column.Named named ? Stream.of(named.name()) : Stream.empty())
                .toList();
        TableFile table = new TableFile(file, lines, names, !columns.isEmpty(), warnings);
        return columns.isEmpty() ? table.ofOnlyColumns() : table.of(columns);
    }

    /** Numbers above the names, such as a logger's settings, are not rows. */
    private static int belowNames(List<Line> lines, List<String> names) {
        return IntStream.range(0, lines.size())
                .filter(index -> Header.readings(lines.get(index)).anyMatch(header -> header.hasAll(names)))
                .map(index -> index + 1)
                .findFirst()
                .orElse(0);
    }

    private static InputException noRows(Path file, List<Line> lines) {
        return new InputException(new Problem(
                file,
                lines.isEmpty() ? Problem.NO_LINE : lines.get(lines.size() - 1).number(),
                "the file ends without a row of two numbers",
                "Write one row to a line, such as 0.5, 1200, with no units."));
    }

    private Table ofOnlyColumns() throws InputException {
        List<Integer> filled = IntStream.range(0, firstCells.size())
                .filter(index -> !firstCells.get(index).isEmpty())
                .boxed()
                .toList();
        if (filled.size() > 2) {
            throw tooWide(filled);
        }
        Numerals numerals = new Numerals(file, separator);
        List<Pair> pairs = new ArrayList<>();
        for (Line row : rows) {
            List<String> cells = separator.trimmed(row.text());
            if (cells.size() != 2) {
                throw ragged(row, cells.size(), 2);
            }
            pairs.add(noted(cells.get(0), cells.get(1), row, numerals));
        }
        List<Vector> points = points(pairs, numerals);
        String swap = "columns = [" + (filled.get(1) + 1) + ", " + (filled.get(0) + 1) + "]";
        boolean timeIsSecond = header.time().equals(Optional.of(filled.get(1)));
        boolean secondRises = IntStream.range(1, points.size())
                .allMatch(row -> points.get(row).y() > points.get(row - 1).y());
        String advice = "The columns are " + header.listing(firstCells) + ". If the second is the argument, add " + swap
                + " to the table.";
        Table table = table(points, timeIsSecond || secondRises ? " " + advice : "");
        if (timeIsSecond) {
            warnings.accept(new Problem(
                    file,
                    header.line(),
                    "the second column is time, but the first was taken for the argument",
                    advice + " If not, give 'columns' in the file's order."));
        }
        return table.named(header.nameOf(filled.get(0)));
    }

    private InputException tooWide(List<Integer> filled) {
        if (String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT).endsWith(".AT2")) {
            return refusal(
                    first.number(),
                    "this PEER record has no count and time step above its values",
                    "Add a line such as NPTS= 2000, DT= .0100 SEC.");
        }
        List<Integer> numeric = filled.stream()
                .filter(index -> Numerals.isNumber(firstCells.get(index)))
                .toList();
        int argument = header.time().filter(numeric::contains).orElse(numeric.get(0));
        int value =
                numeric.stream().filter(index -> index > argument).findFirst().orElse(numeric.get(0));
        return refusal(
                first.number(),
                "the table has " + filled.size() + " columns: " + header.listing(firstCells),
                "Pick the argument and the value by name or number, as in columns = [" + (argument + 1) + ", "
                        + (value + 1) + "]. If a comma is part of a number, separate the columns by semicolons.");
    }

    private Table of(List<Column> columns) throws InputException {
        int argument = indexOf(columns.get(0));
        int value = indexOf(columns.get(1));
        if (argument == value) {
            throw refusal(header.line(), "'columns' picks column " + (value + 1) + " twice", pickFromListing());
        }
        Numerals numerals = new Numerals(file, separator);
        List<Pair> pairs = new ArrayList<>();
        for (Line row : rows) {
            List<String> cells = separator.split(row.text());
            // A cell too few or too many would shift the others.
            if (!Separator.areAligned(cells, firstCells) || cells.size() <= Math.max(argument, value)) {
                throw ragged(row, cells.size(), firstCells.size());
            }
            pairs.add(noted(cells.get(argument), cells.get(value), row, numerals));
            numerals.glanceAt(cells);
        }
        return table(points(pairs, numerals), " Or change 'columns': the file has " + header.listing(firstCells) + ".")
                .named(header.nameOf(argument));
    }

    private int indexOf(Column column) throws InputException {
        if (column instanceof Column.Numbered numbered) {
            if (numbered.number() > firstCells.size()) {
                throw refusal(first.number(), "there is no column " + numbered.number(), pickFromListing());
            }
            return numbered.number() - 1;
        }
        String name = ((Column.Named) column).name();
        List<Integer> found = header.indicesOf(name);
        if (found.size() != 1) {
            throw refusal(
                    header.line(),
                    (found.isEmpty() ? "no column is" : found.size() + " columns are") + " named "
                            + Numerals.quote(name),
                    pickFromListing());
        }
        return found.get(0);
    }

    private String pickFromListing() {
        return "Pick two of these by name or number: " + header.listing(firstCells) + ".";
    }

    private static Pair noted(String argument, String value, Line row, Numerals numerals) throws InputException {
        numerals.note(argument, row.number());
        numerals.note(value, row.number());
        return new Pair(argument, value);
    }

    private List<Vector> points(List<Pair> pairs, Numerals numerals) throws InputException {
        Numerals.Mark mark = numerals.settle(warnings);
        return pairs.stream()
                .map(pair -> Vector.of(mark.parse(pair.argument), mark.parse(pair.value)))
                .toList();
    }

    private Table table(List<Vector> points, String otherCure) throws InputException {
        Optional<Table.Fault> fault = Table.fault(points);
        if (fault.isPresent()) {
            throw refusal(
                    rows.get(fault.get().index()).number(),
                    fault.get().cause(),
                    fault.get().cure() + otherCure);
        }
        return Table.of(points);
    }

    private InputException ragged(Line row, int count, int expected) {
        return refusal(
                row.number(),
                "this row has " + count + (count == 1 ? " column" : " columns") + ", not " + expected,
                "Give each row the same columns, separated alike (by semicolons if their numbers hold commas),"
                        + " or start the line with #.");
    }

    private InputException refusal(int line, String cause, String cure) {
        return new InputException(new Problem(file, line, cause, cure));
    }
}
