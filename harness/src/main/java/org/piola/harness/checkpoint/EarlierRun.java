package org.piola.harness.checkpoint;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Located;
import org.piola.harness.output.Json;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Summary;
import org.piola.harness.output.Timeline;

/** Reads what a run has left in its folder, and checks a case against it. */
record EarlierRun(Case definition, ResultFolder folder, boolean readsAll) {
    private static final String START_AGAIN = "Start again with --overwrite, or in another folder with --out.";

    Resumption resumption() throws InputException, IOException {
        if (!folder.holdsResults()) {
            return new Resumption.Nothing();
        }
        folder.requireReadable();
        List<Long> steps = folder.checkpoints().steps();
        List<Problem> damaged = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Path file = folder.checkpoints().at(steps.get(i));
            long step = steps.get(i);
            Optional<Checkpoint> found = CheckpointFile.verify(file, readsAll).filter(header -> header.step() == step);
            String cure = i > 0 ? "Trying the checkpoint before." : "No earlier checkpoint is left. " + START_AGAIN;
            if (found.isEmpty()) {
                damaged.add(new Problem(file, Problem.NO_LINE, "this checkpoint is truncated or corrupt", cure));
                continue;
            }
            RunRecord run = continued(found.get().run());
            if (found.get().run().settings().hadFilter()) {
                run = run.withConversionAt(run.timeline().timeAt(step));
            }
            Optional<Path> spoilt =
                    found.get().tables().spoiltIn(folder, found.get().marksNarrowEnergy());
            if (spoilt.isPresent()) {
                damaged.add(new Problem(
                        spoilt.get(),
                        Problem.NO_LINE,
                        "this table has lost or changed rows from before step " + step,
                        cure));
                continue;
            }
            return damaged.isEmpty() && isFinished(run)
                    ? new Resumption.Finished()
                    : new Resumption.FromCheckpoint(run, found.get(), damaged, readsAll);
        }
        if (!damaged.isEmpty()) {
            throw new InputException(damaged);
        }
        RunRecord run = continued(recorded()).withConversionAt(null);
        return isFinished(run) ? new Resumption.Finished() : new Resumption.FromZero(run);
    }

    private RunRecord recorded() throws InputException {
        RunRecord run = read(folder.runRecord(), RunRecord.class)
                .orElseThrow(() -> new InputException(new Problem(
                        folder.path(),
                        Problem.NO_LINE,
                        "this folder holds results, but no checkpoint and no record of the case that made them",
                        START_AGAIN)));
        CheckpointFile.requireKnown(folder.runRecord(), run.formatVersion());
        return run;
    }

    private RunRecord continued(RunRecord earlier) throws InputException {
        String cure = "A resumed run must keep its physics and its probes: undo that, or start again with --overwrite.";
        List<Problem> changes = new ArrayList<>(
                definition.settings().changesSince(earlier.settings(), earlier.edges(), definition.file(), cure));
        Located<Double> end = definition.timing().end();
        if (end.value() < earlier.askedEnd()
                || (definition.isStaged() && end.value() != earlier.askedEnd())
                || end.value() / earlier.timeline().timeStep() > Timeline.MAX_STEPS) {
            changes.add(new Problem(
                    definition.file(),
                    end.place(),
                    "'end' in [time] has changed from " + Numbers.brief(earlier.askedEnd()) + " to "
                            + Numbers.brief(end.value()),
                    (definition.isStaged()
                                    ? "A run in stages keeps their times. "
                                    : "A resumed run can only be extended, to at most 1e15 steps. ")
                            + START_AGAIN));
        }
        if (!changes.isEmpty()) {
            throw new InputException(changes);
        }
        return earlier.continuedBy(definition);
    }

    private boolean isFinished(RunRecord run) {
        return read(folder.summary(), Summary.class)
                // A run that came to rest knows nothing of the loads after its end.
                .filter(summary -> Summary.COMPLETED.equals(summary.status()) && summary.end() >= run.askedEnd())
                .isPresent();
    }

    private static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Optional.ofNullable(Json.READABLE.fromJson(Files.readString(file), type));
        } catch (IOException | JsonParseException missingOrDamaged) {
            return Optional.empty();
        }
    }
}
