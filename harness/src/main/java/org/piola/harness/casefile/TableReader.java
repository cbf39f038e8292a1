package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import org.piola.harness.input.InputException;
import org.piola.harness.table.Table;
import org.piola.harness.table.TableFile;
import org.piola.kernel.geometry.Vector;

/** Reads one {@code [table.NAME]}. */
final class TableReader {
    private static final List<String> KEYS = List.of("file", "points");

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
            return section.optional("file").flatMap(TableReader::fromFile);
        }
        return section.optional("points")
                .or(() -> section.lacks(KEYS, "'file' or 'points'", "Add one, as in points = [[0, 0], [0.1, 1]]."))
                .flatMap(Value::notEmpty)
                .flatMap(value -> value.points().flatMap(points -> fromPoints(value, points)));
    }

    private static Optional<Table> fromFile(Value value) {
        return value.file().flatMap(file -> {
            try {
                return Optional.of(TableFile.read(file));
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
