package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.harness.casefile.CaseReader;

class ShapedCaseTest {
    private static final String BOX = "[time]\nend = 0.5\n[domain]\nsize = [1, 1]\ncells = [16, 16]\n" + Runs.MATERIAL;
    private static final String PUSH = """
            [[load]]
            type = "point"
            at = [0.2, 0.3]
            value = [0, "1e-3 * ramp(t)"]
            [[probe]]
            name = "p"
            at = [0.9, 0.1]
            [table.ramp]
            """;
    private static final String POINTS = "points = [[0, 0], [0.25, 1]]\n";

    private Path scratch;
    private Runs runs;

    @BeforeEach
    void createRuns(@TempDir Path folder) {
        scratch = folder;
        runs = new Runs(folder);
    }

    private double last(String column) throws Exception {
        double[] values = runs.column(column);
        return values[values.length - 1];
    }

    @Test
    void aFormulaAPolygonAndAPictureOfOneShapeGiveOneResult() throws Exception {
        runs.run(BOX + PUSH + POINTS + "[[hole]]\nwhere = 'x > 0.5 and y > 0.5'");
        String expected = runs.csv();
        assertThat(runs.summary().get("cells").getAsInt()).isEqualTo(192);
        assertThat(last("p.uy")).isNotZero();

        runs.run(BOX + "polygon = [[0, 0], [1, 0], [1, 0.5], [0.5, 0.5], [0.5, 1], [0, 1]]\n" + PUSH + POINTS);
        assertThat(runs.csv()).isEqualTo(expected);

        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 0, 0xFF0000);
        Path picture = scratch.resolve("part.png");
        ImageIO.write(image, "png", picture.toFile());
        Path table = Files.writeString(scratch.resolve("ramp.csv"), "t,f\n0,0\n0.25,1\n");
        runs.run(BOX + PUSH + "file = 'ramp.csv'\n[[hole]]\nimage = 'part.png'\ncolor = '#FF0000'");
        assertThat(runs.csv()).isEqualTo(expected);
        assertThat(CaseReader.read(runs.caseFile).inputFiles()).containsExactly(table, picture);
    }

    @Test
    void twoLayersBetweenRollersSettleAsSpringsInSeries() throws Exception {
        runs.run(BOX.replace("end = 0.5", "end = 10") + """
                [[material]]
                law = "nh"
                density = 3
                shear_modulus = 6
                lame_lambda = 12
                where = "x > 0.5"
                [[boundary]]
                side = ["left", "bottom", "top"]
                type = "roller"
                [[boundary]]
                where = "x > 0.99"
                type = "pressure"
                value = "1e-3 * min(t, 1)"
                [scheme]
                damping = 5
                [[probe]]
                name = "p"
                at = [1, 0.5]
                """);
        assertThat(last("p.ux")).isCloseTo(-1e-3 * (0.5 / 12 + 0.5 / 24), withinPercentage(1));
    }

    @Test
    void formulasNeedBeDefinedOnlyWhereTheyAct() throws Exception {
        runs.run(BOX + """
                where = "x > 0.25"
                [[load]]
                type = "acceleration"
                where = "sqrt(x - 0.25) * (y > 0.5)"
                value = ["1e-3 * sqrt(x - 0.25) * sqrt(y - 0.5)", 0]
                [[boundary]]
                side = "top"
                where = "(x > 0.5) * sqrt(y - 0.9)"
                type = "displacement"
                value = ["1e-3 * t * sqrt(x - 0.5)", "x < 0.5"]
                """);
        assertThat(runs.summary().get("status").getAsString()).isEqualTo("completed");
    }

    @Test
    void aThinPartIsWarnedOfAtItsLine() throws Exception {
        runs.run(BOX + "where = 'y < 0.125'");
        assertThat(runs.log.toString()).contains("Warning: " + runs.caseFile + ":6: this material is under 4 cells");
        assertThat(runs.summary().get("warnings").toString()).contains(":6: this material is under 4 cells");
    }

    @Test
    void aMistakeInATableNamesBothFilesAndLines() throws Exception {
        Path table = Files.writeString(scratch.resolve("ramp.csv"), "0,0\n1,1\n0.5,2\n");
        assertThatThrownBy(() -> runs.run(BOX + PUSH + "file = 'ramp.csv'"))
                .hasMessageContainingAll(runs.caseFile + ":19:", table + ":3:", "backwards");
    }
}
