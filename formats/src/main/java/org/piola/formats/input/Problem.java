package org.piola.formats.input;

import java.nio.file.Path;

/**
 * One mistake in a user's input.
 *
 * @param file the file or folder at fault
 * @param line counted from 1, or {@link #NO_LINE}
 * @param cause what is wrong, as a clause
 * @param cure what to do about it, as a sentence
 */
public record Problem(Path file, int line, String cause, String cure) {
    /** The line of a problem that concerns the whole file. */
    public static final int NO_LINE = 0;

    /** The message, in the {@code file:line:} form that editors can follow. */
    public String message() {
        String text = file + (line == NO_LINE ? "" : ":" + line) + ": " + cause + ". " + cure;
        return text.replaceAll("\\p{Cc}", " ");
    }
}
