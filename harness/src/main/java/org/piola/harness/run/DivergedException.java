package org.piola.harness.run;

import java.nio.file.Path;
import org.piola.harness.input.Numbers;
import org.piola.kernel.simulation.DivergenceException;

/** The solution went wrong. The message is for the user. */
public final class DivergedException extends Exception {
    private static final long serialVersionUID = 1L;

    DivergedException(Path caseFile, DivergenceException cause, Path folder) {
        super(caseFile + ": " + explain(cause) + "\nThe results up to then are in " + folder, cause);
    }

    DivergedException(Path caseFile, String level, DivergenceException cause) {
        super(caseFile + ": on " + level + ", " + explain(cause), cause);
    }

    static String explain(DivergenceException divergence) {
        String when = "the run diverged at t = " + Numbers.brief(divergence.time()) + " (step " + divergence.step()
                + "), near " + Numbers.brief(divergence.position()) + ": ";
        return when
                + switch (divergence.kind()) {
                    case NOT_FINITE ->
                        "the state is not finite. Check that every formula is defined at that time;"
                                + " otherwise try a smaller step or a smaller load.";
                    case INVERTED ->
                        "J <= 0, so the material has turned inside out."
                                + " Try a smaller or slower load, or filter = \"strong\".";
                    case LAW_LIMIT -> "the strain is past the limit of the law. Try a smaller load, or a larger jm.";
                    case STEP_LIMIT ->
                        "strain has raised the wave speed past half a cell per step."
                                + " Set a smaller step under [time], or try a smaller load.";
                    case ENERGY_GROWTH ->
                        "the energy has grown far beyond the work put in. Try a stronger filter, or a smaller step.";
                };
    }
}
