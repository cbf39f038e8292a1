package org.piola.harness.casefile;

/** An edit that cannot be made. Its message is the cause. */
final class EditException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String cure;

    EditException(String cause, String cure) {
        super(cause);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}
