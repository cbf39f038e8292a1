package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import org.piola.formats.input.InputException;
import org.piola.formats.table.Column;
import org.piola.formats.table.Motion;
import org.piola.formats.table.Table;
import org.piola.formats.table.TableFile;
import org.piola.kernel.geometry.Vector;

/** Reads one {@code [table.NAME]}. */
final class TableReader {
    private static final List<String> KEYS = List.of("file", "columns", "points", "quantity");
    private static final String COLUMNS_EXAMPLE =
            "Write columns = [\"time\", \"force\"], or by number, columns = [1, 3].";

    private TableReader() {}

    /** A faulty table is reported, and still gives a curve, so that its uses are not reported as well. */
    static Table read(Value entry) {
        return entry.section("[table." + (KEYS.contains(entry.key()) ? "NAME" : entry.key()) + "]")
                .flatMap(TableReader::table)
                .orElse(Table.of(List.of(Vector.of(0, Double.MIN_NORMAL))));
    }

    private static Optional<Table> table(Section section) {
        section.takes(KEYS);
        if (section.has("file") && section.has("points")) {
            return section.reject("has both 'file' and 'points'", "Keep one.");
        }
        if (section.has("file")) {
            return section.optional("columns")
                    .map(TableReader::columns)
                    .orElse(Optional.of(List.of()))
                    .flatMap(columns -> section.optional("file")
                            .flatMap(file ->
                                    fromFile(file, columns).filter(table -> isQuantityKnown(table, file, section))));
        }
        Optional<Value> stray = section.optional("columns").or(() -> section.optional("quantity"));
        if (stray.isPresent() && section.has("points")) {
            return stray.get().reject("has no meaning without 'file'", "Remove it.");
        }
        return section.optional("points")
                .or(() -> section.lacks(KEYS, "'file' or 'points'", "Add one, as in points = [[0, 0], [0.1, 1]]."))
                .flatMap(Value::notEmpty)
                .flatMap(value -> value.points().flatMap(points -> fromPoints(value, points)));
    }

    /** The records of one station differ by a letter in their names, and most cases want the accelerations. */
    private static boolean isQuantityKnown(Table table, Value file, Section section) {
        Optional<Value> given = section.optional("quantity");
        Optional<Motion> expected =
                given.isPresent() ? Choices.of(Motion.class).read(given.get()) : Optional.of(Motion.ACCELERATION);
        if (expected.isPresent()
                && table.motion().isPresent()
                && !table.motion().equals(expected)) {
            String word = Choices.word(table.motion().get());
            if (given.isPresent()) {
                return given.get()
                        .reject("is not what the file holds, which is a record of " + word, "Name the right file.")
                        .isPresent();
            }
            file.warn(
                    "names a PEER record of " + word + ", not of acceleration",
                    "If that is meant, add quantity = \"" + word + "\". If not, use the .AT2 file.");
        }
        return expected.isPresent();
    }

    private static Optional<List<Column>> columns(Value value) {
        return value.elements().size() == 2
                ? value.list(TableReader::column)
                : value.mistyped("a list of two columns, the argument and the value", COLUMNS_EXAMPLE);
    }

    private static Optional<Column> column(Value value) {
        if (value.content() instanceof String name) {
            return Optional.of(new Column.Named(name));
        }
        return value.content() instanceof Long number && number >= 1 && number <= Integer.MAX_VALUE
                ? Optional.of(new Column.Numbered(number.intValue()))
                : value.mistyped("names, or whole numbers from 1", COLUMNS_EXAMPLE);
    }

    private static Optional<Table> fromFile(Value value, List<Column> columns) {
        return value.file().flatMap(file -> {
            try {
                return Optional.of(
                        TableFile.read(file, columns, value.findings().warnings()::add));
            } catch (InputException e) {
                return value.refer(e);
            }
        });
    }

    private static Optional<Table> fromPoints(Value value, List<Vector> points) {
        Optional<Table.Fault> found = Table.fault(points);
        if (found.isEmpty()) {
            return Optional.of(Table.of(points));
        }
        Table.Fault fault = found.get();
        return value.reject("is faulty in row " + (fault.index() + 1) + ": " + fault.cause(), fault.cure());
    }
}
