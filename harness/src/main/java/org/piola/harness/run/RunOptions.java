package org.piola.harness.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.simulation.Execution;

/**
 * What the command line says about a run.
 *
 * @param caseFile the case to run
 * @param out the folder for the results, or null for {@code <case name>-out} in the current directory
 * @param execution the threads and other settings that change no result
 * @param overwrite whether earlier results in the folder may be replaced
 */
public record RunOptions(Path caseFile, @Nullable Path out, Execution execution, boolean overwrite) {
    Path folder() {
        return out != null
                ? out
                : Path.of(String.valueOf(caseFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "-out");
    }
}
