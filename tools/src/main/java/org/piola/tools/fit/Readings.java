package org.piola.tools.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.formats.table.Table;
import org.piola.formats.table.TableFile;
import org.piola.kernel.geometry.Vector;

/**
 * The table of one test.
 *
 * @param points each a stretch and its nominal stress, but none at rest
 */
record Readings(Pull pull, Path file, FirstColumn reading, List<Vector> points) {
    /** More rows than this are thinned, since a machine's log would only make the fit slow. */
    private static final int MOST_ROWS = 200;

    static Readings read(Pull pull, Path file, Fit.Request request, Consumer<Problem> warnings) throws InputException {
        Table table = TableFile.read(file, request.columns(), warnings);
        List<Vector> rows = table.rows();
        if (rows.size() < 2 || rows.stream().allMatch(row -> row.y() == 0)) {
            throw refusal(
                    file,
                    "the table has fewer than two rows, or no stress",
                    "Give the whole curve of the " + pull + " test.");
        }
        FirstColumn reading = request.firstColumn()
                .or(() -> table.argumentName().contains("%")
                        ? Optional.of(FirstColumn.PERCENT)
                        : FirstColumn.evidentIn(rows))
                .orElseThrow(() -> refusal(
                        file,
                        "its numbers do not tell whether the first column is the stretch, the strain, or the strain in percent",
                        "Say which with --first-column stretch, strain or percent."));
        if (!reading.suits(rows)) {
            throw refusal(
                    file,
                    "with the first column as " + reading.words()
                            + ", a stretch is not positive, or a stress has the wrong sign",
                    "Give the nominal stress, positive in tension, or another --first-column.");
        }
        int stride = 1 + (rows.size() - 1) / MOST_ROWS;
        return new Readings(
                pull,
                file,
                reading,
                IntStream.range(0, rows.size())
                        .filter(row -> (rows.size() - 1 - row) % stride == 0)
                        .mapToObj(row -> Vector.of(
                                reading.stretch(rows.get(row).x()),
                                rows.get(row).y()))
                        .filter(point -> point.x() != 1)
                        .toList());
    }

    /** Returns the relative error at each point. Near rest, where a stress is mostly noise, it is relative to that noise. */
    DoubleStream errors(Candidate law) {
        double noise = FirstColumn.NOISE
                * points.stream()
                        .mapToDouble(point -> Math.abs(point.y()))
                        .max()
                        .orElseThrow();
        return points.stream()
                .mapToDouble(
                        point -> (law.nominal(pull, point.x()) - point.y()) / Math.max(noise, Math.abs(point.y())));
    }

    double leastStretch() {
        return Math.min(1, points.get(0).x());
    }

    double greatestStretch() {
        return Math.max(1, points.get(points.size() - 1).x());
    }

    static InputException refusal(Path file, String cause, String cure) {
        return new InputException(new Problem(file, Problem.NO_LINE, cause, cure));
    }
}
