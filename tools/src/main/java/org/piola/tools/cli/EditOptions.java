package org.piola.tools.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.harness.casefile.Edit;
import picocli.CommandLine.Option;

/** The options of every command that reads a case. */
final class EditOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Override a constant, or a key by its path, as in wall=2 or domain.spacing=0.5. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--unset",
            paramLabel = "NAME",
            description = "Leave out a key or a section, as in time.step, before any --set. Repeatable.")
    private List<String> removals = new ArrayList<>();

    List<Edit> edits() {
        return Stream.concat(
                        removals.stream().map(Edit::remove),
                        assignments.stream().map(text -> new Edit(Edit.Kind.SET, text)))
                .toList();
    }
}
