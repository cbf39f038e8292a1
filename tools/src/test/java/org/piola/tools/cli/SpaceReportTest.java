package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.openqa.selenium.logging.LogType;

/** The report of a run in space, as headless Chromium shows it. */
class SpaceReportTest {
    /** A ball of 12 cells across glides along x by half its width. Its core, of 5 cells across, is of another material. */
    private static final String BALL =
            """
            domain = { size = [2.5, 2.5, 2.5], origin = [-1.25, -1.25, -1.25], cells = [15, 15, 15] }
            initial = { velocity = [1, 0, 0] }
            time = { end = 1 }
            boundary = [{ name = "cap", where = "y > 0.8", type = "traction", value = [0, 0, 0] }]
            [[material]]
            where = "x^2 + y^2 + z^2 < 1"
            %1$s
            [[material]]
            where = "x^2 + y^2 + z^2 < 0.18"
            %1$s
            """.formatted("law = 'neo-hookean'\ndensity = 1\nshear_modulus = 0.1\npoisson_ratio = 0.2");

    private static final Predicate<Color> BODY = colour -> colour.getAlpha() > 127;

    /** The upper half of the colour scale. */
    private static final Predicate<Color> CORE =
            BODY.and(colour -> colour.getGreen() > 150 && colour.getGreen() > colour.getBlue());

    /** The axes are drawn to the left of this column. */
    private static final int FIRST_COLUMN = 100;

    private static Browser browser;

    @TempDir
    static Path folder;

    @BeforeAll
    static void runTheCase() throws IOException {
        browser = new Browser();
        browser.show(BALL, folder, 0);
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theBallIsRoundAndLitAndACutShowsItsCore() throws IOException {
        browser.open(folder);
        browser.set("field", "material");
        browser.set("magnification", 0);
        BufferedImage whole = browser.picture();
        List<Point> ball = pixels(whole, BODY);
        Point middle = middle(ball);
        double radius = Math.sqrt(ball.size() / Math.PI);
        assertThat(ball)
                .as("within a tenth of a cell of a circle")
                .allMatch(pixel -> pixel.distance(middle) < radius * (1 + 0.1 / 6));
        int aside = (int) (0.5 * radius);
        assertThat(new Color(whole.getRGB(middle.x - aside, middle.y - aside)).getBlue())
                .isGreaterThan(new Color(whole.getRGB(middle.x + aside, middle.y + aside)).getBlue() + 20);
        assertThat(pixels(whole, CORE)).isEmpty();

        browser.set("cut-axis", "z");
        BufferedImage cut = browser.picture();
        assertThat(browser.element("cut-at").getText()).isEqualTo("z = 0");
        // The core's top is a flat facet, whose corners lie on its sphere about half a cell from the axis in x and z.
        double top = Math.sqrt(0.18 * 6 * 6 - 2 * 0.5 * 0.5);
        assertThat(height(pixels(cut, CORE)) / height(ball)).isCloseTo(top / 6, within(0.02));
        assertThat(cut.getRGB(middle.x, middle.y))
                .as("the top of the scale")
                .isEqualTo(new Color(250, 228, 60).getRGB());

        browser.set("cut-place", 0.1);
        BufferedImage cap = browser.picture();
        assertThat(pixels(cap, CORE)).isEmpty();
        assertThat(height(pixels(cap, BODY)) / height(ball))
                .as("a cap at z = -0.8 has a radius of 0.6")
                .isBetween(0.45, 0.62);
    }

    @Test
    void playingMovesTheBallAndFromBehindItMovesTheOtherWay() throws IOException {
        browser.open(folder);
        List<Point> start = pixels(browser.picture(), BODY);
        browser.element("play").click();
        browser.findElement(By.xpath("//output[@id='time' and text()!='t = 0']"));
        // Only a key that moves the slider stops the playing, which may be at the last frame already.
        browser.element("slider").sendKeys(Keys.HOME, Keys.END);
        List<Point> end = pixels(browser.picture(), BODY);
        double width = (height(start) + height(end)) / 2;
        double foreshortened = 0.5 * Math.cos(Math.atan(0.65));
        assertThat((middle(end).x - middle(start).x) / width).isCloseTo(foreshortened, within(0.02));

        int halfTurn = browser.element("body").getSize().height / 2;
        new Actions(browser).dragAndDropBy(browser.element("body"), halfTurn, 0).perform();
        List<Point> endFromBehind = pixels(browser.picture(), BODY);
        browser.element("slider").sendKeys(Keys.HOME);
        List<Point> startFromBehind = pixels(browser.picture(), BODY);
        assertThat((middle(endFromBehind).x - middle(startFromBehind).x) / width)
                .isCloseTo(-foreshortened, within(0.02));

        new Actions(browser)
                .scrollFromOrigin(ScrollOrigin.fromElement(browser.element("body")), 0, 600)
                .perform();
        assertThat(height(pixels(browser.picture(), BODY))).isBetween(0.3 * width, 0.9 * height(startFromBehind));
    }

    @Test
    void keysAndButtonsMoveTheViewerAndAResizeKeepsTheZoom() throws IOException {
        browser.open(folder);
        List<Point> first = pixels(browser.picture(), BODY);
        browser.element("body").sendKeys("-", "-");
        double far = height(pixels(browser.picture(), BODY));
        assertThat(far / height(first)).isCloseTo(0.64, within(0.03));
        browser.narrowTo(1000);
        assertThat(height(pixels(browser.picture(), BODY))).isCloseTo(far, within(2.0));
        browser.narrowTo(320);
        assertThat(browser.scrollsSideways()).isFalse();
        browser.narrowTo(0);
        browser.findElement(By.xpath("//button[.='Reset']")).click();
        assertThat(middle(pixels(browser.picture(), BODY))).isEqualTo(middle(first));

        // The ball starts at the low end of x, which lies to the left from +z and to the right after half a turn.
        int centre = browser.picture().getWidth() / 2;
        browser.findElement(By.xpath("//button[.='+z']")).click();
        int aside = centre - middle(pixels(browser.picture(), BODY)).x;
        assertThat(aside).isGreaterThan(50);
        browser.element("body").sendKeys(Keys.ARROW_LEFT.toString().repeat(12));
        assertThat(middle(pixels(browser.picture(), BODY)).x - centre).isCloseTo(aside, within(2));
    }

    /** The obstacle is a ball of radius 0.2, which keeps ahead of the body and clear of it. */
    @Test
    void anObstacleIsAFilmThatACutFillsAndItMoves(@TempDir Path other) throws IOException {
        browser.show(
                BALL.replace("end = 1", "end = 0.3").replace("[15, 15, 15]", "[10, 10, 10]")
                        + "[[obstacle]]\nsurface = '(x - 0.7 - t)^2 + (y - 1.05)^2 + z^2 - 0.04'\n",
                other,
                0);
        Predicate<Color> inside = colour -> colour.equals(new Color(154, 161, 171));
        Predicate<Color> film = colour -> colour.getAlpha() > 90 && colour.getAlpha() < 180;
        List<Point> whole = pixels(browser.picture(), film);
        browser.set("cut-axis", "z");
        List<Point> start = pixels(browser.picture(), inside);
        double ball =
                height(pixels(browser.picture(), BODY.and(colour -> colour.getRed() < 100 || colour.getBlue() < 100)));
        assertThat(height(start) / ball).isCloseTo(0.2, within(0.02));
        assertThat(whole.stream()
                        .filter(pixel -> pixel.distance(middle(start)) < 0.1 * ball)
                        .count())
                .isGreaterThan(start.size() / 2);

        browser.element("slider").sendKeys(Keys.END);
        double foreshortened = 0.3 / 2 / Math.hypot(0.65, 1);
        assertThat((middle(pixels(browser.picture(), inside)).x - middle(start).x) / ball)
                .isCloseTo(foreshortened, within(0.03));
    }

    @Test
    void withoutWebGlItSaysSoAndStillHasTheCurves() {
        Map<String, Object> script = browser.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", "HTMLCanvasElement.prototype.getContext = () => null"));
        browser.open(folder);
        browser.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);

        assertThat(browser.element("motion").getText()).contains("needs WebGL");
        assertThat(browser.element("forces").getText()).contains("Force fz").doesNotContain("thickness");
        assertThat(browser.element("run").getText()).contains("15 x 15 x 15");
        assertThat(browser.getPageSource()).contains("three.js authors", "The MIT License");
    }

    private static List<Point> pixels(BufferedImage picture, Predicate<Color> wanted) {
        int width = picture.getWidth();
        return IntStream.range(0, width * picture.getHeight())
                .mapToObj(i -> new Point(i % width, i / width))
                .filter(pixel ->
                        pixel.x >= FIRST_COLUMN && wanted.test(new Color(picture.getRGB(pixel.x, pixel.y), true)))
                .toList();
    }

    private static Point middle(List<Point> pixels) {
        return new Point(
                (int) Math.round(
                        pixels.stream().mapToInt(pixel -> pixel.x).average().orElseThrow()),
                (int) Math.round(
                        pixels.stream().mapToInt(pixel -> pixel.y).average().orElseThrow()));
    }

    private static double height(List<Point> pixels) {
        IntSummaryStatistics rows = pixels.stream().mapToInt(pixel -> pixel.y).summaryStatistics();
        return rows.getMax() - rows.getMin() + 1;
    }
}
