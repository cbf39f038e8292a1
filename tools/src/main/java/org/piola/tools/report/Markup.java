package org.piola.tools.report;

import org.piola.formats.svg.Svg;

/** Users' text on its way into HTML or SVG. */
final class Markup {
    private static final int LONGEST_NAME = 80;
    private static final int LONGEST_TEXT = 600;

    private Markup() {}

    /** Escaped, and without the control characters that XML forbids. */
    static String text(String text) {
        return Svg.escape(sentence(text));
    }

    /** Short enough for a title, but not escaped. */
    static String sentence(String text) {
        return cut(text, LONGEST_TEXT);
    }

    /** Short enough for a label, but not escaped. */
    static String name(String name) {
        return cut(name, LONGEST_NAME);
    }

    static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) > longest
                ? text.substring(0, text.offsetByCodePoints(0, longest)) + "..."
                : text;
    }
}
