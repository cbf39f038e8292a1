package org.piola.validation.report;

import java.util.List;
import java.util.function.Function;
import org.piola.validation.study.Figure.Plot;
import org.piola.validation.study.Figure.Series;

/** Draws curves on shared axes. References are dashed. They are grey, unless there is one for each result. */
final class PlotPicture {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#8c564b", "#7b3294");
    private static final List<String> GREYS = List.of("#222222", "#999999", "#666666");
    private static final int MOST_MARKERS = 40;
    private static final int LEGEND_ROW = 17;
    private static final int LONGEST_PAIRED_NAME = 28;

    private PlotPicture() {}

    static String of(Plot plot) {
        Svg svg = new Svg();
        Frame frame = new Frame(scale(plot, Series::x), scale(plot, Series::y), 430, 270);
        frame.draw(svg, plot.xLabel(), plot.yLabel());
        int columns = plot.series().stream().allMatch(series -> series.name().length() <= LONGEST_PAIRED_NAME) ? 2 : 1;
        boolean paired = 2 * plot.series().stream().filter(Series::reference).count()
                == plot.series().size();
        int references = 0;
        int results = 0;
        double y = frame.bottom() + Frame.LABEL_ROOM;
        for (Series series : plot.series()) {
            int column = (references + results) % columns;
            List<String> palette = series.reference() && !paired ? GREYS : COLOURS;
            String colour = palette.get((series.reference() ? references++ : results++) % palette.size());
            drawCurve(svg, frame, series, colour);
            y += column == 0 ? LEGEND_ROW : 0;
            double x = 40 + 240.0 * column;
            svg.stroke(Svg.line(x, y - 4, x + 26, y - 4), colour, 1.5, series.reference());
            if (hasMarkers(series)) {
                svg.marker(x + 13, y - 4, colour);
            }
            svg.text(x + 32, y, "start", series.name());
        }
        return svg.finish(plot.title(), y + 8);
    }

    private static void drawCurve(Svg svg, Frame frame, Series series, String colour) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < Math.min(series.x().size(), series.y().size()); i++) {
            double x = series.x().get(i);
            double y = series.y().get(i);
            boolean shown = Scale.canShow(x, frame.x().logarithmic())
                    && Scale.canShow(y, frame.y().logarithmic());
            if (shown) {
                path.append(joined ? "" : "M").append(Svg.point(frame.across(x), frame.down(y)));
                if (hasMarkers(series)) {
                    svg.marker(frame.across(x), frame.down(y), colour);
                }
            }
            joined = shown;
        }
        svg.stroke(path, colour, series.reference() ? 2 : 1, series.reference());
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
