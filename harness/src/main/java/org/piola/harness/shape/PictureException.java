package org.piola.harness.shape;

/** A picture that cannot be used. */
public final class PictureException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String cure;

    PictureException(String reason, String cure) {
        super(reason);
        this.reason = reason;
        this.cure = cure;
    }

    /** What is wrong, as a phrase that can follow the picture's name. */
    public String reason() {
        return reason;
    }

    public String cure() {
        return cure;
    }
}
