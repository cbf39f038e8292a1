package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VTK's own reader opens the fields. Each script holds the exact solution and the assertions. */
class FieldFilesTest {
    /** Debian installs VTK for its own Python only. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final Path RESOURCES =
            Path.of("src/test/resources/org/piola/tools/cli").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "stretched.toml, read_fields.py, 3",
        "stretched-3d.toml, read_fields_3d.py, 2",
        "ring.toml, read_surface.py, 2",
        "ball.toml, read_surface.py, 2"
    })
    void vtkFindsTheRightShapeTimesAndValues(String file, String script, int instants, @TempDir Path folder)
            throws Exception {
        requireVtk(folder);
        Outcome run = Outcome.of("run", RESOURCES.resolve(file).toString(), "--out", folder.toString());
        assertThat(run.exitCode()).as(run.err()).isZero();

        Outcome read =
                Launched.run(folder, List.of(PYTHON, RESOURCES.resolve(script).toString()));

        assertThat(read.err()).isEmpty();
        assertThat(read.out()).isEqualTo(instants + " instants are right\n");
    }

    /** The tutorial says that the tip swings up by about 74 mm. */
    @Test
    @Tag("slow")
    void theManualsScriptReadsTheTutorialsResults(@TempDir Path folder) throws Exception {
        requireVtk(folder);
        String strip = Manual.blocks(Path.of(".."), "toml").stream()
                .filter(block -> block.page().endsWith("tutorial.md"))
                .findFirst()
                .orElseThrow()
                .text();
        Path file = Files.writeString(folder.resolve("strip.toml"), strip + "[output]\nfields_every = 0.03\n");
        assertThat(Outcome.of(
                                "run",
                                file.toString(),
                                "--out",
                                folder.resolve("strip-out").toString())
                        .exitCode())
                .isZero();
        Outcome read = Launched.run(
                folder,
                List.of(
                        PYTHON,
                        "-c",
                        Manual.blocks(Path.of(".."), "python").get(0).text()));
        assertThat(read.err()).isEmpty();
        assertThat(read.out().lines().map(Double::valueOf))
                .satisfiesExactly(
                        swing -> assertThat(swing).isCloseTo(0.074, within(0.001)),
                        stress -> assertThat(stress).isPositive());
    }

    private static void requireVtk(Path folder) throws Exception {
        Installed.require(
                Files.isExecutable(Path.of(PYTHON))
                        && Launched.run(folder, List.of(PYTHON, "-c", "import vtkmodules"))
                                        .exitCode()
                                == 0,
                "python3-vtk9");
    }
}
