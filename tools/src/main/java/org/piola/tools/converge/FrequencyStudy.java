package org.piola.tools.converge;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.run.DivergedException;
import org.piola.harness.run.Log;
import org.piola.harness.run.ModesRun;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Execution;

/** Refines a user's case and reports how its natural frequencies converge. It writes no files. */
public final class FrequencyStudy {
    /** The share of the highest frequency by which two searches may differ. */
    private static final double TOLERANCE = 2e-5;

    private FrequencyStudy() {}

    /** Takes the arguments of {@link ConvergenceStudy#run}, and the modes that are wanted. */
    public static List<String> run(
            Path caseFile, List<Edit> edits, int count, ModesRun.Request request, Execution execution, PrintWriter log)
            throws InputException, DivergedException {
        Case definition = CaseReader.read(caseFile, edits);
        List<Grid> grids = RefinedRuns.gridsThatFit(definition, count, execution);
        List<List<Double>> levels = new ArrayList<>();
        ExpectedOrder expected = ExpectedOrder.SECOND;
        for (Grid grid : grids) {
            log.println(
                    "Starting level " + (levels.size() + 1) + " of " + count + " (" + Numbers.cells(grid) + " cells)");
            log.flush();
            try (ModesRun.Found found = ModesRun.find(definition.on(grid), request, execution, new Log(log, false))) {
                expected = levels.isEmpty() ? ExpectedOrder.of(found.setup(), definition.scheme()) : expected;
                levels.add(found.modes().frequencies());
            }
        }
        double noise = TOLERANCE * Math.abs(levels.get(count - 1).get(request.count() - 1));
        Map<String, Series> byMode = new LinkedHashMap<>();
        for (int mode = 0; mode < request.count(); mode++) {
            int own = mode;
            byMode.put(
                    "mode " + (mode + 1),
                    new Series(
                            levels.stream()
                                    .map(level -> new double[] {level.get(own)})
                                    .toList(),
                            expected,
                            noise));
        }
        List<String> lines = new ArrayList<>(List.of(
                Tables.printable(definition.title()),
                expected.text() + ". Errors are estimates for level " + count + ", and one marked ~ is rough.",
                ""));
        lines.addAll(Tables.ofValues("Frequencies " + request.inWords(definition), count, byMode));
        return lines;
    }
}
