package org.piola.harness.checkpoint;

import java.io.IOException;
import java.util.List;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.ResultFolder;

/** Where {@code --resume} takes a run up. Finding that out changes nothing in the folder. */
public sealed interface Resumption {
    /** The folder holds no run. */
    record Nothing() implements Resumption {}

    /** The run has reached the end that the case asks for, or rest. */
    record Finished() implements Resumption {}

    /** The run has no checkpoint, so it is repeated with the step that it had. */
    record FromZero(RunRecord run) implements Resumption {}

    /** The run goes on from the latest checkpoint that is sound, having passed over those in {@code damaged}. */
    record FromCheckpoint(RunRecord run, Checkpoint checkpoint, List<Problem> damaged) implements Resumption {}

    /**
     * Looks at the folder.
     *
     * @throws InputException if it holds another case's results, or ones that cannot be continued
     */
    static Resumption find(Case definition, ResultFolder folder) throws InputException, IOException {
        return new EarlierRun(definition, folder).resumption();
    }
}
