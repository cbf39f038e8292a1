package org.piola.tools.cli;

import org.piola.harness.run.RunOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What a command may do with a folder that already holds results. */
final class FolderOptions {
    @Option(names = "--overwrite", description = "Replace earlier results in that folder.")
    private boolean overwrite;

    @Option(names = "--resume", description = "Go on from the last checkpoint in that folder, or to a later end.")
    private boolean resume;

    RunOptions.Earlier earlier(CommandLine command) {
        if (resume && overwrite) {
            throw new ParameterException(
                    command, "--resume keeps earlier results and --overwrite removes them: give only one");
        } else if (resume) {
            return RunOptions.Earlier.RESUME;
        }
        return overwrite ? RunOptions.Earlier.OVERWRITE : RunOptions.Earlier.REFUSE;
    }
}
