package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import org.piola.formats.input.InputException;
import org.piola.formats.table.Column;
import org.piola.formats.table.Table;
import org.piola.formats.table.TableFile;
import org.piola.kernel.geometry.Vector;

/** Reads one {@code [table.NAME]}. */
final class TableReader {
    private static final List<String> KEYS = List.of("file", "columns", "points");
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
                    .flatMap(columns -> section.optional("file").flatMap(file -> fromFile(file, columns)));
        }
        if (section.has("columns") && section.has("points")) {
            return section.optional("columns")
                    .flatMap(columns -> columns.reject("has no meaning without 'file'", "Remove it."));
        }
        return section.optional("points")
                .or(() -> section.lacks(KEYS, "'file' or 'points'", "Add one, as in points = [[0, 0], [0.1, 1]]."))
                .flatMap(Value::notEmpty)
                .flatMap(value -> value.points().flatMap(points -> fromPoints(value, points)));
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
