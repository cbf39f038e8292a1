package org.piola.validation.study;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.piola.kernel.simulation.Execution;

/**
 * How far a study goes.
 *
 * @param coarse whether to run the version of a second or two that the tests use; its checks can still fail
 * @param maxSize the cells per side up to which a study that refines should go, if not its own default
 * @param execution for every simulation
 * @param progress takes a line now and then
 */
public record Effort(boolean coarse, OptionalInt maxSize, Execution execution, Consumer<String> progress) {
    public static Effort forTests() {
        return new Effort(true, OptionalInt.empty(), Execution.automatic(), line -> {});
    }
}
