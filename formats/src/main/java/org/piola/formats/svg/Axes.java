package org.piola.formats.svg;

import java.util.List;
import org.piola.formats.svg.Svg.Anchor;

/** A pair of axes round a box of a picture, and the place of a value between them. */
public record Axes(Scale x, Scale y, double left, double top, double width, double height) {
    /** What the ticks' labels and the name of the axis take below the box. */
    public static final double ROOM_BELOW = 44;

    private static final double LEAST_GAP_ACROSS = 32;
    private static final double LEAST_GAP_DOWN = 14;
    private static final String GRID_COLOUR = "#dfe3e8";
    private static final String BOX_COLOUR = "#8a93a0";

    public double across(double value) {
        return left + width * x.fraction(value);
    }

    public double down(double value) {
        return bottom() - height * y.fraction(value);
    }

    public double bottom() {
        return top + height;
    }

    public double right() {
        return left + width;
    }

    public boolean canShow(double xValue, double yValue) {
        return x.canShow(xValue) && y.canShow(yValue);
    }

    /** The path through some points, with a gap at each that cannot be shown. */
    public String curve(List<Double> xValues, List<Double> yValues) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < Math.min(xValues.size(), yValues.size()); i++) {
            boolean shown = canShow(xValues.get(i), yValues.get(i));
            if (shown) {
                path.append(joined ? 'L' : 'M').append(Svg.point(across(xValues.get(i)), down(yValues.get(i))));
            }
            joined = shown;
        }
        return path.toString();
    }

    /** Draws the box, its grid and the labels that have room. */
    public void draw(Svg svg, String xName) {
        double lastLabel = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks()) {
            svg.stroke(Svg.line(across(tick), top, across(tick), bottom()), GRID_COLOUR, tick == 0 ? 2 : 1);
            if (across(tick) - lastLabel
                    > Math.max(LEAST_GAP_ACROSS, 8 * x.label(tick).length())) {
                lastLabel = across(tick);
                svg.text(lastLabel, bottom() + 16, Anchor.MIDDLE, x.label(tick));
            }
        }
        lastLabel = Double.POSITIVE_INFINITY;
        for (double tick : y.ticks()) {
            svg.stroke(Svg.line(left, down(tick), right(), down(tick)), GRID_COLOUR, tick == 0 ? 2 : 1);
            if (lastLabel - down(tick) > LEAST_GAP_DOWN) {
                lastLabel = down(tick);
                svg.text(left - 6, lastLabel + 4, Anchor.END, y.label(tick));
            }
        }
        svg.stroke(Svg.rectangle(left, top, right(), bottom()), BOX_COLOUR, 1);
        svg.text(left + width / 2, bottom() + 34, Anchor.MIDDLE, xName);
    }

    /** Also names the upright axis, which takes 70 pixels to the left of the box. */
    public void draw(Svg svg, String xName, String yName) {
        draw(svg, xName);
        svg.uprightText(left - 58, top + height / 2, yName);
    }
}
