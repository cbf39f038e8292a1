package org.piola.harness.run;

import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.output.Course;
import org.piola.harness.output.Output;
import org.piola.harness.output.ResultFolder;

/** The output that the caller hands to a run. It writes only at the end, so checkpoints keep what it has gathered. */
public interface Report extends Output {
    /** Leaves out the rows, which a resumed run shows it again. */
    byte[] gathered();

    /** Makes the report of each attempt at a run. */
    interface Factory {
        /** Takes what a checkpoint kept of the report, or no bytes at time zero. */
        Report open(RunPlan plan, Course course, RunRecord run, ResultFolder folder, byte[] gathered);
    }
}
