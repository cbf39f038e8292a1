package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.TrueNormals.Site;
import org.piola.kernel.internal.layout.Vectors;

/**
 * Finds the smooth surface that the edges of pixels stand for. In each slice of the grid through a face's normal, it
 * follows the outline both ways as far as any sharp corner, and fits a circle to the crossings.
 *
 * @param edges the crossings that are those of pictures, by the centre of their face
 */
record PixelEdges(Nodes nodes, CellMap cells, Map<Place, Edge> edges) {
    /** In pixels: how far the outline is followed each way. */
    private static final double WINDOW = 7;

    /** In faces. */
    private static final int LEAST_WINDOW = 2;

    /** In pixels. No step of a smooth outline has both a tread and a riser this long. */
    private static final double STRAIGHT = 2.5;

    /** The sine of the least angle between a surface and a line of centres that it crosses. */
    private static final double LEAST_SLOPE = 0.05;

    /**
     * @param beyond how far past its face the edge crosses, along the site's direction
     * @param grain the size of the pixels
     * @param isHard whether it is the side of a pixel. Blended pixels place an edge well, and only its slope is rough.
     */
    record Edge(Site site, double beyond, double grain, boolean isHard) {}

    /** A face of the outline, and its crossing: along the first face's normal and its tangent, from the first crossing. */
    private record Step(Direction normal, double out, double across, boolean isPixel) {}

    /** A normal in the frame of a {@link Step}, and the distance along it from the first crossing to the outline. */
    private record Line(double out, double across, double distance) {
        static final Line FLAT = new Line(1, 0, 0);
    }

    /** Returns how many cells away the crossings can matter. */
    static int reach(double grain) {
        return grain == 0 ? 0 : window(grain) + straight(grain) + 1;
    }

    Borders.Tangent smoothed(Edge edge) {
        Direction face = edge.site.direction();
        Vector leaning = face.vector();
        double shift = 0;
        double weights = 0;
        for (int axis = 0; axis < face.dimensions(); axis++) {
            if (axis != face.axis()) {
                Direction tangent = Direction.of(axis, 1, face.dimensions());
                Line line = inSlice(edge, tangent);
                double out = Math.max(line.out, LEAST_SLOPE);
                leaning = Vectors.sum(leaning, Vectors.times(tangent.vector(), line.across / out));
                shift += line.distance;
                weights += out;
            }
        }
        Vector normal = Vectors.times(leaning, 1 / leaning.length());
        // The centres of the pixels, and those of the cells, stay on their own sides.
        double beyond = clamp(edge.beyond + (edge.isHard ? clamp(shift / weights, edge.grain / 2) : 0), 0.5);
        return new Borders.Tangent(normal, beyond * face.dot(normal));
    }

    private Line inSlice(Edge edge, Direction tangent) {
        int window = edge.isHard ? window(edge.grain) : LEAST_WINDOW;
        int straight = straight(edge.grain);
        int middle = window + straight;
        List<Step> outline = follow(edge, tangent.opposite(), middle);
        Collections.reverse(outline);
        outline.add(new Step(edge.site.direction(), 0, 0, true));
        outline.addAll(follow(edge, tangent, middle));
        int[] ends = {middle, middle};
        for (int end = 0; end < 2; end++) {
            int way = 2 * end - 1;
            while (Math.abs(ends[end] - middle) < window
                    && outline.get(ends[end] + way).isPixel
                    && !outline.get(ends[end] + way)
                            .normal
                            .equals(edge.site.direction().opposite())
                    && !endsSide(outline, ends[end], way, straight)
                    && !endsSide(outline, ends[end] + way, -way, straight)) {
                ends[end] += way;
            }
        }
        return circle(outline.subList(ends[0], ends[1] + 1), middle - ends[0], window);
    }

    /** Returns whether a face is the last of a straight side, after which the outline goes another way. */
    private static boolean endsSide(List<Step> outline, int last, int way, int straight) {
        Direction side = outline.get(last).normal;
        return IntStream.range(0, straight)
                .allMatch(k -> outline.get(last - way * k).normal.equals(side)
                        && !outline.get(last + way * (k + 1)).normal.equals(side));
    }

    private List<Step> follow(Edge edge, Direction way, int count) {
        Site start = edge.site;
        List<Step> steps = new ArrayList<>();
        Place cell = start.node();
        Direction normal = start.direction();
        Direction onwards = way;
        while (steps.size() < count) {
            Place next = cell.moved(onwards, 1);
            Direction old = normal;
            if (!start.holds(cells.at(next))) {
                normal = onwards;
                onwards = old.opposite();
            } else if (start.holds(cells.at(next.moved(normal, 1)))) {
                cell = next.moved(normal, 1);
                normal = onwards.opposite();
                onwards = old;
            } else {
                cell = next;
            }
            Optional<Edge> found = Optional.ofNullable(edges.get(nodes.wrap(cell.moved(normal, 0.5))));
            double depth = 0.5
                    + (found.isEmpty()
                            ? 0
                            : found.get().beyond * found.get().site.direction().sign() * normal.sign());
            int axis = start.direction().axis();
            double out = cell.get(axis) - start.node().get(axis) + normal.along(axis) * depth;
            steps.add(new Step(
                    normal,
                    start.direction().sign() * out - (0.5 + edge.beyond),
                    cell.get(way.axis()) - start.node().get(way.axis()) + normal.along(way.axis()) * depth,
                    found.isPresent()));
        }
        return steps;
    }

    /** Fits {@code h = a + b s + c (s^2 + h^2)}, which holds on any circle or line, with s along the chord. */
    private static Line circle(List<Step> steps, int own, int window) {
        double rise = steps.get(steps.size() - 1).out - steps.get(0).out;
        double run = steps.get(steps.size() - 1).across - steps.get(0).across;
        double chord = Math.sqrt(rise * rise + run * run);
        if (chord < 0.5 || steps.stream().allMatch(step -> Math.abs(step.out) < Borders.FLUSH)) {
            return Line.FLAT;
        }
        DMatrix3x3 products = new DMatrix3x3();
        DMatrix3 heights = new DMatrix3();
        for (int i = 0; i < steps.size(); i++) {
            double s = (steps.get(i).across * run + steps.get(i).out * rise) / chord;
            double h = (steps.get(i).out * run - steps.get(i).across * rise) / chord;
            double[] terms = {1, s, s * s + h * h};
            double far = (i - own) / (window + 1.0);
            for (int row = 0; row < terms.length; row++) {
                double weighted = (1 - far * far) * terms[row];
                heights.set(row, 0, heights.get(row, 0) + weighted * h);
                for (int column = 0; column < terms.length; column++) {
                    products.set(row, column, products.get(row, column) + weighted * terms[column]);
                }
            }
        }
        // This makes a line of too few crossings for a circle.
        products.a33 += 1;
        DMatrix3 fitted = new DMatrix3();
        if (!CommonOps_DDF3.invert(products, products)) {
            return Line.FLAT;
        }
        CommonOps_DDF3.mult(products, heights, fitted);
        double length = Math.sqrt(1 + fitted.a2 * fitted.a2);
        return new Line(
                (run - fitted.a2 * rise) / (chord * length),
                -(rise + fitted.a2 * run) / (chord * length),
                fitted.a1 / length);
    }

    private static int window(double grain) {
        return Math.max(LEAST_WINDOW, (int) Math.round(WINDOW * grain));
    }

    private static int straight(double grain) {
        return (int) Math.ceil(STRAIGHT * Math.max(1, grain));
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(value, limit));
    }
}
