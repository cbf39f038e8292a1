package org.piola.harness.checkpoint;

import org.piola.harness.output.Tables;

/**
 * The header of a checkpoint: a run before it has written anything about one step.
 *
 * @param fieldFiles how many it had written
 */
public record Checkpoint(RunRecord run, long step, Tables.Marks tables, int fieldFiles) {
    public static final int FORMAT_VERSION = 3;

    /** Whether a compact lattice in it is stored as populations, as release 0.2.0 did. */
    public boolean isOfPopulations() {
        return run.formatVersion() == 2;
    }

    /** Whether its mark is of an {@code energy.csv} with no {@code lattice} column. */
    public boolean marksNarrowEnergy() {
        return run.formatVersion() == 1;
    }
}
