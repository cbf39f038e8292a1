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

    /**
     * The run goes on from the latest checkpoint that is sound, having passed over those in {@code damaged}.
     *
     * @param isVerified false if only its header has been read
     */
    record FromCheckpoint(RunRecord run, Checkpoint checkpoint, List<Problem> damaged, boolean isVerified)
            implements Resumption {}

    /**
     * Looks at the folder.
     *
     * @throws InputException if it holds another case's results, or ones that cannot be continued
     */
    static Resumption find(Case definition, ResultFolder folder) throws InputException, IOException {
        return new EarlierRun(definition, folder, true).resumption();
    }

    /** The same, but if nothing seems amiss, it leaves the bulk of the checkpoint for the ranks to verify between them. */
    static Resumption glance(Case definition, ResultFolder folder) throws InputException, IOException {
        try {
            Resumption seen = new EarlierRun(definition, folder, false).resumption();
            return seen instanceof FromCheckpoint found && !found.damaged().isEmpty() ? find(definition, folder) : seen;
        } catch (InputException | RuntimeException mayBeCorrupt) {
            return find(definition, folder);
        }
    }
}
