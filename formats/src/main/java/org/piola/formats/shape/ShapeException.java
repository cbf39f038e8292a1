package org.piola.formats.shape;

import java.io.IOException;
import org.piola.formats.input.FileErrors;

/** A picture or mesh that cannot be used. */
public final class ShapeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String cure;

    ShapeException(String reason, String cure) {
        super(reason);
        this.reason = reason;
        this.cure = cure;
    }

    static ShapeException unreadable(IOException error) {
        return new ShapeException(
                "cannot be read: " + FileErrors.reason(error), "Give its path from the folder of the case file.");
    }

    static ShapeException damagedHeader(String fault) {
        return new ShapeException(
                "has " + fault + " in its header", "Save the scan again, from a program such as 3D Slicer.");
    }

    static ShapeException tooLargeForMemory() {
        return new ShapeException("does not fit in memory", "Scale it down.");
    }

    /** What is wrong, as a phrase that can follow the file's name. */
    public String reason() {
        return reason;
    }

    public String cure() {
        return cure;
    }
}
