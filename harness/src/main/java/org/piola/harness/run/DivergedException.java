package org.piola.harness.run;

import java.nio.file.Path;
import org.piola.formats.input.Numbers;
import org.piola.kernel.simulation.DivergenceException;

/** The solution went wrong. The message is for the user. */
public final class DivergedException extends Exception {
    private static final long serialVersionUID = 1L;

    DivergedException(Diagnosis diagnosis, int restarts, Path folder) {
        super(
                diagnosis.plan().definition().file() + ": "
                        + (restarts == 0
                                ? ""
                                : "after " + restarts + (restarts == 1 ? " restart" : " restarts")
                                        + " with a smaller step, ")
                        + diagnosis.message() + "\nThe results up to then are in " + folder,
                diagnosis.divergence());
    }

    DivergedException(Path caseFile, DivergenceException cause) {
        super(
                caseFile + ": the modes are taken round a state of rest, and there is none: near "
                        + Numbers.brief(cause.position()) + ", "
                        + Diagnosis.symptom(cause.kind(), true, cause.position().dimensions())
                        + " Try a smaller load, or --unloaded.",
                cause);
    }

    DivergedException(Diagnosis diagnosis, String label) {
        super(
                diagnosis.plan().definition().file() + ": on " + label + ", " + diagnosis.message(),
                diagnosis.divergence());
    }
}
