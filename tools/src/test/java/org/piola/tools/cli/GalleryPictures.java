package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;

/**
 * Draws the gallery's pictures from the examples' reports, in the folder that the property {@code results} names. Its
 * name keeps it out of the usual tests, and {@code docs/architecture.md} has the command.
 */
class GalleryPictures {
    private static final int WIDTH = 260;
    private static final int HEIGHT = 150;
    private static final int MOST_BYTES = 40_000;

    /** The report draws the axes of a 3D view within this many pixels of its left side. */
    private static final int AXES_WIDTH = 120;

    /** The body in one of the report's colourings, at a share of the run's time. */
    private record Still(String example, String field, double share, String cutAcross) {
        Still(String example, String field, double share) {
            this(example, field, share, "nothing");
        }
    }

    private static final List<Still> STILLS = List.of(
            new Still("artery", "vonMises", 1),
            new Still("bouncing-ball", "vonMises", 0.43, "z"),
            new Still("bush", "vonMises", 1, "y"),
            new Still("cantilever", "vonMises", 0.45),
            new Still("cushion", "vonMises", 0.55),
            new Still("door-seal", "vonMises", 0.92),
            new Still("elastography", "speed", 1),
            new Still("inflated-tube", "vonMises", 1),
            new Still("kirsch-hole", "vonMises", 1),
            new Still("lamb", "speed", 0.55),
            new Still("o-ring", "vonMises", 1),
            new Still("perforated-sheet", "vonMises", 0.4),
            new Still("pressurised-ring", "vonMises", 1),
            new Still("rubber-mount", "vonMises", 1),
            new Still("slanted-roller", "vonMises", 1),
            new Still("squeezed-pad", "vonMises", 1),
            new Still("tissue-inclusion", "speed", 0.4),
            new Still("turek-hron-csm1", "vonMises", 1),
            new Still("turek-hron-csm3", "speed", 0.03),
            new Still("twisting-column", "vonMises", 0.3));

    /** These bodies are too thin to see, so their first plot stands for them. */
    private static final List<String> PLOTTED = List.of("absorbing-face", "bonded-layers");

    /** An example that has no results there keeps its picture. */
    @Test
    void draw() throws IOException {
        Path results = Path.of(Objects.requireNonNull(System.getProperty("results"), "Give -Dresults=FOLDER."));
        assertThat(results).isDirectoryRecursivelyContaining("glob:**-out/report.html");
        Browser browser = new Browser();
        try {
            for (Still still : STILLS) {
                if (opened(browser, results, still.example())) {
                    write(still.example(), body(browser, still));
                }
            }
            for (String example : PLOTTED) {
                if (opened(browser, results, example)) {
                    byte[] plot =
                            browser.findElement(By.cssSelector("#probes svg")).getScreenshotAs(OutputType.BYTES);
                    write(example, ImageIO.read(new ByteArrayInputStream(plot)));
                }
            }
        } finally {
            browser.quit();
        }
    }

    private static boolean opened(Browser browser, Path results, String example) {
        Path folder = results.resolve(example + "-out");
        boolean hasReport = Files.exists(folder.resolve("report.html"));
        if (hasReport) {
            browser.open(folder);
        }
        return hasReport;
    }

    private static BufferedImage body(Browser browser, Still still) throws IOException {
        Object frame = Objects.requireNonNull(browser.executeScript("""
                const { frames, time } = JSON.parse(document.getElementById("data").textContent);
                const misses = frames.map(frame => Math.abs(frame.time - time * arguments[0]));
                document.getElementById("each-frame").checked = true;
                return misses.indexOf(Math.min(...misses));
                """, still.share()));
        browser.set("slider", frame);
        browser.set("field", still.field());
        boolean inSpace = browser.element("space-controls").isDisplayed();
        if (inSpace) {
            browser.set("cut-axis", still.cutAcross());
        }
        return trimmed(browser.picture(), inSpace ? AXES_WIDTH : 0);
    }

    private static BufferedImage trimmed(BufferedImage picture, int left) {
        Rectangle drawn = new Rectangle(-1, -1);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = left; x < picture.getWidth(); x++) {
                if (picture.getRGB(x, y) >>> 24 != 0) {
                    drawn.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return picture.getSubimage(drawn.x, drawn.y, drawn.width, drawn.height);
    }

    private static void write(String example, BufferedImage picture) throws IOException {
        double scale = Math.min((double) WIDTH / picture.getWidth(), (double) HEIGHT / picture.getHeight());
        int width = (int) (scale * picture.getWidth());
        int height = (int) (scale * picture.getHeight());
        BufferedImage small = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = small.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, WIDTH, height);
        pen.drawImage(
                picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), (WIDTH - width) / 2, 0, null);
        Path file = Files.createDirectories(Path.of("../docs/gallery")).resolve(example + ".png");
        ImageIO.write(small, "png", file.toFile());
        assertThat(Files.size(file)).as(example).isLessThan(MOST_BYTES);
    }
}
