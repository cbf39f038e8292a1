package org.piola.validation.report;

import java.util.List;
import java.util.function.Function;
import org.piola.formats.svg.Axes;
import org.piola.formats.svg.Scale;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;
import org.piola.validation.study.Figure.Plot;
import org.piola.validation.study.Figure.Series;

/** Draws curves on shared axes. References are dashed. They are grey, unless there is one for each result. */
final class PlotPicture {
    /** Every figure has these, so that the page shows them all at one scale. */
    static final int WIDTH = 520;

    static final double LEFT = 72;
    static final double TOP = 10;

    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#8c564b", "#7b3294");
    private static final List<String> GREYS = List.of("#222222", "#999999", "#666666");
    private static final int MOST_MARKERS = 40;
    private static final int MARKER = 6;
    private static final int LEGEND_ROW = 17;
    private static final int LONGEST_PAIRED_NAME = 28;

    private PlotPicture() {}

    static String of(Plot plot) {
        Svg svg = new Svg();
        Axes axes = new Axes(scale(plot, Series::x), scale(plot, Series::y), LEFT, TOP, 430, 270);
        axes.draw(svg, plot.xLabel(), plot.yLabel());
        int columns = plot.series().stream().allMatch(series -> series.name().length() <= LONGEST_PAIRED_NAME) ? 2 : 1;
        boolean paired = 2 * plot.series().stream().filter(Series::reference).count()
                == plot.series().size();
        int references = 0;
        int results = 0;
        double y = axes.bottom() + Axes.ROOM_BELOW;
        for (Series series : plot.series()) {
            int column = (references + results) % columns;
            List<String> palette = series.reference() && !paired ? GREYS : COLOURS;
            String colour = palette.get((series.reference() ? references++ : results++) % palette.size());
            drawCurve(svg, axes, series, colour);
            y += column == 0 ? LEGEND_ROW : 0;
            double x = 40 + 240.0 * column;
            stroke(svg, Svg.line(x, y - 4, x + 26, y - 4), series, colour);
            if (hasMarkers(series)) {
                svg.dot(x + 13, y - 4, colour, MARKER);
            }
            svg.text(x + 32, y, Anchor.START, series.name());
        }
        return svg.inline(plot.title(), WIDTH, y + 8);
    }

    private static void drawCurve(Svg svg, Axes axes, Series series, String colour) {
        stroke(svg, axes.curve(series.x(), series.y()), series, colour);
        int markers =
                hasMarkers(series) ? Math.min(series.x().size(), series.y().size()) : 0;
        for (int i = 0; i < markers; i++) {
            double x = series.x().get(i);
            double y = series.y().get(i);
            if (axes.canShow(x, y)) {
                svg.dot(axes.across(x), axes.down(y), colour, MARKER);
            }
        }
    }

    private static void stroke(Svg svg, String path, Series series, String colour) {
        if (series.reference()) {
            svg.dash(path, colour, 2);
        } else {
            svg.stroke(path, colour, 1);
        }
    }

    private static boolean hasMarkers(Series series) {
        return !series.reference() && series.x().size() <= MOST_MARKERS;
    }

    private static Scale scale(Plot plot, Function<Series, List<Double>> coordinate) {
        return Scale.covering(
                        plot.series().stream()
                                .map(coordinate)
                                .flatMap(List::stream)
                                .mapToDouble(Double::doubleValue),
                        plot.logLog())
                .padded();
    }
}
