package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;

/** The shares of solid that each kind of shape gives the cells of a box of 24 by 24, whose spacing is 1. */
class FillsTest {
    private static final int CELLS = 24;
    private static final int SAMPLES = 16;
    private static final double RADIUS = 8.3;
    private static final String PICTURE = "image = 'part.png'\n";
    private static final String MATERIAL = """
            [[material]]
            law = "neo-hookean"
            density = 1
            shear_modulus = 1
            poisson_ratio = 0.2
            """;

    @TempDir
    Path folder;

    private static double disc(double x, double y) {
        return RADIUS - Math.hypot(x - 11.8, y - 12.35);
    }

    /** The outline must be within a tenth of a pixel in every cell, and a twentieth on average. */
    @ParameterizedTest
    @CsvSource({"16, 0x000000", "24, 0x000000", "48, 0x000000", "100, 0x000000", "24, 0x203060"})
    void aSmoothedDiscHasItsAreaAndItsCircumference(int pixels, int ink) throws Exception {
        draw(pixels, FillsTest::disc, ink, 0xFFFFFF);
        String pulled = "[[boundary]]\nname = 'rim'\nwhere = 'x > 1'\ntype = 'traction'\nvalue = [1e-3, 0]\n";
        try (Simulation simulation = plan("smooth", PICTURE + pulled).start()) {
            double[] fills = fills(simulation);
            double pixel = (double) CELLS / pixels;
            double[] exact = coverage(CELLS, FillsTest::disc);
            assertThat(Arrays.stream(fills).sum())
                    .isCloseTo(Math.PI * RADIUS * RADIUS, within(2 * Math.PI * RADIUS * pixel / 20));
            assertThat(fills).containsExactly(exact, within(pixel / 10));
            assertThat(simulation.sample().force(0).x()).isCloseTo(2e-3 * Math.PI * RADIUS, withinPercentage(1));
        }
    }

    @Test
    void oneRowOfGreyPixelsPlacesAStraightEdge() throws Exception {
        draw(CELLS, (x, y) -> Math.min(y - 5.25, 17.125 - y), 0x000000, 0xFFFFFF);
        double[] fills = fills(PICTURE);
        assertThat(fills[5 * CELLS + 9]).isCloseTo(0.75, within(1.0 / 255));
        assertThat(fills[17 * CELLS + 9]).isCloseTo(0.125, within(1.0 / 255));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x000000, 0x606060})
    void aHardPictureWithAPixelToACellGivesJustThoseCells(int ink) throws Exception {
        DoubleBinaryOperator blocky = (x, y) -> disc(Math.floor(x), Math.floor(y));
        draw(CELLS, blocky, ink, 0xE0E0E0);
        assertThat(fills(PICTURE)).containsExactly(coverage(CELLS, blocky));
    }

    @ParameterizedTest
    @CsvSource({"stairs, 16", "stairs, 48", "smooth, 24"})
    void aCellsCentreIsSolidIfItsPixelIsDark(String edges, int pixels) throws Exception {
        BufferedImage image = draw(pixels, FillsTest::disc, 0x505050, 0xFFFFFF);
        RunPlan plan = plan(edges, PICTURE);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            int column = (2 * (cell % CELLS) + 1) * pixels / (2 * CELLS);
            int row = (2 * (cell / CELLS) + 1) * pixels / (2 * CELLS);
            assertThat(plan.setup().materialAt(cell % CELLS, cell / CELLS) == 0)
                    .isEqualTo((image.getRGB(column, pixels - 1 - row) & 0xFF) < 128);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 48})
    void twoColoursOfOnePictureLeaveNoGap(int pixels) throws Exception {
        draw(pixels, FillsTest::disc, 0xC02010, 0x1040A0);
        assertThat(fills(PICTURE + "color = '#c02010'\n" + MATERIAL + PICTURE + "color = '#1040a0'"))
                .containsOnly(1);
    }

    /** Cells are sampled every quarter, so a right angle loses or gains at most a triangle of 1/32. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            where = "3.3 < x < 19.6 and 4.45 < y < 15.2"                                  | 175.225 | 4
            where = "(3.3 < x < 19.6 and 4.45 < y < 10.2) or (3.3 < x < 9.7 and 5 < y < 20.4)" | 159.005 | 6
            where = "not (3.3 < x < 19.6 and 4.45 < y < 15.2)"                            | 400.775 | 4
            where = "hypot(x - 4.3, y - 3.6) < 16 and not (x < 4.3 or y < 3.6)"           | 201.062 | 3
            polygon = [[11.3, 2.2], [21.3, 9.7], [13.8, 19.7], [3.8, 12.2]]               | 156.25  | 4
            polygon = [[3.3, 4.45], [19.6, 4.45], [19.6, 10.2], [9.7, 10.2], [9.7, 20.4], [3.3, 20.4]] | 159.005 | 6
            """)
    void cornersKeepTheirArea(String shape, double area, int corners) throws Exception {
        assertThat(Arrays.stream(fills(shape)).sum()).isCloseTo(area, within(corners / 32.0));
    }

    /** Slivers that would be bonded across the tip of a notch are left out. Here they were recorded as 0.58 cells. */
    @Test
    void aSlantedNotchLosesLessThanAQuarterOfACell() throws Exception {
        double area = CELLS * CELLS - 2 * 6.3 * 6.3;
        assertThat(Arrays.stream(fills("where = 'not (abs(x - 12.1) + abs(y - 11.7) < 6.3)'"))
                        .sum())
                .isCloseTo(area, within(4 * 0.25));
    }

    /** The share of each square of the box, in rows from the bottom, where a function is positive. */
    private static double[] coverage(int squares, DoubleBinaryOperator shape) {
        double[] shares = new double[squares * squares];
        double step = (double) CELLS / squares / SAMPLES;
        for (int row = 0; row < squares * SAMPLES; row++) {
            for (int column = 0; column < squares * SAMPLES; column++) {
                if (shape.applyAsDouble((column + 0.5) * step, (row + 0.5) * step) > 0) {
                    shares[row / SAMPLES * squares + column / SAMPLES] += 1.0 / (SAMPLES * SAMPLES);
                }
            }
        }
        return shares;
    }

    private BufferedImage draw(int pixels, DoubleBinaryOperator shape, int ink, int paper) throws Exception {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        double[] shares = coverage(pixels, shape);
        for (int i = 0; i < shares.length; i++) {
            double share = shares[i];
            int colour = IntStream.of(0, 8, 16)
                    .map(bit -> (int) Math.round(share * ((ink >> bit) & 0xFF) + (1 - share) * ((paper >> bit) & 0xFF))
                            << bit)
                    .sum();
            image.setRGB(i % pixels, pixels - 1 - i / pixels, colour);
        }
        ImageIO.write(image, "png", folder.resolve("part.png").toFile());
        return image;
    }

    private RunPlan plan(String edges, String shape) throws Exception {
        String text = "domain = { size = [24, 24], spacing = 1, edges = '" + edges + "' }\ntime = { end = 1 }\n"
                + MATERIAL + shape;
        return RunPlan.of(CaseReader.read(Files.writeString(folder.resolve("case.toml"), text)), Execution.automatic());
    }

    private double[] fills(String shape) throws Exception {
        try (Simulation simulation = plan("smooth", shape).start()) {
            return fills(simulation);
        }
    }

    private static double[] fills(Simulation simulation) {
        return simulation.mapRows(row -> row.fill().clone()).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
