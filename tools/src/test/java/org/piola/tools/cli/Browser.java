package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, with no network and with WebGL in software, showing reports. */
final class Browser extends ChromeDriver {
    Browser() {
        super(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Installed.program("chromedriver").toFile())
                        .build(),
                options());
        manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    private static ChromeOptions options() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Installed.program("chromium", "chromium-browser").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--enable-unsafe-swiftshader",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--force-prefers-reduced-motion",
                        "--window-size=1200,1000");
        return Installed.isRoot() ? options.addArguments("--no-sandbox") : options;
    }

    /** Runs a case in a folder, and opens its report. */
    void show(String text, Path folder, int exitCode) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        Outcome outcome = Outcome.of("run", file.toString(), "--out", folder.toString(), "--overwrite");
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(exitCode);
        open(folder);
    }

    void open(Path folder) {
        get(folder.resolve("report.html").toUri().toString());
        findElement(By.cssSelector("body[data-ready]"));
        assertThat(element("fault").getText()).isEmpty();
        // Its mark would be taken for a part of the body.
        executeScript("document.getElementById('mark-peak')?.click()");
    }

    /** Lays the page out as on a screen of some width. With 0 it has the window's again. */
    void narrowTo(int width) {
        executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 0, "deviceScaleFactor", 1, "mobile", false));
        executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    boolean scrollsSideways() {
        return Boolean.TRUE.equals(
                executeScript("return document.documentElement.scrollWidth > document.documentElement.clientWidth"));
    }

    WebElement element(String id) {
        return findElement(By.id(id));
    }

    /** Gives a control a value, as a user's hand would. */
    void set(String id, Object value) {
        executeScript("""
                const control = Object.assign(document.getElementById(arguments[0]), { value: arguments[1] });
                ["input", "change"].forEach(type => control.dispatchEvent(new Event(type)));
                """, id, value);
    }

    /** The picture of the body, which is clear around it. */
    BufferedImage picture() throws IOException {
        String address = String.valueOf(executeScript("return document.getElementById('body').toDataURL()"));
        return ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
    }
}
