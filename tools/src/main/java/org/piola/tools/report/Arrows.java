package org.piola.tools.report;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.LoadPeak;
import org.piola.harness.casefile.SolidNodes;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.simulation.Setup;

/** Shows a load or a prescribed motion at the instant when it is largest. */
final class Arrows {
    private static final double LEAST_GAP_PIXELS = 30;

    private static final int ARROWS_ROUND_MOMENT = 8;

    private record Spot(Panel panel, Vector place) {}

    private final Sketch sketch;
    private final List<Panel> panels;
    private final Setup setup;
    private final double end;

    Arrows(Sketch sketch, List<Panel> panels, Setup setup, double end) {
        this.sketch = sketch;
        this.panels = panels;
        this.setup = setup;
        this.end = end;
    }

    /** Draws a field at some of the places that each panel shows, and returns words for the legend. */
    String draw(Field field, Function<Panel, List<Vector>> places, String colour) {
        List<Spot> spots = panels.stream()
                .flatMap(panel -> spread(panel, places.apply(panel)))
                .toList();
        if (spots.isEmpty()) {
            return "";
        }
        List<Vector> chosen = spots.stream().map(Spot::place).toList();
        LoadPeak peak = LoadPeak.of(field, chosen, end);
        if (peak.size() == 0) {
            return "";
        }
        double[][] values = new double[field.components()][chosen.size()];
        field.at(LoadPeak.pointsOf(chosen)).sample(peak.time(), 0, chosen.size(), values);
        IntStream.range(0, spots.size())
                .forEach(i -> drawOne(
                        spots.get(i),
                        Arrays.stream(values)
                                .mapToDouble(part -> part[i] / peak.size())
                                .toArray(),
                        colour));
        return "; longest arrow " + Numbers.rounded(peak.size(), 3) + instant(field, peak);
    }

    /** Draws a moment M as the forces M n on a small ring round it, and returns words for the legend. */
    String drawMoment(Field field, Vector place, String colour) {
        LoadPeak peak = LoadPeak.of(field, List.of(place), end);
        if (peak.size() == 0) {
            return "";
        }
        double[][] values = new double[field.components()][1];
        field.at(LoadPeak.pointsOf(List.of(place))).sample(peak.time(), 0, 1, values);
        double[] parts = Arrays.stream(values).mapToDouble(part -> part[0]).toArray();
        double largest = Arrays.stream(parts).map(Math::abs).max().orElseThrow();
        for (Panel panel : panels) {
            int across = panel.section().across();
            int up = panel.section().up();
            double shear = partOf(parts, across, up);
            Vector centre = panel.pixel(place);
            for (int i = 0; i < ARROWS_ROUND_MOMENT; i++) {
                double nx = Math.cos(2 * Math.PI * i / ARROWS_ROUND_MOMENT);
                double ny = Math.sin(2 * Math.PI * i / ARROWS_ROUND_MOMENT);
                double dx = 0.6 * Sketch.ARROW * (partOf(parts, across, across) * nx + shear * ny) / largest;
                double dy = 0.6 * Sketch.ARROW * (shear * nx + partOf(parts, up, up) * ny) / largest;
                double radius = 0.7 * Sketch.ARROW;
                sketch.arrow(centre.x() + radius * nx + dx / 2, centre.y() - radius * ny - dy / 2, dx, dy, colour);
            }
            sketch.svg().dot(centre.x(), centre.y(), colour, 6);
        }
        return "; largest part " + Numbers.rounded(largest, 3) + instant(field, peak);
    }

    /** A moment has one part, or xx yy xy, or xx yy zz xy yz xz. */
    private static double partOf(double[] parts, int row, int column) {
        if (parts.length == 1) {
            return row == column ? parts[0] : 0;
        }
        return parts[row == column ? row : parts.length == 3 ? 2 : row + column == 1 ? 3 : row + column == 3 ? 4 : 5];
    }

    private static String instant(Field field, LoadPeak peak) {
        return field.isSteady() ? "" : ", at t = " + Numbers.rounded(peak.time(), 3);
    }

    private static Stream<Spot> spread(Panel panel, List<Vector> places) {
        Set<List<Long>> taken = new HashSet<>();
        return places.stream()
                .filter(place -> taken.add(List.of(
                        Math.round(panel.pixel(place).x() / LEAST_GAP_PIXELS),
                        Math.round(panel.pixel(place).y() / LEAST_GAP_PIXELS))))
                .map(place -> new Spot(panel, place));
    }

    /** A single share is a pressure's. An arrow that pulls on a face starts there, so that it too lies outside the body. */
    private void drawOne(Spot spot, double[] shares, String colour) {
        Section section = spot.panel().section();
        Vector normal = section.project(inward(spot.place()));
        Vector share = shares.length == 1
                ? Vector.of(shares[0] * normal.x(), shares[0] * normal.y())
                : section.project(Vector.of(shares));
        double dx = Sketch.ARROW * share.x();
        double dy = Sketch.ARROW * share.y();
        double ahead = normal.x() * dx + normal.y() * dy < 0 ? 1 : 0;
        Vector pixel = spot.panel().pixel(spot.place());
        sketch.arrow(pixel.x() + ahead * dx, pixel.y() - ahead * dy, dx, dy, colour);
    }

    /** A unit vector towards the solid cells nearby, or zero deep inside the body. */
    private Vector inward(Vector place) {
        double reach = 0.75 * setup.model().grid().spacing();
        double[] sum = new double[place.dimensions()];
        double[] near = new double[sum.length];
        int depth = sum.length == 3 ? 3 : 0;
        for (int i = -3; i <= 3; i++) {
            for (int j = -3; j <= 3; j++) {
                for (int k = -depth; k <= depth; k++) {
                    int[] offset = {i, j, k};
                    Arrays.setAll(near, axis -> place.get(axis) + offset[axis] * reach);
                    if (i * i + j * j + k * k <= 10 && SolidNodes.materialAt(setup, near) >= 0) {
                        Arrays.setAll(sum, axis -> sum[axis] + offset[axis]);
                    }
                }
            }
        }
        double size = Math.max(1, Vector.of(sum).length());
        return Vector.of(Arrays.stream(sum).map(part -> part / size).toArray());
    }
}
