package org.piola.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.fields.FieldSeries;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Stops;
import org.piola.harness.output.Timeline;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Modes;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/** Finds the modes of a case, and writes their table and their shapes. */
public final class ModesRun {
    /** The state that the modes are taken round. */
    public enum Around {
        /** Loaded if the case asks for a static answer. */
        DEFAULT,
        UNLOADED,
        /** At rest under the loads of the end time. */
        LOADED
    }

    /** What the command line asks for. */
    public record Request(int count, Around around) {
        /** Returns the time of the loads, if any act. */
        public OptionalDouble loadedAt(Case definition) {

            return around == Around.LOADED || (around == Around.DEFAULT && definition.isStatic())
                    ? OptionalDouble.of(definition.timing().end().value())
                    : OptionalDouble.empty();
        }

        public String inWords(Case definition) {
            return loadedAt(definition).stream()
                    .mapToObj(time -> "at rest under the loads of t = " + Numbers.brief(time))
                    .findFirst()
                    .orElse("with no loads");
        }
    }

    /** Modes that are ready to be drawn. */
    public record Found(Case definition, Setup setup, Modes modes, List<Problem> warnings) implements AutoCloseable {
        /** Returns a course whose steps and times are the numbers of the modes. */
        public Course course() {
            int count = modes.frequencies().size();
            return Course.ofStages(
                    new Timeline(count, count, 1),
                    IntStream.rangeClosed(1, count)
                            .mapToObj(mode -> (double) mode)
                            .toList());
        }

        @Override
        public void close() {
            modes.close();
        }
    }

    /** Writes the report. */
    public interface Page {
        void write(Path file, Found found, String state) throws IOException;
    }

    private ModesRun() {}

    /** Returns the lines for the user. Nothing is written or removed unless the modes are found. */
    public static List<String> run(RunOptions options, Request request, Page page, Log log)
            throws InputException, DivergedException, IOException {
        Case definition = CaseReader.read(options.caseFile(), options.edits());
        RunOptions placed = new RunOptions(
                options.caseFile(), options.edits(), options.folder("-modes"), options.execution(), options.earlier());
        try (ResultFolder folder = CaseRunner.claim(definition, placed);
                Found found = find(definition, request, options.execution(), log)) {
            folder.occupy(false);
            folder.clear();
            Course course = found.course();
            FieldSeries fields = FieldSeries.from(
                    0, folder, definition, found.setup, course, new Stops(Optional.empty(), new Ending(course, false)));
            List<String> lines = new ArrayList<>(
                    List.of("The modes " + request.inWords(definition) + ", in cycles per unit of time:"));
            StringBuilder table = new StringBuilder("mode,frequency\n");
            for (int mode = 1; mode <= request.count; mode++) {
                double frequency = found.modes.frequencies().get(mode - 1);
                fields.write(found.modes.shape(mode));
                table.append(mode).append(',').append(frequency).append('\n');
                lines.add(String.format(Locale.ROOT, "%5d  %s", mode, Numbers.rounded(frequency, 5)));
            }
            page.write(folder.report(), found, request.inWords(definition));
            WholeFile.write(folder.modes(), table.toString());
            lines.add("Wrote " + folder.contents() + " in " + folder.path());
            return lines;
        }
    }

    /** Finds them, and writes only to the log. */
    public static Found find(Case definition, Request request, Execution execution, Log log)
            throws InputException, DivergedException {
        if (definition.scheme().lattice() != Scheme.Lattice.COMPACT) {
            throw new InputException(new Problem(
                    definition.file(),
                    Problem.NO_LINE,
                    "modes are found on the compact lattice, and this case asks for the paper's",
                    "Remove the settings under [scheme] that choose it."));
        }
        RunPlan.admit(definition, execution);
        try {
            Setup setup = definition
                    .body()
                    .layOut(execution, definition.timing().end().value());
            List<Problem> warnings = new ArrayList<>(definition.warningsOn(setup));
            warnings.forEach(log::warn);
            Modes modes = Modes.find(
                    setup,
                    definition.scheme().edges(),
                    request.count,
                    request.loadedAt(definition),
                    round -> log.say("Finished round " + round + " of the search for modes."));
            if (modes.frequencies().get(0) < 0) {
                warnings.add(new Problem(
                        definition.file(),
                        Problem.NO_LINE,
                        "the state is unstable. A mode that grows is given a negative frequency",
                        "Use a smaller load, or add a flaw so that the body buckles."));
                log.warn(warnings.get(warnings.size() - 1));
            }
            return new Found(definition, setup, modes, warnings);
        } catch (ModelException objections) {
            throw definition.explain(objections);
        } catch (DivergenceException divergence) {
            throw new DivergedException(definition.file(), divergence);
        }
    }
}
