package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.CaseSettings;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;

class ShapesInSpaceTest {
    private static final String BOX = "[time]\nend = 2\n[domain]\nsize = [5, 5, 5]\nspacing = 0.5\n" + Runs.MATERIAL;
    private static final String MESH = "mesh = 'ball.stl'\nscale = 0.001\n";
    private static final String INFLATED = """
            [[boundary]]
            side = ["left", "bottom", "back"]
            type = "roller"
            [[boundary]]
            where = "x^2 + y^2 + z^2 < 3.7^2"
            type = "pressure"
            value = "1e-3 * min(t, 1)"
            [[probe]]
            name = "p"
            at = [2.2, 2.2, 2.2]
            """;
    private static final String PUSHED = """
            [[load]]
            type = "acceleration"
            value = [0, 0, "1e-3 * x * z"]
            [[probe]]
            name = "p"
            at = [1, 1, 1]
            """;

    private Path scratch;
    private Runs runs;

    @BeforeEach
    void createRuns(@TempDir Path folder) {
        scratch = folder;
        runs = new Runs(folder);
    }

    /** The share of each cell that the case's material fills, from 6 x 6 x 6 points. */
    private double[] fills() throws InputException {
        Region region = CaseReader.read(runs.caseFile).body().materialRegions().get(0);
        boolean[] inside = new boolean[216];
        return IntStream.range(0, 1000)
                .mapToDouble(cell -> {
                    region.select(
                            Points.of(across(cell % 10, 1), across(cell / 10 % 10, 6), across(cell / 100, 36)), inside);
                    return IntStream.range(0, 216).filter(i -> inside[i]).count() / 216.0;
                })
                .toArray();
    }

    private double fittedVolume() throws InputException {
        try (Simulation simulation = RunPlan.of(CaseReader.read(runs.caseFile), Execution.automatic())
                .start()) {
            return simulation.mapRows(row -> Arrays.stream(row.fill()).sum()).stream()
                    .reduce(0.0, Double::sum);
        }
    }

    private static double[] across(int cell, int stride) {
        return IntStream.range(0, 216)
                .map(i -> i / stride % 6)
                .mapToDouble(i -> 0.5 * (cell + (i + 0.5) / 6))
                .toArray();
    }

    private double last(String column) throws Exception {
        double[] values = runs.column(column);
        return values[values.length - 1];
    }

    /** The facets lie up to 0.005 cells inside the spheres. */
    @Test
    void anOctantOfAHollowSphereIsTheSameFromAMeshAsFromAFormula() throws Exception {
        runs.run(BOX + "where = 'abs(sqrt(x^2 + y^2 + z^2) - 3.7) < 1.2'\n" + INFLATED);
        double[] fills = fills();
        double volume = fittedVolume();
        double moved = last("p.uz");
        assertThat(moved).isGreaterThan(1e-5);

        Files.write(scratch.resolve("ball.stl"), HollowSphere.stl(2500, 4900, 100));
        runs.run(BOX + MESH + INFLATED);
        assertThat(fills()).containsExactly(fills, within(0.03));
        assertThat(Arrays.stream(fills()).sum() * 0.125)
                .isCloseTo(Math.PI / 6 * (Math.pow(4.9, 3) - Math.pow(2.5, 3)), withinPercentage(0.2));
        assertThat(fittedVolume()).isCloseTo(volume, withinPercentage(0.2));
        assertThat(last("p.uz")).isCloseTo(moved, withinPercentage(0.5));
        assertThat(runs.log.toString()).contains(":11: 'mesh' names", "is cut by the box");
    }

    @Test
    void aFormulaATrimmedPolygonAndAStackOfOneShapeGiveOneResult() throws Exception {
        runs.run(BOX + PUSHED + "[[hole]]\nwhere = 'x > 2.5 and y > 2.5 and z > 2.5'");
        String expected = runs.csv();
        assertThat(runs.summary().get("cells").getAsInt()).isEqualTo(875);
        assertThat(last("p.uz")).isNotZero();

        runs.run(BOX + PUSHED + "[[hole]]\npolygon = [[2.5, 2.5], [6, 2.5], [6, 6], [2.5, 6]]\nwhere = 'z > 2.5'");
        assertThat(runs.csv()).isEqualTo(expected);

        writeSlice("2.png", 0);
        writeSlice("10.png", 0xFF0000);
        runs.run(BOX + PUSHED + "[[hole]]\nimage = 'scan'\ncolor = '#ff0000'");
        assertThat(runs.csv()).isEqualTo(expected);
    }

    private void writeSlice(String name, int upperRight) throws Exception {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 0, upperRight);
        ImageIO.write(
                image,
                "png",
                Files.createDirectories(scratch.resolve("scan")).resolve(name).toFile());
    }

    private CaseSettings settings(String text) throws Exception {
        return CaseReader.read(Files.writeString(runs.caseFile, text)).settings();
    }

    @Test
    void theContentOfMeshesAndSlicesIsPartOfTheCase() throws Exception {
        String text = BOX + MESH + "[[hole]]\nimage = 'scan'";
        Files.write(scratch.resolve("ball.stl"), HollowSphere.stl(2500, 4900, 4));
        writeSlice("1.png", 0);
        writeSlice("2.png", 0xFFFFFF);
        CaseSettings first = settings(text);
        assertThat(settings(text)).isEqualTo(first);
        Files.write(scratch.resolve("ball.stl"), HollowSphere.stl(2400, 4900, 4));
        CaseSettings second = settings(text);
        assertThat(second).isNotEqualTo(first);
        writeSlice("2.png", 0xFFFF00);
        assertThat(settings(text)).isNotEqualTo(second);
    }

    @Test
    void mistakesAreRefusedAtTheirLines() throws Exception {
        Files.write(scratch.resolve("ball.stl"), HollowSphere.stl(2500, 4900, 4));
        writeSlice("1.png", 0);
        writeSlice("2.png", 0);
        String flat = BOX.replace("[5, 5, 5]", "[5, 5]");
        assertRefused(BOX + "mesh = 'ball.stl'", ":11:", "times larger", "scale = 0.001");
        assertRefused(BOX + "mesh = 'absent.stl'", ":11:", "no such file");
        assertRefused(BOX + "scale = 2", ":11:", "without 'mesh'");
        assertRefused(BOX + "mesh = 'ball.stl'\nscale = -1", ":12:", "positive");
        assertRefused(BOX + MESH + "image = 'scan'", ":13:", "cannot be used with 'mesh'");
        assertRefused(BOX + MESH + "where = 'sqrt(z - 1)'", "not finite");
        assertRefused(flat + MESH, ":11:", "needs a 3D case");
        assertRefused(flat + "image = 'scan'", ":11:", "2 slices, but the case is 2D");
    }

    private void assertRefused(String text, String... phrases) {
        assertThatThrownBy(() -> runs.run(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
        assertThat(runs.out).doesNotExist();
    }
}
