package org.piola.formats.svg;

import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** A picture, in pixels from its top left corner. What is drawn later lies on top. */
public final class Svg {
    public static final String INK = "#1c2430";

    /** The part of a text that lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder shapes = new StringBuilder();

    /** Fit for HTML too, and without the control characters that XML forbids. */
    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    /** A piece of a path, like {@link #line} and {@link #rectangle}. */
    public static String point(double x, double y) {
        return tenths(x) + " " + tenths(y);
    }

    public static String line(double x1, double y1, double x2, double y2) {
        return "M" + point(x1, y1) + "L" + point(x2, y2);
    }

    public static String rectangle(double x1, double y1, double x2, double y2) {
        return "M" + point(x1, y1) + "H" + tenths(x2) + "V" + tenths(y2) + "H" + tenths(x1) + "Z";
    }

    /** Its edges are not smoothed, so that neighbouring shapes show no seam. */
    public void fill(CharSequence path, String colour) {
        path(path, "fill=\"" + colour + "\" shape-rendering=\"crispEdges\"");
    }

    /** Lets what lies beneath show through. */
    public void tint(CharSequence path, String colour) {
        path(path, "fill=\"" + colour + "\" shape-rendering=\"crispEdges\" opacity=\"0.35\"");
    }

    public void stroke(CharSequence path, String colour, double width) {
        path(path, pen(colour, width) + " stroke-linecap=\"round\"");
    }

    public void dash(CharSequence path, String colour, double width) {
        path(path, pen(colour, width) + " stroke-dasharray=\"6 4\"");
    }

    public void dot(double x, double y, String colour, double diameter) {
        shapes.append("<circle cx=\"" + tenths(x) + "\" cy=\"" + tenths(y) + "\" r=\"" + diameter / 2 + "\" fill=\""
                + colour + "\"/>\n");
    }

    public void text(double x, double y, Anchor anchor, String text) {
        label(x, y, anchor, "", text);
    }

    public void heading(double x, double y, String text) {
        label(x, y, Anchor.MIDDLE, " font-weight=\"bold\"", text);
    }

    public void uprightText(double x, double y, String text) {
        label(x, y, Anchor.MIDDLE, " transform=\"rotate(-90 " + point(x, y) + ")\"", text);
    }

    /** An element for a page, which gives it its size and font. */
    public String inline(String title, int width, double height) {
        return "<svg viewBox=\"0 0 " + width + " " + Math.round(height) + "\" role=\"img\" aria-label=\""
                + escape(title) + "\">\n" + shapes + "</svg>\n";
    }

    /** A file of its own, with the title at the top. */
    public String document(String title, int width, double height) {
        return String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$.0f" viewBox="0 0 %1$d %2$.0f" \
                font-family="sans-serif" font-size="13">
                <title>%3$s</title>
                <style>text { fill: %5$s; stroke: #fff; stroke-width: 3; stroke-linejoin: round; paint-order: stroke }</style>
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text x="24" y="30" font-size="18">%3$s</text>
                %4$s</svg>
                """, width, height, escape(title), shapes, INK);
    }

    private void path(CharSequence path, String attributes) {
        shapes.append("<path d=\"" + path + "\" " + attributes + "/>\n");
    }

    private void label(double x, double y, Anchor anchor, String attributes, String text) {
        shapes.append("<text x=\"" + tenths(x) + "\" y=\"" + tenths(y) + "\" text-anchor=\""
                + anchor.name().toLowerCase(Locale.ROOT) + "\"" + attributes + ">" + escape(text) + "</text>\n");
    }

    private static String pen(String colour, double width) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\"";
    }

    private static double tenths(double pixels) {
        return (double) Math.round(10 * pixels) / 10;
    }
}
