package org.piola.validation.study;

/** A case with a known answer, as {@code piola validate} runs it. */
public interface Study {
    /** Returns the name on the command line, in lower case with hyphens. */
    String name();

    /** Returns one line that says what is checked. */
    String title();

    Findings run(Effort effort);
}
