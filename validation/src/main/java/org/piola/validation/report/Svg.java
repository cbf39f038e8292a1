package org.piola.validation.report;

import java.util.Locale;

/** An inline picture. The browser sets its text, so drawing it needs no fonts and no display. */
final class Svg {
    static final int WIDTH = 520;

    private final StringBuilder body = new StringBuilder();

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String point(double x, double y) {
        return (double) Math.round(10 * x) / 10 + "," + (double) Math.round(10 * y) / 10 + " ";
    }

    static String line(double x1, double y1, double x2, double y2) {
        return "M" + point(x1, y1) + point(x2, y2);
    }

    void stroke(CharSequence path, String colour, double width, boolean dashed) {
        body.append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\""
                + (dashed ? " stroke-dasharray=\"6 4\"" : "") + "/>\n");
    }

    /** The outline hides the seams between neighbouring shapes. */
    void fill(CharSequence path, String colour) {
        body.append("<path d=\"" + path + "\" fill=\"" + colour + "\" stroke=\"" + colour
                + "\" stroke-width=\"0.7\" stroke-linejoin=\"round\"/>\n");
    }

    void marker(double x, double y, String colour) {
        body.append(
                String.format(Locale.ROOT, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>\n", x, y, colour));
    }

    void text(double x, double y, String anchor, String text) {
        label(x, y, anchor, 0, text);
    }

    void uprightText(double x, double y, String text) {
        label(x, y, "middle", -90, text);
    }

    String finish(String title, double height) {
        return "<svg viewBox=\"0 0 " + WIDTH + " " + Math.round(height) + "\" role=\"img\" aria-label=\""
                + escape(title) + "\">\n" + body + "</svg>\n";
    }

    private void label(double x, double y, String anchor, int angle, String text) {
        body.append("<text transform=\"translate(" + point(x, y) + ") rotate(" + angle + ")\" text-anchor=\"" + anchor
                + "\">" + escape(text) + "</text>\n");
    }
}
