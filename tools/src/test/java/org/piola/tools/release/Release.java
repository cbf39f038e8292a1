package org.piola.tools.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files kept from a release. The README among them says how they were made. */
public record Release(String version) {
    static final Path FOLDER = Path.of("src/test/resources/org/piola/tools/release");

    /** Those whose API is kept, so that none can be listed there and have no files here. */
    public static List<Release> all() {
        return entriesOf(Path.of("../.ci/releases")).stream()
                .map(line -> new Release(line.split(" ", 2)[0]))
                .toList();
    }

    /** The lines of a file that are neither blank nor comments. */
    static List<String> entriesOf(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path file(String path) {
        return FOLDER.resolve(version).resolve(path);
    }

    public List<KeptCase> cases() {
        return namesIn("cases", ".toml").stream()
                .map(name -> new KeptCase(this, name))
                .toList();
    }

    /** The names of the files in a folder that have an extension, without it. */
    public List<String> namesIn(String folder, String extension) {
        try (Stream<Path> files = Files.list(file(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(extension))
                    .map(name -> name.substring(0, name.length() - extension.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return version;
    }
}
