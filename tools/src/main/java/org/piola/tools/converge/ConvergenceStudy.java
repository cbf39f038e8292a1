package org.piola.tools.converge;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.run.DivergedException;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Settling;

/** Refines a user's case and reports how its probes and named forces converge. It writes no files. */
public final class ConvergenceStudy {
    /** Two changes give the first order. */
    public static final int LEAST_LEVELS = 3;

    private static final double ROUNDING_PER_STEP = 16 * Math.ulp(1.0);

    private ConvergenceStudy() {}

    /**
     * Runs the study and returns its report.
     *
     * @param count the number of levels, at least {@link #LEAST_LEVELS}
     * @param log receives warnings and progress
     * @throws InputException if the case cannot be studied
     * @throws DivergedException if a level goes wrong
     */
    public static List<String> run(Path caseFile, List<Edit> edits, int count, Execution execution, PrintWriter log)
            throws InputException, DivergedException {
        Case definition = CaseReader.read(caseFile, edits);
        List<Reading.Subject> subjects = Reading.allOf(definition, definition.isStatic());
        if (subjects.isEmpty()) {
            throw new InputException(new Problem(
                    caseFile,
                    Problem.NO_LINE,
                    "the case has no probe and no named boundary or obstacle, so there is nothing to compare",
                    "Add a [[probe]] with a name and at = "
                            + (definition.body().grid().value().dimensions() == 2 ? "[x, y]." : "[x, y, z].")));
        }
        RefinedRuns.Outcome runs = RefinedRuns.run(definition, count, execution, log);
        List<Level> levels = runs.levels();
        ExpectedOrder expectedOrder = runs.expectedOrder();
        StudyText report = new StudyText(definition.title(), levels, expectedOrder);
        Level finest = levels.get(count - 1);
        for (Reading.Subject subject : subjects) {
            report.add(
                    subject,
                    reading -> new Series(
                            levels.stream()
                                    .map(level -> level.history(reading.value()))
                                    .toList(),
                            expectedOrder,
                            rounding(levels.get(0), finest, reading) + unsettled(finest, reading.kind(), subjects)));
        }
        return report.finish();
    }

    private static double rounding(Level coarsest, Level finest, Reading reading) {
        double size = Series.largest(finest.history(reading.value())) + unit(coarsest, reading.kind());
        return ROUNDING_PER_STEP * Math.sqrt((double) finest.steps()) * size;
    }

    /** How far two levels at rest may differ because each stopped within its tolerance, and not because of their grids. */
    private static double unsettled(Level finest, Reading.Kind kind, List<Reading.Subject> subjects) {
        double largest = subjects.stream()
                .flatMap(subject -> subject.readings().stream())
                .filter(reading -> reading.kind() == kind)
                .mapToDouble(reading -> Series.largest(finest.history(reading.value())))
                .max()
                .orElseThrow();
        return 2 * largest * finest.settling().map(Settling::tolerance).orElse(0.0);
    }

    /** The state holds the whole deformation gradient, so rounding follows a strain of 1, however small the motion. */
    private static double unit(Level level, Reading.Kind kind) {
        Grid grid = level.grid();
        double speed = grid.spacing() / level.defaultTimeStep();
        int longest =
                IntStream.range(0, grid.dimensions()).map(grid::cells).max().orElseThrow();
        return switch (kind) {
            case DISPLACEMENT -> speed * level.timeline().timeAt(level.steps());
            case VELOCITY -> speed;
            case STRESS -> level.density() * speed * speed;
            case FORCE -> unit(level, Reading.Kind.STRESS) * Math.pow(longest * grid.spacing(), grid.dimensions() - 1);
            case MOMENT -> unit(level, Reading.Kind.FORCE) * longest * grid.spacing();
            case ROTATION -> unit(level, Reading.Kind.DISPLACEMENT) / (longest * grid.spacing());
        };
    }
}
