package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** VTK's own reader opens the fields. {@code read_fields.py} holds the exact solution and the assertions. */
class FieldFilesTest {
    /** Debian installs VTK for its own Python only. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final Path RESOURCES =
            Path.of("src/test/resources/org/piola/tools/cli").toAbsolutePath();

    @Test
    void vtkFindsTheRightGridTimesValuesAndHiddenCells(@TempDir Path folder) throws Exception {
        Installed.require(
                Files.isExecutable(Path.of(PYTHON))
                        && Launched.run(folder, List.of(PYTHON, "-c", "import vtkmodules"))
                                        .exitCode()
                                == 0,
                "python3-vtk9");
        Outcome run = Outcome.of("run", RESOURCES.resolve("stretched.toml").toString(), "--out", folder.toString());
        assertThat(run.exitCode()).as(run.err()).isZero();

        Outcome read = Launched.run(
                folder, List.of(PYTHON, RESOURCES.resolve("read_fields.py").toString()));

        assertThat(read.err()).isEmpty();
        assertThat(read.out()).isEqualTo("3 instants are right\n");
    }
}
