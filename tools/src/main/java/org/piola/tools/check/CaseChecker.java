package org.piola.tools.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.casefile.Grids;
import org.piola.harness.output.Timeline;
import org.piola.harness.output.WholeFile;
import org.piola.harness.run.Log;
import org.piola.harness.run.MemoryCheck;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.tools.report.SetupPicture;

/** Puts a case through every check that comes before a run, and says what the run would take. */
public final class CaseChecker {
    /** Starting Java, and writing the report. */
    private static final double OVERHEAD_SECONDS = 1;

    /** For this long the JIT is at work, and a run makes only a few million node updates a second. */
    private static final double WARM_UP_SECONDS = 3;

    private static final double COLD_RATE = 5e6;

    /** The steps of a stage, for each cell of the grid's longest side. */
    private static final double STEPS_PER_STAGE_AND_CELL = 200;

    private CaseChecker() {}

    /**
     * Returns the lines for the user.
     *
     * @param out an SVG file for a picture of the case, a folder for {@code setup.svg}, or null for none
     * @param each the execution of one rank by itself
     */
    public static List<String> check(
            Path caseFile, List<Edit> edits, @Nullable Path out, Execution execution, Execution each, Log log)
            throws InputException, IOException {
        Case definition = CaseReader.read(caseFile, edits);
        RunPlan plan = RunPlan.of(definition, execution);
        Path picture = out == null ? null : pictureFile(out, definition);
        plan.warnings().forEach(log::warn);
        List<Trial> trials = Specimen.allOf(plan).stream().map(Trial::of).toList();
        for (int index = 0; index < trials.size(); index++) {
            instability(definition, index, trials.get(index)).ifPresent(log::warn);
        }
        List<String> lines = describe(plan, trials, execution, plan.ranks() * Calibration.rate(plan, each));
        if (picture != null) {
            List<SetupPicture.Appendix> charts =
                    trials.stream().<SetupPicture.Appendix>map(TrialCharts::new).toList();
            WholeFile.write(picture, SetupPicture.of(definition, plan.setup(), charts));
            lines.add("Drew the set-up in " + picture);
        }
        return lines;
    }

    private static Optional<Problem> instability(Case definition, int index, Trial trial) {
        String onsets = trial.firstOnsets().stream().map(Onset::describe).collect(Collectors.joining("; "));
        return onsets.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem(
                        definition.file(),
                        definition.body().materials().get(index).place(),
                        definition.settings().materialName(index)
                                + trial.specimen().where() + " turns unstable: " + onsets,
                        "If the case strains it that far, choose another law or other constants."));
    }

    private static Path pictureFile(Path out, Case definition) throws InputException, IOException {
        String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
        boolean isFolder = Files.isDirectory(out) || !name.matches(".*\\.(svg|png|jpe?g|pdf|html)");
        Path file = isFolder ? out.resolve("setup.svg") : out;
        if (!isFolder && !name.endsWith(".svg")) {
            throw refusal(out, "the picture is an SVG file");
        }
        if (isFolder && Files.exists(out) && !Files.isDirectory(out)) {
            throw refusal(out, "this is a file, and not an SVG file");
        }
        if (Files.exists(file) && Files.isSameFile(file, definition.file())) {
            throw refusal(file, "the picture would replace the case");
        }
        return file;
    }

    private static InputException refusal(Path out, String cause) {
        return new InputException(
                new Problem(out, Problem.NO_LINE, cause, "Give --out a folder, or a name that ends in .svg."));
    }

    private static List<String> describe(RunPlan plan, List<Trial> trials, Execution execution, double rate) {
        Case definition = plan.definition();
        Setup setup = plan.setup();
        Grid grid = setup.model().grid();
        List<String> lines = new ArrayList<>(List.of(definition.title()));
        lines.add(line(
                "cells",
                Numbers.cells(grid) + " of size " + Numbers.brief(grid.spacing()) + ", " + setup.solidCells()
                        + " solid"));
        definition.images().forEach(image -> lines.add(line("image", image)));
        lines.add(line("lattice", definition.scheme().lattice().name().toLowerCase(Locale.ROOT)));
        lines.add(line("edges", definition.scheme().edges().name().toLowerCase(Locale.ROOT)));
        lines.add(
                definition.isStaged()
                        ? line(
                                "stages",
                                plan.timeline().steps() + " to t = "
                                        + Numbers.brief(plan.timeline().end()))
                        : line("step", steps(plan)));
        for (int index = 0; index < trials.size(); index++) {
            Specimen specimen = trials.get(index).specimen();
            lines.add(line(
                    index == 0 ? "wave speeds" : "",
                    "pressure "
                            + (specimen.material().isIncompressible() ? "infinite" : range(specimen.pressureSpeeds()))
                            + ", shear " + range(specimen.shearSpeeds()) + " in "
                            + definition.settings().materialName(index)
                            + specimen.where()));
        }
        lines.add(line(
                "memory",
                Numbers.bytes(MemoryCheck.bytesNeeded(definition, grid, execution)) + " of the "
                        + Numbers.bytes((double) MemoryCheck.freeHeap()) + " allowed"
                        + (plan.ranks() > 1 ? ", on each of " + plan.ranks() + " ranks" : "")));

        double steps = (double) plan.timeline().steps()
                * (definition.isStaged()
                        ? STEPS_PER_STAGE_AND_CELL
                                * Grids.axes(grid).map(grid::cells).max().orElseThrow()
                        : 1);
        double updates = (double) setup.solidCells() * steps;
        double seconds = OVERHEAD_SECONDS + Math.min(WARM_UP_SECONDS, updates / COLD_RATE) + updates / rate;
        lines.add(line(
                "run time",
                "roughly " + Numbers.duration(seconds)
                        + (definition.runsUntilRest() ? " if rest does not come first" : "")
                        + (definition.isStaged() ? " for a stout part, and many times that for a slender one" : "")
                        + ", at "
                        + Numbers.rounded(rate / 1e6, 2)
                        + " million node updates/s; loads, holes and output add to it"));
        lines.replaceAll(text -> text.replaceAll("\\p{Cc}", " "));
        return lines;
    }

    private static String steps(RunPlan plan) {
        Timeline timeline = plan.timeline();
        Scheme scheme = plan.definition().scheme();
        String step = Numbers.brief(timeline.timeStep());
        String count = timeline.steps() + " steps to t = " + Numbers.brief(timeline.end());
        if (plan.mayShrink()) {
            return step + " at first, " + count + ", or more if the body stiffens";
        }
        String limit = Numbers.rounded(plan.setup().largestTimeStep(), 3);
        if (scheme.lattice() == Scheme.Lattice.PAPER) {
            return step + " (stable up to " + limit + "), " + count;
        }
        double own = plan.setup().firstTimeStep(scheme.withShrinkingStep(timeline.end()));
        return step + " (at most " + limit + "; Piola would choose " + Numbers.rounded(own, 3) + "), " + count
                + (timeline.timeStep() > own ? ", which may each be taken in parts" : "");
    }

    private static String range(DoubleSummaryStatistics speeds) {
        String greatest = Numbers.rounded(speeds.getMax(), 4);
        return speeds.getMin() > (1 - 1e-4) * speeds.getMax()
                ? greatest
                : Numbers.rounded(speeds.getMin(), 4) + " to " + greatest;
    }

    private static String line(String name, String value) {
        return String.format(Locale.ROOT, "  %-12s %s", name, value);
    }
}
