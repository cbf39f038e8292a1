package org.piola.tools.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.piola.formats.input.Numbers;
import org.piola.tools.specimen.StressCurve;

/** A pair of axes in a {@link Sketch}, for stress against strain. */
final class Chart {
    static final int WIDTH = 240;
    static final int HEIGHT = 200;

    private static final int MOST_TICKS = 6;
    private static final String GRID_COLOUR = "#dfe3e8";
    private static final String ONSET_COLOUR = "#d4190f";

    private final Sketch sketch;
    private final double left;
    private final double top;
    private final Scale strains;
    private final Scale stresses;

    /** Draws axes that hold some curves. */
    Chart(Sketch sketch, double left, double top, List<StressCurve> curves) {
        this.sketch = sketch;
        this.left = left;
        this.top = top;
        List<StressCurve.Point> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        strains =
                Scale.of(points.stream().mapToDouble(StressCurve.Point::strain).toArray());
        stresses =
                Scale.of(points.stream().mapToDouble(StressCurve.Point::stress).toArray());
        ticks(strains).forEach(strain -> {
            sketch.stroke(Sketch.line(x(strain), top, x(strain), top + HEIGHT), GRID_COLOUR, strain == 0 ? 2 : 1);
            sketch.text(x(strain), top + HEIGHT + 16, "middle", Numbers.rounded(strain, 3));
        });
        ticks(stresses).forEach(stress -> {
            sketch.stroke(Sketch.line(left, y(stress), left + WIDTH, y(stress)), GRID_COLOUR, stress == 0 ? 2 : 1);
            sketch.text(left - 6, y(stress) + 4, "end", label(stress));
        });
        sketch.stroke(Sketch.rectangle(left, top, left + WIDTH, top + HEIGHT), "#8a93a0", 1);
    }

    /** Draws a curve, with a dot where it turns unstable. */
    void draw(StressCurve curve, String colour) {
        sketch.stroke(
                "M" + String.join("L", curve.points().stream().map(this::pixel).toList()), colour, 2);
        curve.onsets().forEach(onset -> sketch.stroke("M" + pixel(onset.point()) + "h0", ONSET_COLOUR, 8));
    }

    /** Large or small stresses share a power of a thousand. */
    private String label(double stress) {
        int exponent = 3 * (int) (Math.log10(stresses.width()) / 3);
        return Numbers.rounded(stress / Math.pow(10, exponent), 3)
                + (exponent == 0 || stress == 0 ? "" : "e" + exponent);
    }

    private String pixel(StressCurve.Point point) {
        return Sketch.point(x(point.strain()), y(point.stress()));
    }

    private double x(double strain) {
        return left + WIDTH * (strain - strains.low()) / strains.width();
    }

    private double y(double stress) {
        return top + HEIGHT * (stresses.high() - stress) / stresses.width();
    }

    /** The multiples of 1, 2 or 5 times a power of ten. */
    private static DoubleStream ticks(Scale scale) {
        double least = scale.width() / MOST_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(10 * power);
        return LongStream.rangeClosed(
                        (long) Math.ceil(scale.low() / step - 1e-9), (long) Math.floor(scale.high() / step + 1e-9))
                .mapToDouble(count -> (double) count * step);
    }
}
