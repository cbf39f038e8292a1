package org.piola.harness.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.harness.input.Numbers;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.simulation.Setup;

/** Shows a load or a prescribed motion at the instant when it is largest. */
final class Arrows {
    /** Instants are spread evenly, and again over ever shorter beginnings, where a blow usually falls. */
    private static final int INSTANTS = 200;

    private static final List<Double> SHARES_OF_RUN = List.of(1.0, 0.03, 0.001);
    private static final double LEAST_GAP_PIXELS = 30;

    private final Sketch sketch;
    private final Setup setup;
    private final double end;

    Arrows(Sketch sketch, Setup setup, double end) {
        this.sketch = sketch;
        this.setup = setup;
        this.end = end;
    }

    /** Draws a field at some of the places, and returns words for the legend. */
    String draw(Field field, Stream<Vector> places, String colour) {
        Set<List<Long>> taken = new HashSet<>();
        List<Vector> chosen = places.filter(place -> taken.add(List.of(
                        Math.round(sketch.x(place.x()) / LEAST_GAP_PIXELS),
                        Math.round(sketch.y(place.y()) / LEAST_GAP_PIXELS))))
                .toList();
        if (chosen.isEmpty()) {
            return "";
        }
        Field.Sampler sampler = field.at(pointsOf(chosen));
        double peak = 0;
        double peakTime = 0;
        for (double share : SHARES_OF_RUN) {
            for (int i = 0; i <= (field.isSteady() ? 0 : INSTANTS); i++) {
                double time = end * share * i / INSTANTS;
                double largest = values(field, sampler, chosen, time).stream()
                        .mapToDouble(Vector::length)
                        .max()
                        .orElseThrow();
                if (largest > peak && Double.isFinite(largest)) {
                    peak = largest;
                    peakTime = time;
                }
            }
        }
        if (peak == 0) {
            return "";
        }
        List<Vector> values = values(field, sampler, chosen, peakTime);
        for (int i = 0; i < chosen.size(); i++) {
            drawOne(chosen.get(i), values.get(i).x() / peak, values.get(i).y() / peak, colour);
        }
        return "; longest arrow " + Numbers.rounded(peak, 3)
                + (field.isSteady() ? "" : ", at t = " + Numbers.rounded(peakTime, 3));
    }

    static Points pointsOf(List<Vector> places) {
        return Points.of(
                places.stream().mapToDouble(Vector::x).toArray(),
                places.stream().mapToDouble(Vector::y).toArray());
    }

    private List<Vector> values(Field field, Field.Sampler sampler, List<Vector> places, double time) {
        double[][] out = new double[2][places.size()];
        sampler.sample(time, 0, places.size(), out);
        return IntStream.range(0, places.size())
                .mapToObj(i ->
                        field.components() == 1 ? inward(places.get(i), out[0][i]) : Vector.of(out[0][i], out[1][i]))
                .toList();
    }

    /** An arrow that pulls on a face starts there, so that it too lies outside the body. */
    private void drawOne(Vector place, double shareX, double shareY, String colour) {
        Vector normal = inward(place, 1);
        double dx = Sketch.ARROW * shareX;
        double dy = Sketch.ARROW * shareY;
        double ahead = normal.x() * dx + normal.y() * dy < 0 ? 1 : 0;
        sketch.arrow(sketch.x(place.x()) + ahead * dx, sketch.y(place.y()) - ahead * dy, dx, dy, colour);
    }

    /** A vector of some length towards the solid cells nearby, or zero deep inside the body. */
    private Vector inward(Vector place, double length) {
        double reach = 0.75 * setup.model().grid().spacing();
        double x = 0;
        double y = 0;
        for (int i = -3; i <= 3; i++) {
            for (int j = -3; j <= 3; j++) {
                if (i * i + j * j <= 10 && isSolid(place.x() + i * reach, place.y() + j * reach)) {
                    x += i;
                    y += j;
                }
            }
        }
        double size = Math.max(1, Math.hypot(x, y));
        return Vector.of(length * x / size, length * y / size);
    }

    private boolean isSolid(double x, double y) {
        Grid grid = setup.model().grid();
        int column = (int) Math.floor((x - grid.origin().x()) / grid.spacing());
        int row = (int) Math.floor((y - grid.origin().y()) / grid.spacing());
        return column >= 0
                && column < grid.cells(Axis.X)
                && row >= 0
                && row < grid.cells(Axis.Y)
                && setup.materialAt(column, row) >= 0;
    }
}
