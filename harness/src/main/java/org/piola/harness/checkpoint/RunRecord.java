package org.piola.harness.checkpoint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseSettings;
import org.piola.harness.output.Summary;
import org.piola.harness.output.Timeline;
import org.piola.kernel.simulation.Scheme;

/**
 * What is settled when a run begins, and so must be the same when it goes on.
 *
 * @param askedEnd the case's {@code end}, which the timeline of an extended run may pass by less than a step
 * @param timeline in steps as long as the first; the saved state knows how they have changed
 * @param defaultStepsPerRow the interval of the tables where the case gives none, in such steps
 * @param smoothEdges false for stairs, and so for a run of release 0.1.0, which does not record it
 * @param hasMoments whether {@code probes.csv} has the moments, which a run of release 0.2.0 or earlier goes on without
 * @param convertedAt the time at which its state was taken over from the filter of release 0.1.0, if it was
 */
public record RunRecord(
        int formatVersion,
        CaseSettings settings,
        double askedEnd,
        Timeline timeline,
        long defaultStepsPerRow,
        List<Summary.Restart> restarts,
        boolean smoothEdges,
        boolean hasMoments,
        @Nullable Double convertedAt) {
    public Scheme.Edges edges() {
        return smoothEdges ? Scheme.Edges.SMOOTH : Scheme.Edges.STAIRS;
    }

    /** The same run, to the end that a case now asks for, which is no earlier. */
    public RunRecord continuedBy(Case definition) {
        double end = definition.timing().end().value();
        return new RunRecord(
                Checkpoint.FORMAT_VERSION,
                definition.settings(),
                end,
                end == askedEnd ? timeline : timeline.extendedTo(end),
                defaultStepsPerRow,
                restarts,
                smoothEdges,
                hasMoments,
                convertedAt);
    }

    /** The same run, with its state converted at a time, or never. */
    RunRecord withConversionAt(@Nullable Double time) {
        return new RunRecord(
                formatVersion,
                settings,
                askedEnd,
                timeline,
                defaultStepsPerRow,
                restarts,
                smoothEdges,
                hasMoments,
                time);
    }
}
