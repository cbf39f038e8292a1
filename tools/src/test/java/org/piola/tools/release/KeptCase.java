package org.piola.tools.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tomlj.Toml;

/** A case file of a release, and what that release made of it. */
public record KeptCase(Release release, String name) {
    public static KeptCase of(String version, String name) {
        return new KeptCase(new Release(version), name);
    }

    public Path file() {
        return release.file("cases/" + name + ".toml");
    }

    /** The result folder of a run that ended early. Only some cases have one. */
    public Path stopped() {
        return release.file("stopped/" + name);
    }

    /** The run from the start to the end. */
    public RecordedRun recorded() throws IOException {
        return runIn("recorded");
    }

    public boolean hasCheckpoint() {
        return Files.isDirectory(stopped().resolve("checkpoint"));
    }

    /** The run from the checkpoint in {@link #stopped} to the end. It is kept only where it differs from the whole run. */
    public RecordedRun continued() throws IOException {
        return Files.isDirectory(release.file("continued/" + name)) ? runIn("continued") : recorded();
    }

    /** Its entry in {@code tolerances.txt}. */
    public Tolerance tolerance() {
        return Release.entriesOf(Release.FOLDER.resolve("tolerances.txt")).stream()
                .map(line -> line.split(" +", -1))
                .filter(entry -> entry[0].equals(release.version()) && entry[1].equals(name))
                .map(entry -> Tolerance.valueOf(entry[2]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("tolerances.txt has no line for " + this));
    }

    private RecordedRun runIn(String folder) throws IOException {
        return new RecordedRun(
                release.file(folder + "/" + name), Toml.parse(file()).contains("time.until"));
    }

    @Override
    public String toString() {
        return release + " " + name;
    }
}
