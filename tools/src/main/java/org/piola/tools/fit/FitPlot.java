package org.piola.tools.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.formats.svg.Axes;
import org.piola.formats.svg.Scale;
import org.piola.formats.svg.Svg;
import org.piola.kernel.geometry.Vector;

/** Draws the points of each test, and the fit's curves for every kind of test. */
final class FitPlot {
    private static final List<String> COLOURS = List.of("#1565b4", "#c8501e", "#2e8540");
    private static final int WIDTH = 640;
    private static final int HEIGHT = 440;
    private static final int SEGMENTS = 200;

    private FitPlot() {}

    static String of(Candidate law, List<Readings> tests) {
        List<Vector> points =
                tests.stream().flatMap(test -> test.points().stream()).toList();
        Axes axes = new Axes(
                Scale.covering(
                                DoubleStream.concat(
                                        DoubleStream.of(1), points.stream().mapToDouble(Vector::x)),
                                false)
                        .padded(),
                Scale.covering(
                                DoubleStream.concat(
                                        DoubleStream.of(0), points.stream().mapToDouble(Vector::y)),
                                false)
                        .padded(),
                80,
                36,
                WIDTH - 100,
                HEIGHT - 36 - Axes.ROOM_BELOW);
        Svg svg = new Svg();
        svg.heading(WIDTH / 2.0, 20, law.form().name());
        axes.draw(svg, "stretch", "nominal stress");
        List<Double> stretches = IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(i -> axes.x().low() + axes.x().span() * i / SEGMENTS)
                .toList();
        List<Pull> pulls = List.of(Pull.values());
        for (int index = 0; index < pulls.size(); index++) {
            Pull pull = pulls.get(index);
            String colour = COLOURS.get(index);
            List<Vector> own = tests.stream()
                    .filter(test -> test.pull() == pull)
                    .flatMap(test -> test.points().stream())
                    .toList();
            String curve = axes.curve(
                    stretches,
                    stretches.stream()
                            .map(stretch -> law.nominal(pull, stretch))
                            .map(stress -> stress >= axes.y().low()
                                            && stress <= axes.y().high()
                                    ? stress
                                    : Double.valueOf(Double.NaN))
                            .toList());
            double row = axes.top() + 18 * (index + 1);
            String lines = curve + Svg.line(axes.left() + 10, row - 4, axes.left() + 36, row - 4);
            if (own.isEmpty()) {
                svg.dash(lines, colour, 1.5);
            } else {
                svg.stroke(lines, colour, 1.5);
            }
            svg.text(axes.left() + 42, row, Svg.Anchor.START, pull + (own.isEmpty() ? ", not tested" : ""));
            own.forEach(point -> svg.dot(axes.across(point.x()), axes.down(point.y()), colour, 5));
        }
        return svg.document("The fit of " + law.form().name(), WIDTH, HEIGHT);
    }
}
