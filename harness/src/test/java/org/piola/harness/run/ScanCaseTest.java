package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Setup;

/** Cases whose shapes come from scans and assemblies. */
class ScanCaseTest {
    private static final String TIME = "[time]\nend = 1e-9\n";

    private Path scratch;
    private Runs runs;

    @BeforeEach
    void createRuns(@TempDir Path folder) throws IOException {
        scratch = folder;
        runs = new Runs(folder);
        for (String name : List.of(
                "scans/sform.nii",
                "scans/layers.seg.nrrd",
                "scans/detached.mhd",
                "scans/detached.zraw",
                "stacks/imagej-hyperstack.tif",
                "gmsh/named.stl")) {
            Path source = Path.of("../formats/src/test/resources/org/piola/formats/shape", name);
            Files.copy(source, folder.resolve(source.getFileName()));
        }
    }

    private Case read(String text) throws Exception {
        return CaseReader.read(Files.writeString(runs.caseFile, TIME + text));
    }

    private static long cells(Case definition) throws InputException {
        return RunPlan.of(definition, Execution.automatic()).setup().solidCells();
    }

    @Test
    void aScanGivesTheCaseItsBox() throws Exception {
        Case plain = read(Runs.MATERIAL + "image = 'sform.nii'\nlabel = [2, 7]\n");
        Grid grid = plain.body().grid().value();
        assertThat(Numbers.cells(grid)).isEqualTo("6 x 8 x 18");
        assertThat(grid.origin()).isEqualTo(Vector.of(10, -22, 30));
        assertThat(cells(plain)).isEqualTo((1 * 3 * 3 + 1 * 4 * 3) * 8);
        assertThat(plain.images())
                .singleElement()
                .asString()
                .contains("voxels of 3 x 0.5 x 0.5", "x to the patient's right", "keeps its handedness");

        Case inMetres = read("[domain]\nspacing = 4e-4\n" + Runs.MATERIAL
                + "image = 'layers.seg.nrrd'\nlabel = 'Left femur'\nscale = 1e-3\n");
        assertThat(Numbers.cells(inMetres.body().grid().value())).isEqualTo("8 x 10 x 23");
    }

    @Test
    void aFaultyScanIsTheOnlyMistake() {
        assertThatThrownBy(() -> read(Runs.MATERIAL + "image = 'lost.nii.gz'\n"))
                .hasMessageContaining("cannot be read")
                .message()
                .hasLineCount(1);
        assertThatThrownBy(() -> read("[domain]\nsize = [1, 1, 1]\norigin = [0, 0, 0]\nspacing = 0.5\n" + Runs.MATERIAL
                        + "image = 'sform.nii'\nlabel = 7\n"))
                .hasMessageContaining("misses the box");
    }

    @Test
    void scansInTwoSystemsOfAxesGetAWarning() throws Exception {
        Case mixed = read(Runs.MATERIAL + "image = 'sform.nii'\nlabel = 7\n" + Runs.MATERIAL
                + "image = 'detached.mhd'\nlabel = 2\n");
        assertThat(mixed.warnings()).singleElement().asString().contains("both RAS and LPS");
    }

    @Test
    void theVoxelsBesideAHeaderArePartOfTheCase() throws Exception {
        String text = Runs.MATERIAL + "image = 'detached.mhd'\nlabel = 2\n";
        long before = read(text).settings().fingerprint();
        Files.write(scratch.resolve("detached.zraw"), new byte[1], StandardOpenOption.APPEND);
        assertThat(read(text).settings().fingerprint()).isNotEqualTo(before);
    }

    @Test
    void aHyperstackNeedsItsChannelAndFrame() throws Exception {
        String text = "[domain]\nsize = [6, 5, 4]\nspacing = 1\n" + Runs.MATERIAL
                + "image = 'imagej-hyperstack.tif'\nlabel = 7\nframe = 1\nflip = ['y']\n";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("has 2 channels", "channel = 2");
        Setup setup =
                RunPlan.of(read(text + "channel = 2\n"), Execution.automatic()).setup();
        assertThat(setup.solidCells()).isEqualTo(3 * 2 * 3);
        assertThat(setup.materialAt(0, 0, 1)).isZero();
    }

    @Test
    void aLightMaskOnBlackGetsAWarningUntilTheCaseSaysWhichIsMeant() throws Exception {
        BufferedImage mask = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
        mask.getRaster()
                .setSamples(
                        2, 2, 4, 4, 0, IntStream.generate(() -> 255).limit(16).toArray());
        ImageIO.write(mask, "png", scratch.resolve("mask.png").toFile());
        String text = "[domain]\nsize = [8, 8]\nspacing = 1\n" + Runs.MATERIAL + "image = 'mask.png'\n";
        assertThat(read(text).warnings()).singleElement().asString().contains("dark background", "label = 255");
        assertThat(cells(read(text + "label = 255\n"))).isEqualTo(16);
        assertThat(read(text + "color = '#000000'\n").warnings()).isEmpty();
    }

    /** The load on a face of 10 by 10 is all that the base carries. */
    @Test
    void materialsAndBoundariesPickTheSolidsOfAMesh() throws Exception {
        runs.run(
                "domain = { origin = [-0.4, -0.4, 0], size = [11, 11, 11], spacing = 1 }\ntime = { end = 1, stages = 1 }\n"
                        + Runs.MATERIAL + "mesh = 'named.stl'\nsolid = 'rubber'\n"
                        + Runs.MATERIAL.replace("shear_modulus = 3", "shear_modulus = 9")
                        + "mesh = 'named.stl'\nsolid = 'Steel core'\n" + """
                [[boundary]]
                name = "base"
                side = "back"
                type = "clamped"
                [[boundary]]
                mesh = "named.stl"
                solid = "top"
                type = "traction"
                value = [0, 0, "-0.01 * t"]
                """);
        assertThat(runs.summary().get("cells").getAsInt()).isEqualTo(1000);
        assertThat(runs.last("base.fz")).isCloseTo(1, withinPercentage(0.01));
    }

    @Test
    void aPeerRecordOfVelocitiesGetsAWarningUntilTheCaseSaysSo() throws Exception {
        Files.writeString(scratch.resolve("quake.VT2"), "NPTS= 3, DT= .1\n1. 2. 3.\n");
        String text = "[domain]\nsize = [1, 1]\nspacing = 1\n" + Runs.MATERIAL + "[table.quake]\nfile = 'quake.VT2'\n";
        assertThat(read(text).warnings())
                .singleElement()
                .asString()
                .contains("record of velocity, not of acceleration");
        assertThat(read(text + "quantity = 'velocity'\n").warnings()).isEmpty();
        assertThatThrownBy(() -> read(text + "quantity = 'acceleration'\n"))
                .hasMessageContaining("is a record of velocity");
    }
}
