package org.piola.harness.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.FileErrors;

/** Writes a file so that it is, at every moment, either as it was or complete. */
public final class WholeFile {
    static final String UNFINISHED = ".piola-partial";

    /** Fills a new file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(FileChannel channel) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, String text) throws IOException {
        write(file, channel -> Channels.newOutputStream(channel).write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws IOException {
        Path unfinished = unfinished(file);
        try {
            createFolder(file.toAbsolutePath().getParent());
            Files.deleteIfExists(unfinished);
            try (FileChannel channel =
                    FileChannel.open(unfinished, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
                channel.force(false);
            }
            Patience.retry(() -> Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
        } finally {
            discard(unfinished);
        }
    }

    /** The name that a file has until it is complete. */
    public static Path unfinished(Path file) {
        return scratchBeside(file, "");
    }

    /** A name for a part of a file in the making. A later run removes whatever is left under it. */
    public static Path scratchBeside(Path file, String part) {
        return file.resolveSibling(file.getFileName() + part + UNFINISHED);
    }

    /** Removes what a failed attempt at a file has left beside it. */
    public static void discardScratchOf(Path file) throws IOException {
        for (Path other :
                NumberedFiles.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            String name = String.valueOf(other.getFileName());
            if (name.startsWith(file.getFileName() + ".") && name.endsWith(UNFINISHED)) {
                discard(other);
            }
        }
    }

    /** The folder may be a link to one elsewhere, which {@code createDirectories} alone would refuse. */
    static void createFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    static IOException cannotWrite(Path file, IOException cause) {
        return new IOException("cannot write " + file + ": " + FileErrors.reason(cause), cause);
    }

    /** Failing to must not hide why the file is unfinished. */
    private static void discard(Path unfinished) {
        unfinished.toFile().delete();
    }
}
