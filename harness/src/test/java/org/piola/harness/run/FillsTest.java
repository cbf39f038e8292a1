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
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;

/** The fitted cells that each kind of shape gives a box of 24 by 24, whose spacing is 1. */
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

    /** The outline must be within a tenth of a pixel at the corners, and a twentieth on average. */
    @ParameterizedTest
    @CsvSource({"16, 0x000000", "24, 0x000000", "48, 0x000000", "100, 0x000000", "24, 0x203060"})
    void aSmoothedDiscHasItsAreaAndItsOutline(int pixels, int ink) throws Exception {
        draw(pixels, FillsTest::disc, ink, 0xFFFFFF);
        double pixel = (double) CELLS / pixels;
        assertThat(Arrays.stream(fills(PICTURE)).sum())
                .isCloseTo(Math.PI * RADIUS * RADIUS, within(2 * Math.PI * RADIUS * pixel / 20));
        assertThat(furthestFromDisc(plan("smooth", PICTURE))).isLessThan(pixel / 10);
    }

    /** In the last ink, one cell juts out at the top. */
    @ParameterizedTest
    @CsvSource({"16, 0x000000", "24, 0x000000", "48, 0x000000", "100, 0x000000", "24, 0x203060"})
    void aSmoothedDiscHasItsCircumference(int pixels, int ink) throws Exception {
        assertThat(loadedLength(pixels, ink)).isCloseTo(2 * Math.PI * RADIUS, withinPercentage(1));
    }

    private double loadedLength(int pixels, int ink) throws Exception {
        draw(pixels, FillsTest::disc, ink, 0xFFFFFF);
        String pulled = "[[boundary]]\nname = 'rim'\nwhere = 'x > 1'\ntype = 'traction'\nvalue = [1e-3, 0]\n";
        try (Simulation simulation = plan("smooth", PICTURE + pulled).start()) {
            return simulation.sample().force(0).x() / 1e-3;
        }
    }

    @Test
    void oneRowOfGreyPixelsPlacesAStraightEdge() throws Exception {
        draw(CELLS, (x, y) -> Math.min(y - 5.25, 17.125 - y), 0x000000, 0xFFFFFF);
        double[] fills = fills(PICTURE);
        assertThat(IntStream.range(0, 12).mapToDouble(y -> fills[y * CELLS + 9]).sum())
                .isCloseTo(12 - 5.25, within(1.0 / 255));
        assertThat(IntStream.range(12, CELLS)
                        .mapToDouble(y -> fills[y * CELLS + 9])
                        .sum())
                .isCloseTo(17.125 - 12, within(1.0 / 255));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x000000, 0x606060})
    void aHardDiscWithAPixelToACellComesOutRound(int ink) throws Exception {
        DoubleBinaryOperator blocky = (x, y) -> disc(Math.floor(x) + 0.5, Math.floor(y) + 0.5);
        draw(CELLS, blocky, ink, 0xE0E0E0);
        // The corners of the pixels lie up to half a diagonal from it, and smoothing must halve that.
        assertThat(furthestFromDisc(plan("smooth", PICTURE))).isLessThan(Math.sqrt(2) / 4);
        assertThat(fills("stairs", PICTURE)).containsExactly(coverage(CELLS, blocky));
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
        double[] fills = fills(PICTURE + "color = '#c02010'\n" + MATERIAL + PICTURE + "color = '#1040a0'");
        assertThat(fills).doesNotContain(0);
        assertThat(Arrays.stream(fills).sum()).isCloseTo(CELLS * CELLS, within(1e-9));
    }

    /** Straight sides and their corners are exact. The chords of an arc cut off up to its length over 6 radii. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            where = "3.3 < x < 19.6 and 4.45 < y < 15.2"                                  | 175.225 | 1e-3
            where = "(3.3 < x < 19.6 and 4.45 < y < 10.2) or (3.3 < x < 9.7 and 5 < y < 20.4)" | 159.005 | 1e-3
            where = "not (3.3 < x < 19.6 and 4.45 < y < 15.2)"                            | 400.775 | 1e-3
            where = "hypot(x - 4.3, y - 3.6) < 16 and not (x < 4.3 or y < 3.6)"           | 201.062 | 0.262
            polygon = [[11.3, 2.2], [21.3, 9.7], [13.8, 19.7], [3.8, 12.2]]               | 156.25  | 1e-3
            polygon = [[3.3, 4.45], [19.6, 4.45], [19.6, 10.2], [9.7, 10.2], [9.7, 20.4], [3.3, 20.4]] | 159.005 | 1e-3
            """)
    void cornersKeepTheirArea(String shape, double area, double error) throws Exception {
        assertThat(Arrays.stream(fills(shape)).sum()).isCloseTo(area, within(error));
    }

    @Test
    void aSlantedHoleKeepsItsCorners() throws Exception {
        double area = CELLS * CELLS - 2 * 6.3 * 6.3;
        assertThat(Arrays.stream(fills("where = 'not (abs(x - 12.1) + abs(y - 11.7) < 6.3)'"))
                        .sum())
                .isCloseTo(area, within(1e-3));
    }

    /** Returns how far any corner of the fitted outline lies from the circle. */
    private static double furthestFromDisc(RunPlan plan) {
        Model model = plan.setup().model();
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            Fit fit = Fit.smooth(layout, layout.band(), crew);
            double furthest = 0;
            for (Place cell : Place.box(Place.of(2, axis -> 0), axis -> CELLS)) {
                CellShape shape = fit.shape(cell);
                for (Direction side : Direction.all(2)) {
                    if (layout.cells().at(cell) > layout.cells().at(cell.moved(side, 1))) {
                        int corner = CellShape.ring(side)[0];
                        double x = cell.get(0) + 0.5 + shape.corner(corner, 0);
                        double y = cell.get(1) + 0.5 + shape.corner(corner, 1);
                        if (Fit.round(Fit.round(cell).get(corner)).stream().noneMatch(near -> jutsOut(layout, near))) {
                            furthest = Math.max(furthest, Math.abs(disc(x, y)));
                        }
                    }
                }
            }
            return furthest;
        }
    }

    /** A lone cell on the outline would be flat if all its corners lay on it, so it falls back towards the staircase. */
    private static boolean jutsOut(Layout layout, Place cell) {
        return Direction.all(2).stream()
                        .filter(side -> layout.cells().at(cell) > layout.cells().at(cell.moved(side, 1)))
                        .count()
                > 2;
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
        return fills("smooth", shape);
    }

    private double[] fills(String edges, String shape) throws Exception {
        try (Simulation simulation = plan(edges, shape).start()) {
            return fills(simulation);
        }
    }

    private static double[] fills(Simulation simulation) {
        return simulation.mapRows(row -> row.fill().clone()).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
