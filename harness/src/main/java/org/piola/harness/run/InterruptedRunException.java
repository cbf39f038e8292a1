package org.piola.harness.run;

import org.piola.formats.input.Numbers;
import org.piola.harness.output.Summary;

/** A run was stopped on request, and has written a checkpoint. The message is for the user. */
public final class InterruptedRunException extends Exception {
    private static final long serialVersionUID = 1L;

    InterruptedRunException(Summary summary, String written) {
        super("Interrupted at t = " + Numbers.brief(summary.time()) + " of " + Numbers.brief(summary.end()) + ". "
                + written + "\nTo go on, run the same command with --resume.");
    }
}
