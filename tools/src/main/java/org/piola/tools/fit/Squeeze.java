package org.piola.tools.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.formats.table.Column;
import org.piola.formats.table.Table;
import org.piola.formats.table.TableFile;
import org.piola.kernel.geometry.Vector;

/**
 * The table of a volumetric test.
 *
 * @param points each a volume ratio and its pressure
 */
record Squeeze(Path file, boolean isOfRatios, List<Vector> points) {
    /** A ratio is over this, and the size of a strain under it. */
    private static final double HALF = 0.5;

    static Squeeze read(Path file, List<Column> columns, Consumer<Problem> warnings) throws InputException {
        Table table = TableFile.read(file, columns, warnings);
        double unit = table.argumentName().contains("%") ? 0.01 : 1;
        boolean isOfRatios = table.rows().stream().allMatch(row -> unit * row.x() > HALF && unit * row.x() <= 1);
        List<Vector> points = table.rows().stream()
                .map(row -> Vector.of(isOfRatios ? unit * row.x() : 1 - Math.abs(unit * row.x()), Math.abs(row.y())))
                .filter(point -> point.x() < 1 && point.y() > 0)
                .toList();
        if (points.isEmpty() || points.stream().anyMatch(point -> point.x() <= HALF)) {
            throw Readings.refusal(
                    file,
                    "the first column is neither a volume ratio from 0.5 to 1, nor a strain of the volume under 0.5, with a pressure beside it",
                    "Give the volume over the first volume, and then the pressure.");
        }
        return new Squeeze(file, isOfRatios, points);
    }

    /** Returns the one with the least squares of the relative errors. */
    double bulkModulus(Form form) {
        return shares(form).sum() / shares(form).map(share -> share * share).sum();
    }

    DoubleStream errors(Form form) {
        double bulk = bulkModulus(form);
        return shares(form).map(share -> bulk * share - 1);
    }

    private DoubleStream shares(Form form) {
        return points.stream().mapToDouble(point -> form.pressure(point.x()) / point.y());
    }
}
