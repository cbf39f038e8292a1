package org.piola.formats.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Puts a failed file operation into words. Java's own message is often just the path. */
public final class FileErrors {
    private FileErrors() {}

    public static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (error instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error");
    }

    public static Optional<Path> fileOf(IOException error) {
        return error instanceof FileSystemException system
                ? Optional.ofNullable(system.getFile()).map(Path::of)
                : Optional.empty();
    }

    /** The reason, with the file if the error names one. */
    public static String describe(IOException error) {
        return fileOf(error).map(file -> "cannot change " + file + ": ").orElse("") + reason(error);
    }
}
