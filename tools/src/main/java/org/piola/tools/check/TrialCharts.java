package org.piola.tools.check;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.piola.formats.svg.Axes;
import org.piola.formats.svg.Scale;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;
import org.piola.tools.check.StressCurve.Point;
import org.piola.tools.report.SetupPicture;
import org.piola.tools.report.Sketch;

/** Draws a material's compression, tension and shear side by side, under the legend of a {@link Sketch}. */
record TrialCharts(Trial trial) implements SetupPicture.Appendix {
    private static final List<String> COLOURS =
            List.of("#1667b1", "#b8860b", "#1b9e77", "#5b3a9e", "#c2308a", "#00a3c4");
    private static final String ONSET_COLOUR = "#d4190f";
    private static final int WIDTH = 240;
    private static final int HEIGHT = 200;
    private static final int PITCH = 310;
    private static final int ABOVE = 62;
    private static final int BELOW = 54;
    private static final int LINE_HEIGHT = 18;

    @Override
    public void draw(Sketch sketch, String name) {
        Svg svg = sketch.svg();
        List<StressCurve> bars = Stream.concat(trial.curves().stream(), trial.freeBars().stream())
                .filter(curve -> !curve.loading().isShear())
                .toList();
        List<StressCurve> shears = trial.curves().stream()
                .filter(curve -> curve.loading().isShear())
                .toList();
        double top = ABOVE + sketch.extend(ABOVE + HEIGHT + BELOW + LINE_HEIGHT * Math.max(bars.size(), shears.size()));
        svg.heading(Sketch.WIDTH / 2.0, top - 32, name + trial.specimen().where());
        draw(svg, bars.stream().map(curve -> curve.side(-1)).toList(), 0, top, "compression");
        draw(svg, bars.stream().map(curve -> curve.side(1)).toList(), 1, top, "tension");
        draw(svg, shears, 2, top, "simple shear");
        trial.firstOnsets()
                .forEach(onset -> svg.text(
                        Sketch.MARGIN,
                        sketch.extend(LINE_HEIGHT) + 6,
                        Anchor.START,
                        "Unstable: " + onset.describe() + "."));
    }

    private void draw(Svg svg, List<StressCurve> curves, int column, double top, String title) {
        double left = Sketch.MARGIN + PITCH * column;
        Axes axes = new Axes(scale(curves, Point::strain), scale(curves, Point::stress), left, top, WIDTH, HEIGHT);
        axes.draw(svg, "nominal strain");
        svg.text(left + WIDTH / 2.0, top - 10, Anchor.MIDDLE, "nominal stress in " + title);
        for (int i = 0; i < curves.size(); i++) {
            StressCurve curve = curves.get(i);
            svg.stroke(axes.curve(values(curve, Point::strain), values(curve, Point::stress)), COLOURS.get(i), 2);
            for (Onset onset : curve.onsets()) {
                svg.dot(
                        axes.across(onset.point().strain()),
                        axes.down(onset.point().stress()),
                        ONSET_COLOUR,
                        8);
            }
            double y = axes.bottom() + BELOW + LINE_HEIGHT * i;
            svg.stroke(Svg.line(left, y - 4, left + 16, y - 4), COLOURS.get(i), 2);
            svg.text(left + 22, y, Anchor.START, name(curve));
        }
    }

    private static List<Double> values(StressCurve curve, ToDoubleFunction<Point> part) {
        return curve.points().stream().map(part::applyAsDouble).toList();
    }

    private static Scale scale(List<StressCurve> curves, ToDoubleFunction<Point> part) {
        return Scale.covering(
                curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(part), false);
    }

    private String name(StressCurve curve) {
        if (curve.loading().isShear()) {
            return curve.loading().axes();
        }
        boolean isHeld = trial.specimen().isInPlaneStrain() && curve.loading().dimensions() == 2;
        return "along " + curve.loading().axes() + (isHeld ? ", z held as in the case" : ", sides free");
    }
}
