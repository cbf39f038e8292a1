package org.piola.tools.report;

import java.util.List;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;

/** An SVG picture of some panels, with a title above and a legend below. */
public final class Sketch {
    public static final int WIDTH = 960;
    public static final int MARGIN = 70;

    static final double ARROW = 34;

    private static final int LINE_HEIGHT = 22;
    private static final int MOST_LEGEND_LINES = 60;
    private static final int LONGEST_LEGEND_LINE = 120;

    private final double bottom;
    private final Svg svg = new Svg();
    private int legendLines;
    private double extension;

    Sketch(List<Panel> panels) {
        bottom = panels.stream().mapToDouble(Panel::bottom).max().orElseThrow();
    }

    public Svg svg() {
        return svg;
    }

    /** An arrow to a point of the picture, along {@code (dx, dy)} with y upwards. */
    void arrow(double x, double y, double dx, double dy, String colour) {
        double length = Math.hypot(dx, dy);
        if (length >= 1) {
            double alongX = 6 * dx / length;
            double alongY = -6 * dy / length;
            svg.stroke(
                    Svg.line(x - dx, y + dy, x, y)
                            + Svg.line(x, y, x - alongX - alongY / 2, y - alongY + alongX / 2)
                            + Svg.line(x, y, x - alongX + alongY / 2, y - alongY - alongX / 2),
                    colour,
                    1.6);
        }
    }

    void legend(String colour, String text) {
        if (legendLines > MOST_LEGEND_LINES) {
            return;
        }
        double y = legendTop() + LINE_HEIGHT * legendLines++;
        svg.fill(Svg.rectangle(MARGIN, y - 11, MARGIN + 22, y + 1), colour);
        svg.text(
                MARGIN + 30,
                y,
                Anchor.START,
                legendLines > MOST_LEGEND_LINES ? "and more" : Markup.cut(text, LONGEST_LEGEND_LINE));
    }

    /** Adds room below all else, once the legend is complete, and returns its top. */
    public double extend(double height) {
        double top = height();
        extension += height;
        return top;
    }

    private double height() {
        return legendTop() + LINE_HEIGHT * legendLines + extension;
    }

    String finish(String title) {
        return svg.document(Markup.sentence(title), WIDTH, height());
    }

    private double legendTop() {
        return bottom + MARGIN;
    }
}
