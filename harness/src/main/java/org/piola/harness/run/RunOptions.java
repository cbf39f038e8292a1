package org.piola.harness.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Edit;
import org.piola.kernel.simulation.Execution;

/**
 * What the command line says about a run.
 *
 * @param caseFile the case to run
 * @param edits what to change in it
 * @param out the folder for the results, or null for {@code <case name>-out} in the current directory
 * @param execution the threads and other settings that change no result
 * @param earlier what to do if the folder holds results
 */
public record RunOptions(
        Path caseFile, List<Edit> edits, @Nullable Path out, Execution execution, Earlier earlier) {
    public enum Earlier {
        REFUSE,
        OVERWRITE,
        RESUME
    }

    Path folder() {
        return folder("-out");
    }

    /** The folder that was given, or else one that has the case's name and an ending. */
    public Path folder(String ending) {
        return out != null
                ? out
                : Path.of(String.valueOf(caseFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ending);
    }
}
