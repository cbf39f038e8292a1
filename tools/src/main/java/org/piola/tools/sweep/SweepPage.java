package org.piola.tools.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.formats.svg.Axes;
import org.piola.formats.svg.Scale;
import org.piola.formats.svg.Svg;

/** The text of {@code sweep.html}: a list of the runs, and a plot against time of each column, with a curve for each run. */
final class SweepPage {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 260;

    /** They keep the page small. */
    private static final int MOST_PLOTS = 48;

    private static final int MOST_CURVES = 100;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
            body { font: 15px/1.4 system-ui, sans-serif; color: #1c2430; max-width: 84rem; margin: 1rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
            svg { max-width: 100%%; height: auto; }
            </style>
            <h1>%1$s</h1>
            <ul>
            %2$s</ul>
            <p>%3$s</p>
            %4$s</html>
            """;

    private SweepPage() {}

    static String of(String title, List<String> names, List<Ended> runs) {
        List<Ended> drawn = runs.subList(0, Math.min(runs.size(), MOST_CURVES));
        List<String> columns = Ended.columnsOf(drawn).stream()
                .skip(1)
                .filter(column -> values(drawn, column).anyMatch(value -> value != 0))
                .toList();
        return PAGE.formatted(
                Svg.escape(title),
                IntStream.range(0, runs.size())
                        .mapToObj(index -> entry(runs.get(index), colour(index, drawn.size()), names))
                        .collect(Collectors.joining()),
                columns.size() > MOST_PLOTS || drawn.size() < runs.size()
                        ? "Only the first " + MOST_PLOTS + " columns and " + MOST_CURVES + " runs are drawn."
                        : "",
                columns.stream()
                        .limit(MOST_PLOTS)
                        .map(column -> plot(column, drawn))
                        .collect(Collectors.joining("\n")));
    }

    private static String entry(Ended run, String colour, List<String> names) {
        String name = run.variant().name();
        return "<li><b style=\"color: " + colour + "\">&#9632;</b> "
                + (run.curves().isEmpty() ? name : "<a href=\"" + name + "/report.html\">" + name + "</a>")
                + ": " + Svg.escape(run.variant().label(names)) + " ("
                + run.status().word() + ")"
                + run.warnings().stream()
                        .map(warning -> "<br><small>" + Svg.escape(warning) + "</small>")
                        .collect(Collectors.joining())
                + "</li>\n";
    }

    private static String plot(String column, List<Ended> runs) {
        Axes axes = new Axes(
                Scale.covering(DoubleStream.concat(DoubleStream.of(0), values(runs, "t")), false),
                Scale.covering(values(runs, column), false).padded(),
                76,
                30,
                WIDTH - 96,
                HEIGHT - 30 - Axes.ROOM_BELOW);
        Svg svg = new Svg();
        svg.heading(WIDTH / 2.0, 18, column);
        axes.draw(svg, "t");
        for (int index = 0; index < runs.size(); index++) {
            List<Double> times = runs.get(index).curves().getOrDefault("t", List.of());
            List<Double> curve = runs.get(index).curves().getOrDefault(column, List.of());
            svg.stroke(axes.curve(times, curve), colour(index, runs.size()), 1.5);
            if (!curve.isEmpty()) {
                svg.dot(
                        axes.across(times.get(times.size() - 1)),
                        axes.down(curve.get(curve.size() - 1)),
                        colour(index, runs.size()),
                        5);
            }
        }
        return svg.inline(column, WIDTH, HEIGHT);
    }

    private static DoubleStream values(List<Ended> runs, String column) {
        return runs.stream()
                .flatMap(run -> run.curves().getOrDefault(column, List.of()).stream())
                .mapToDouble(Double::doubleValue);
    }

    /** From blue through green to red. */
    private static String colour(int index, int count) {
        return index >= count ? "gray" : "hsl(" + (225 - 225 * index / Math.max(1, count - 1)) + ", 75%, 40%)";
    }
}
