package org.piola.validation.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.piola.formats.svg.Axes;
import org.piola.formats.svg.Scale;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;
import org.piola.validation.study.Figure.FieldMap;
import org.piola.validation.study.Figure.Point;

/** Draws a scalar on a body, to scale, with a colour bar. A cell with a corner that is not a number stays empty. */
final class MapPicture {
    private static final int LEVELS = 32;
    private static final int EMPTY = -1;
    private static final double LONGEST_SIDE = 330;
    private static final double SHORTEST_BAR = 140;

    /** Cells of one colour are merged along a row, but only so many that a bent row still looks smooth. */
    private static final int LONGEST_RUN = 6;

    /** Stops of the viridis map, whose lightness rises steadily. */
    private static final int[][] STOPS = {{68, 1, 84}, {59, 82, 139}, {33, 145, 140}, {94, 201, 98}, {253, 231, 37}};

    private MapPicture() {}

    static String of(FieldMap map) {
        Scale x = scale(map, Point::x).padded();
        Scale y = scale(map, Point::y).padded();
        Scale values = scale(map, Point::value);
        double zoom = LONGEST_SIDE / Math.max(x.span(), y.span());
        Axes axes = new Axes(x, y, PlotPicture.LEFT, PlotPicture.TOP, zoom * x.span(), zoom * y.span());
        Svg svg = new Svg();
        axes.draw(svg, "x", "y");
        Map<Integer, StringBuilder> paths = new TreeMap<>();
        for (int j = 1; j < map.rows().size(); j++) {
            addRow(paths, axes, values, map.rows().get(j - 1), map.rows().get(j));
        }
        paths.forEach((level, path) -> svg.fill(path, colour(level)));
        double barHeight = Math.max(SHORTEST_BAR, axes.height());
        drawBar(svg, values, map.quantity(), axes.right() + 14, barHeight);
        return svg.inline(
                map.title(),
                PlotPicture.WIDTH,
                PlotPicture.TOP + Math.max(barHeight + 10, axes.height() + Axes.ROOM_BELOW));
    }

    private static void addRow(
            Map<Integer, StringBuilder> paths, Axes axes, Scale values, List<Point> lower, List<Point> upper) {
        int cells = Math.min(lower.size(), upper.size()) - 1;
        int start = 0;
        while (start < cells) {
            int level = level(values, lower, upper, start);
            int end = start + 1;
            while (end < cells && end - start < LONGEST_RUN && level(values, lower, upper, end) == level) {
                end++;
            }
            if (level != EMPTY) {
                StringBuilder path = paths.computeIfAbsent(level, unused -> new StringBuilder())
                        .append('M');
                for (Point corner : List.of(lower.get(start), lower.get(end), upper.get(end), upper.get(start))) {
                    path.append(Svg.point(axes.across(corner.x()), axes.down(corner.y())))
                            .append(' ');
                }
                path.append('Z');
            }
            start = end;
        }
    }

    private static int level(Scale values, List<Point> lower, List<Point> upper, int cell) {
        double sum = 0;
        for (Point corner : List.of(lower.get(cell), lower.get(cell + 1), upper.get(cell), upper.get(cell + 1))) {
            if (!Double.isFinite(corner.x() + corner.y() + corner.value())) {
                return EMPTY;
            }
            sum += corner.value();
        }
        return Math.min(LEVELS - 1, (int) (LEVELS * values.fraction(sum / 4)));
    }

    private static void drawBar(Svg svg, Scale values, String quantity, double left, double height) {
        double bottom = PlotPicture.TOP + height;
        for (int level = 0; level < LEVELS; level++) {
            double from = bottom - height * level / LEVELS;
            double to = from - height / LEVELS;
            svg.fill(Svg.rectangle(left, from, left + 14, to), colour(level));
        }
        for (double tick : values.ticks()) {
            double y = bottom - height * values.fraction(tick);
            svg.stroke(Svg.line(left + 14, y, left + 18, y), "#555", 1);
            svg.text(left + 21, y + 4, Anchor.START, values.label(tick));
        }
        svg.uprightText(left + 94, PlotPicture.TOP + height / 2, quantity);
    }

    private static String colour(int level) {
        double place = (level + 0.5) / LEVELS * (STOPS.length - 1);
        int stop = (int) place;
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int from = STOPS[stop][channel];
            rgb = (rgb << 8) | (int) Math.round(from + (place - stop) * (STOPS[stop + 1][channel] - from));
        }
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    private static Scale scale(FieldMap map, ToDoubleFunction<Point> part) {
        return Scale.covering(map.rows().stream().flatMap(List::stream).mapToDouble(part), false);
    }
}
