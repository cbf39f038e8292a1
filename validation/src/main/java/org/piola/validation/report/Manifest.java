package org.piola.validation.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/** The checksums of the files that reports left in a folder. A file that is absent from it, or edited, is the user's. */
final class Manifest {
    static final String NAME = ".piola-validate";
    private static final String HEADER = "piola-validate 1";

    private final Path file;
    private final Set<String> lines = new HashSet<>();

    Manifest(Path folder) throws IOException {
        file = folder.resolve(NAME);
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            lines.addAll(Files.readAllLines(file, StandardCharsets.ISO_8859_1));
        }
    }

    boolean owns(Path candidate) throws IOException {
        return lines.contains(HEADER)
                && Files.isRegularFile(candidate, LinkOption.NOFOLLOW_LINKS)
                && (candidate.equals(file) || lines.contains(entry(candidate)));
    }

    /** Records a file at once, so that a report cut short can still be replaced. */
    void add(Path written) throws IOException {
        for (String line : List.of(HEADER, entry(written))) {
            if (lines.add(line)) {
                Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        }
    }

    private static String entry(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        return Long.toHexString(checksum.getValue()) + " " + file.getFileName();
    }
}
