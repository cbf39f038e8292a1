package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The report, as headless Chromium shows it. */
class ReportPageTest {
    private static final String MARKUP = "<b>a,\"b\"</b></script>${title}";

    /** The block glides to the right at a speed of 0.25, with no strain. */
    private static final String GLIDING = """
            title = '%1$s'
            [domain]
            size = [2, 1]
            cells = [32, 16]
            [[material]]
            law = "neo-hookean"
            density = 1
            shear_modulus = 1
            poisson_ratio = 0.2
            [initial]
            velocity = [0.25, 0]
            [[boundary]]
            name = "=1+1"
            side = "top"
            type = "traction"
            value = [0, 0]
            [time]
            end = 4
            [scheme]
            omega = 1.99
            [[probe]]
            name = '%1$s'
            at = [1, 0.5]
            """.formatted(MARKUP);

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theSliderAndTheMagnificationMoveTheBody() throws IOException {
        open(GLIDING, 0);
        double[] start = paintedColumns();
        element("slider").sendKeys(Keys.END);
        double[] end = paintedColumns();

        assertThat(element("time").getText()).isEqualTo("t = 4");
        assertThat((end[0] - start[0]) / (start[1] - start[0])).isCloseTo(0.5, within(0.02));

        element("magnification").sendKeys(Keys.BACK_SPACE, "4");
        end = paintedColumns();
        element("slider").sendKeys(Keys.HOME);
        start = paintedColumns();
        assertThat((end[0] - start[0]) / (start[1] - start[0])).isCloseTo(2, within(0.05));
    }

    @Test
    void anAxisymmetricSectionCanBeRevolved() throws IOException {
        open(
                GLIDING.replace("omega = 1.99", "")
                        .replace("[0.25, 0]", "[0, 0.25]")
                        .replace("[domain]", "[domain]\nplane = 'axisymmetric'"),
                0);
        double[] section = paintedColumns();

        element("revolve").click();

        double[] whole = paintedColumns();
        assertThat(whole[1] - whole[0]).isGreaterThan(1.2 * (section[1] - section[0]));
        assertThat(element("energy").getText()).contains("for the whole ring");
    }

    @Test
    void aSmallMotionIsMagnifiedAndTheColourBarHasItsRange() throws IOException {
        open(GLIDING.replace("0.25", "2.5e-7"), 0);
        browser.findElement(By.cssSelector("option[value=distance]")).click();
        assertThat(element("magnification").getDomProperty("value")).isEqualTo("1e5");
        assertThat(List.of(element("low").getText(), element("high").getText())).containsExactly("0", "1e-6");
    }

    /** One formula is far from a distance, and the other's wall moves faster than the block. */
    @Test
    void obstaclesAreDrawnWhereTheyAreInEachFrame() throws IOException {
        open(GLIDING.replace("omega = 1.99", "").replace("end = 4", "end = 0.8") + """
                [[obstacle]]
                name = "ram"
                surface = "1e6 * (exp(20 * (x + 0.25 - 0.5 * t)) - 1)"
                [[obstacle]]
                surface = "2.4 - x"
                """, 0);
        double[] body = columnsWhere("alpha > 0 && red != 154 && y > 0.7 * canvas.height");
        double unit = (body[1] - body[0]) / 2;
        String obstacle = "red == 154 && green == 161 && y > 0.7 * canvas.height && x ";
        assertThat((columnsWhere(obstacle + "< canvas.width / 2")[1] - body[0]) / unit)
                .isCloseTo(-0.25, within(0.01));
        assertThat((columnsWhere(obstacle + "> canvas.width / 2")[0] - body[0]) / unit)
                .isCloseTo(2.4, within(0.01));
        element("slider").sendKeys(Keys.END);
        assertThat((columnsWhere(obstacle + "< canvas.width / 2")[1] - body[0]) / unit)
                .isCloseTo(0.15, within(0.01));
        assertThat(element("forces").getText()).contains("ram");
        assertThat(element("no-obstacles").isDisplayed()).isFalse();

        element("obstacles").click();
        assertThat(columnsWhere(obstacle + "> 0")[1]).isZero();
        element("obstacles").click();

        browser.set("magnification", 2);
        assertThat(columnsWhere(obstacle + "> 0")[1]).isZero();
        assertThat(element("no-obstacles").isDisplayed()).isTrue();
    }

    /** In plane strain with free sides, the block's stiffness is E / (1 - nu^2), or 2.5, times its width over its height. */
    @Test
    void stagesPlotForceAgainstTravel() throws IOException {
        open("""
        domain = { size = [2, 1], cells = [8, 4] }
        material = [{ law = "svk", density = 1, shear_modulus = 1, poisson_ratio = 0.2 }]
        time = { end = 1, stages = 2 }
        boundary = [
            { side = ["left", "bottom"], type = "roller" },
            { name = '%s', side = "top", type = "displacement", value = ["free", "2e-5 * t"] },
        ]
        """.formatted(MARKUP), 0);

        assertThat(element("load-curves").getText()).contains(MARKUP + ": fy");
        assertThat(
                        browser.executeScript(
                                "return [...document.querySelectorAll('#load-curves circle title')].map(dot => dot.textContent.split(' at ').map(text => Math.round(1e6 * text)))"))
                .isEqualTo(List.of(List.of(50L, 10L), List.of(100L, 20L)));
    }

    @Test
    void anObstacleThatAForceMovesIsDrawnWhereItHasGone() throws IOException {
        open(GLIDING.replace("omega = 1.99", "").replace("end = 4", "end = 0.8") + """
        [[obstacle]]
        surface = "x + 0.25"
        displacement = ["free", 0]
        mass = 1
        force = [1, 0]
        """, 0);
        double[] body = columnsWhere("alpha > 0 && red != 154 && y > 0.7 * canvas.height");
        element("slider").sendKeys(Keys.END);

        double edge = columnsWhere("red == 154 && green == 161 && y > 0.7 * canvas.height")[1];
        assertThat(2 * (edge - body[0]) / (body[1] - body[0])).isCloseTo(-0.25 + 0.8 * 0.8 / 2, within(0.01));
    }

    /** The block is strained by 0.001 with free sides, in plane stress, where its modulus is 2.4. */
    @Test
    void thePressureOfContactIsShownOnceSomethingTouches() throws IOException {
        open("""
                domain = { size = [2, 1], cells = [8, 4], plane = "stress" }
                material = [{ law = "svk", density = 1, shear_modulus = 1, poisson_ratio = 0.2 }]
                time = { end = 1, stages = 1 }
                boundary = [{ side = ["left", "bottom"], type = "roller" }]
                obstacle = [{ surface = "1.1 - 0.101 * t - y" }]
                """, 0);

        browser.set("field", "contact");
        assertThat(Double.parseDouble(element("high").getText())).isCloseTo(0.0024, within(1e-5));
        browser.set("field", "thickness");
        assertThat(Double.parseDouble(element("high").getText())).isCloseTo(1.0002, within(1e-4));
    }

    /** Under its own weight a column has a stress of -1e-4 at its foot, and its lowest centres have 7/8 of that. */
    @Test
    void theExtremesAreThoseOfTheSurfaceAndThePeakIsMarked() throws IOException {
        open("""
                domain = { size = [1, 1], cells = [4, 4] }
                material = [{ law = "svk", density = 1, shear_modulus = 1, poisson_ratio = 0.2 }]
                time = { end = 1, stages = 1 }
                boundary = [{ side = ["left", "right", "bottom"], type = "roller" }]
                load = [{ type = "acceleration", value = [0, "-1e-4 * t"] }]
                """, 0);
        browser.set("field", "syy");
        element("slider").sendKeys(Keys.END);
        Matcher stated = Pattern.compile("from (\\S+) to (\\S+)\\. The peak is at \\(\\S+, 0\\)")
                .matcher(element("extremes").getText());
        assertThat(stated.find()).as(element("extremes").getText()).isTrue();
        assertThat(Double.parseDouble(stated.group(1))).isCloseTo(-1e-4, within(1e-7));
        assertThat(Double.parseDouble(stated.group(2))).isCloseTo(0, within(1e-7));
        String mark = "red == 0xb0 && green == 0x17 && y > 0.9 * canvas.height";
        assertThat(columnsWhere(mark)[1]).isZero();
        element("mark-peak").click();
        assertThat(columnsWhere(mark)[1]).isPositive();
    }

    @Test
    void plotsReadOutTheirCurvesRescaleAndDrawRoundingFlat() throws IOException {
        open(GLIDING.replace("[0.25, 0]", "[0.25, '1e-14 * x']") + "[output]\nprobes_every = 0.5\n", 0);
        element("slider").sendKeys(Keys.END);
        assertThat(readout("ux")).isEqualTo(MARKUP + " = 1");
        assertThat(readout("energy")).contains("kinetic = 0.0625", "strain = 0");
        assertThat(readout("uy")).endsWith("= 0");
        assertThat(heightOfCurve("ux")).isGreaterThan(100);
        assertThat(heightOfCurve("uy")).isLessThan(1);

        assertThat(plotText("energy")).contains("0.06");
        browser.findElement(By.cssSelector("#energy .legend input")).click();
        assertThat(plotText("energy")).doesNotContain("0.06");
        assertThat(readout("energy")).doesNotContain("kinetic");
    }

    private static String readout(String plot) {
        return browser.findElement(By.cssSelector("[data-plot=" + plot + "] + .readout"))
                .getText();
    }

    private static String plotText(String plot) {
        return browser.findElement(By.cssSelector("[data-plot=" + plot + "]")).getText();
    }

    private static double heightOfCurve(String plot) {
        return ((Number) Objects.requireNonNull(browser.executeScript(
                        "return document.querySelector(`[data-plot=${arguments[0]}] polyline`).getBBox().height",
                        plot)))
                .doubleValue();
    }

    @Test
    void theLegendNamesTheMaterialsAndAPhoneNeedNotScrollSideways() throws IOException {
        open(
                GLIDING + "[[material]]\nname = '" + MARKUP
                        + "'\nwhere = 'x > 1'\nlaw = 'svk'\ndensity = 1\nshear_modulus = 1\npoisson_ratio = 0.2\n",
                0);
        browser.set("field", "material");
        assertThat(element("materials").getText().lines()).containsExactly("material 1", MARKUP);
        browser.narrowTo(320);
        boolean scrolls = browser.scrollsSideways();
        browser.narrowTo(0);
        assertThat(scrolls).isFalse();
    }

    @Test
    void onlyASheetShowsItsThickness() throws IOException {
        open(GLIDING, 0);
        assertThat(browser.executeScript("return document.querySelector('option[value=thickness]')"))
                .isNull();

        // Green strains of 0.22 along x and -0.22 / 4 across the sheet leave it free of stress there.
        open("""
                domain = { size = [1, 1], cells = [8, 8], periodic = ["x", "y"], plane = "stress" }
                material = [{ law = "svk", density = 1, shear_modulus = 1, poisson_ratio = 0.2 }]
                initial = { displacement = ["0.2 * x", 0] }
                time = { end = 0.1 }
                """, 0);
        browser.findElement(By.cssSelector("option[value=thickness]")).click();
        assertThat(Double.parseDouble(element("low").getText())).isCloseTo(Math.sqrt(1 - 0.11), within(1e-3));
    }

    @Test
    void playAdvancesAndPauseHolds() throws IOException {
        open(GLIDING, 0);
        element("play").click();
        browser.findElement(By.xpath("//output[@id='time' and text()!='t = 0']"));
        element("play").click();
        String paused = element("time").getText();
        browser.executeAsyncScript("setTimeout(arguments[0], 500)");
        assertThat(element("time").getText()).isEqualTo(paused);
        assertThat(element("play").getText()).isEqualTo("Play");
    }

    @Test
    void itHoldsPlotsWarningsAndSettingsAndUsersTextStaysText() throws IOException {
        open(GLIDING, 0);
        assertThat(browser.getTitle()).isEqualTo(MARKUP);
        assertThat(browser.executeScript("return document.querySelectorAll('b').length"))
                .isEqualTo(0L);
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.getPageSource()).doesNotContain("importmap");
        assertThat(element("space-controls").isDisplayed()).isFalse();
        assertThat(element("probes").getText()).contains(MARKUP);
        assertThat(element("forces").getText()).contains("=1+1");
        assertThat(element("warnings").getText()).contains("creep");
        assertThat(element("settings").getText()).contains("poisson_ratio 0.2", "lattice paper", MARKUP);
        assertThat(curve("ux")).isEqualTo(MARKUP + ": from 0 to 1");
        assertThat(curve("energy")).isEqualTo("kinetic: from 0.0625 to 0.0625");
    }

    @Test
    void eachTableIsPlottedAtItsOwnInstants() throws IOException {
        open(GLIDING + "[output]\nprobes_every = 0.5\nenergy_every = 1e9", 0);
        String points =
                "return [...document.querySelector(`[data-plot=${arguments[0]}] polyline`).points].map(p => p.x)";
        List<?> probe = (List<?>) Objects.requireNonNull(browser.executeScript(points, "ux"));
        assertThat(probe).hasSizeGreaterThan(2);
        assertThat(browser.executeScript(points, "energy"))
                .isEqualTo(List.of(probe.get(0), probe.get(probe.size() - 1)));
    }

    @Test
    void aDivergedRunIsMarkedWhereItFailed() throws IOException {
        open(GLIDING.replace("[0, 0]", "[0, 'if(x > 1.9, sqrt(2 - t), 0) / 1e6']"), 3);
        assertThat(element("status").getText()).startsWith("Diverged at t = 2");
        assertThat(browser.findElements(By.cssSelector("line.failure"))).hasSize(12);
        double[] body = paintedColumns();
        double[] marker = columnsWhere("red === 0xd4 && green === 0x19");
        assertThat((marker[0] - body[0]) / (body[1] - body[0])).isGreaterThan(0.85);
        assertThat(marker[1]).isGreaterThan(marker[0]);
    }

    /** The ring turns rigidly, so it should stay round. Its cells are an eighth of its outer radius. */
    @Test
    void aSmoothEdgeIsDrawnRoundAsTheBodyTurnsAndAStaircaseIsNot() throws IOException {
        String ring = """
                domain = { size = [2.5, 2.5], origin = [-1.25, -1.25], cells = [20, 20], edges = "smooth" }
                initial = { velocity = ["-0.05 * y", "0.05 * x"] }
                time = { end = 20 }
                [[material]]
                where = "0.5 < hypot(x, y) < 1"
                law = "neo-hookean"
                density = 1
                shear_modulus = 1
                poisson_ratio = 0.2
                """;
        open(ring, 0);
        assertThat(cellsOffTheRing()).isLessThan(0.1);
        element("slider").sendKeys(Keys.END);
        assertThat(cellsOffTheRing()).isLessThan(0.1);

        open(ring.replace("smooth", "stairs").replace("end = 20", "end = 1"), 0);
        assertThat(cellsOffTheRing()).isGreaterThan(0.4);
    }

    /** How far the worst pixel is on the wrong side of a ring of radii 4 and 8 cells, with the area that is painted. */
    private static double cellsOffTheRing() {
        return ((Number) Objects.requireNonNull(browser.executeScript("""
                const { width, height } = document.getElementById("body");
                const bytes = document.getElementById("body").getContext("2d").getImageData(0, 0, width, height).data;
                const pixels = Array.from({ length: width * height },
                  (_, i) => ({ x: i % width, y: Math.floor(i / width), painted: bytes[4 * i + 3] > 0 }));
                const body = pixels.filter(pixel => pixel.painted);
                const [x, y] = ["x", "y"].map(axis => body.reduce((sum, pixel) => sum + pixel[axis], 0) / body.length);
                const cell = Math.sqrt(body.length / Math.PI / (8 * 8 - 4 * 4));
                return pixels.reduce((worst, pixel) => {
                  const depth = 2 - Math.abs(Math.hypot(pixel.x - x, pixel.y - y) / cell - 6);
                  return Math.max(worst, pixel.painted ? -depth : depth);
                }, 0);
                """))).doubleValue();
    }

    private void open(String text, int exitCode) throws IOException {
        browser.show(text, folder, exitCode);
    }

    private static WebElement element(String id) {
        return browser.element(id);
    }

    private static String curve(String plot) {
        return browser.findElement(By.cssSelector("[data-plot=" + plot + "] polyline title"))
                .getDomProperty("textContent");
    }

    /** Along the lower half, which has no labels. */
    private static double[] paintedColumns() {
        return columnsWhere("alpha > 0 && y > 0.7 * canvas.height");
    }

    private static double[] columnsWhere(String condition) {
        List<?> ends = (List<?>) browser.executeScript("""
                const canvas = document.getElementById("body");
                const bytes = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
                let [first, last] = [canvas.width, 0];
                for (let i = 0; i < bytes.length / 4; i++) {
                  const [x, y] = [i %% canvas.width, i / canvas.width];
                  const [red, green, alpha] = [bytes[4 * i], bytes[4 * i + 1], bytes[4 * i + 3]];
                  if (%s) [first, last] = [Math.min(first, x), Math.max(last, x)];
                }
                return [first, last];
                """.formatted(condition));
        return ends.stream().mapToDouble(end -> ((Number) end).doubleValue()).toArray();
    }
}
