package org.piola.formats.input;

import java.nio.file.Path;

/**
 * One mistake in a user's input.
 *
 * @param file the file or folder at fault
 * @param place the line or the argument at fault
 * @param cause what is wrong, as a clause
 * @param cure what to do about it, as a sentence
 */
public record Problem(Path file, Place place, String cause, String cure) {
    /** The line of a problem that concerns the whole file. */
    public static final int NO_LINE = 0;

    /** A mistake at a line, counted from 1, or at {@link #NO_LINE}. */
    public Problem(Path file, int line, String cause, String cure) {
        this(file, Place.ofLine(line), cause, cure);
    }

    public int line() {
        return place.line();
    }

    /** The message, in the {@code file:line:} form that editors can follow. */
    public String message() {
        String text = file + place.label() + ": " + cause + ". " + cure;
        return text.replaceAll("\\p{Cc}", " ");
    }
}
