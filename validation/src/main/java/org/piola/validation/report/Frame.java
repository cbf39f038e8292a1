package org.piola.validation.report;

/** A pair of axes, and the place of a value between them. */
record Frame(Scale x, Scale y, double width, double height) {
    static final double LEFT = 72;
    static final double TOP = 10;
    static final double LABEL_ROOM = 44;

    double across(double value) {
        return LEFT + width * x.fraction(value);
    }

    double down(double value) {
        return bottom() - height * y.fraction(value);
    }

    double bottom() {
        return TOP + height;
    }

    double right() {
        return LEFT + width;
    }

    void draw(Svg svg, String xLabel, String yLabel) {
        StringBuilder grid = new StringBuilder();
        double lastLabel = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks()) {
            grid.append(Svg.line(across(tick), TOP, across(tick), bottom()));
            if (across(tick) - lastLabel > 40) {
                lastLabel = across(tick);
                svg.text(lastLabel, bottom() + 16, "middle", Scale.label(tick));
            }
        }
        lastLabel = Double.POSITIVE_INFINITY;
        for (double tick : y.ticks()) {
            grid.append(Svg.line(LEFT, down(tick), right(), down(tick)));
            if (lastLabel - down(tick) > 14) {
                lastLabel = down(tick);
                svg.text(LEFT - 6, lastLabel + 4, "end", Scale.label(tick));
            }
        }
        svg.stroke(grid, "#e3e3e3", 1, false);
        svg.stroke(Svg.line(LEFT, TOP, LEFT, bottom()) + Svg.point(right(), bottom()), "#555", 1, false);
        svg.text(LEFT + width / 2, bottom() + 34, "middle", xLabel);
        svg.uprightText(14, TOP + height / 2, yLabel);
    }
}
