package org.piola.kernel.internal.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Stencil;

/**
 * The stress at a probe near fitted cells. That of a single one is rough, so it is taken from a cubic through the
 * cells of the probe's material round it. Each counts for its volume, and less the farther away it is.
 */
public final class EdgeStress {
    /** In cells. */
    public static final int RADIUS = 5;

    /** Of the least singular value to the greatest. Nodes that lie on a few lines fix no cubic. */
    private static final double LEAST_CONDITION = 1e-6;

    /** The most by which a fit may magnify the cells' errors. In a thin wall or a corner, a lower degree is taken. */
    private static final double LARGEST_GAIN = 16;

    /** How much a fitted cell on a surface or a border counts, since its stress is the roughest. */
    private static final double TRUST_ON_SURFACE = 0.05;

    private EdgeStress() {}

    /** Returns a probe's stencil, with the cubic's weights for the stress if the stencil reaches a fitted cell. */
    static Stencil fit(Stencil plain, Place point, CellMap cells, Fit fit) {
        if (plain.entries().stream().noneMatch(entry -> fit.isMoved(entry.image()))) {
            return plain;
        }
        List<Place> nodes = reachable(plain, point, cells);
        for (int degree = 3; degree > 0; degree--) {
            Optional<double[]> weights = weights(nodes, point, cells, fit, degree);
            if (weights.isPresent()) {
                Map<Place, Stencil.Entry> entries = new LinkedHashMap<>();
                plain.entries()
                        .forEach(entry -> entries.put(entry.image(), cells.entry(entry.image(), entry.weight(), 0)));
                for (int i = 0; i < nodes.size(); i++) {
                    double weight = Optional.ofNullable(entries.get(nodes.get(i)))
                            .map(Stencil.Entry::weight)
                            .orElse(0.0);
                    entries.put(nodes.get(i), cells.entry(nodes.get(i), weight, weights.get()[i]));
                }
                return new Stencil(List.copyOf(entries.values()));
            }
        }
        return plain;
    }

    /** Spreads from the plain stencil through its own material, so as not to reach across a slot or a border. */
    private static List<Place> reachable(Stencil plain, Place point, CellMap cells) {
        int material = cells.at(plain.entries().get(0).image());
        Set<Place> found = new LinkedHashSet<>();
        Deque<Place> queue = new ArrayDeque<>(
                plain.entries().stream().map(Stencil.Entry::image).toList());
        while (!queue.isEmpty()) {
            Place node = queue.remove();
            if (node.distanceTo(point) <= RADIUS && cells.at(node) == material && found.add(node)) {
                Direction.all(point.dimensions()).forEach(direction -> queue.add(node.moved(direction, 1)));
            }
        }
        return List.copyOf(found);
    }

    /** Returns the weight of each cell in the value at the point, if the cells fix a polynomial of some degree. */
    private static Optional<double[]> weights(List<Place> nodes, Place point, CellMap cells, Fit fit, int degree) {
        double[] trust = new double[nodes.size()];
        double[][] rows = new double[nodes.size()][];
        for (int i = 0; i < rows.length; i++) {
            Place node = nodes.get(i);
            CellShape shape = fit.shape(node);
            Place middle = node.with(axis -> node.get(axis) + shape.middle(axis));
            double distance = middle.distanceTo(point) / RADIUS;
            boolean isRough = fit.isMoved(node) && isOnSurface(node, cells);
            double weight =
                    Math.sqrt(shape.volume() * Math.max(0, 1 - distance * distance) * (isRough ? TRUST_ON_SURFACE : 1));
            trust[i] = weight;
            rows[i] = monomials(middle, point, 0, degree)
                    .map(term -> term * weight)
                    .toArray();
        }
        if (rows.length == 0 || rows.length < rows[0].length) {
            return Optional.empty();
        }
        DMatrixRMaj design = new DMatrixRMaj(rows);
        DoubleSummaryStatistics singular =
                Arrays.stream(SingularOps_DDRM.singularValues(design.copy())).summaryStatistics();
        if (singular.getMin() <= LEAST_CONDITION * singular.getMax()) {
            return Optional.empty();
        }
        DMatrixRMaj inverse = new DMatrixRMaj(design.numCols, design.numRows);
        CommonOps_DDRM.pinv(design, inverse);
        Arrays.setAll(trust, i -> trust[i] * inverse.get(0, i));
        return Optional.of(trust)
                .filter(found -> Arrays.stream(found).map(Math::abs).sum() <= LARGEST_GAIN);
    }

    private static boolean isOnSurface(Place node, CellMap cells) {
        return Direction.all(node.dimensions()).stream()
                .map(direction -> node.moved(direction, 1))
                .anyMatch(next -> cells.isInGrid(next) && cells.at(next) != cells.at(node));
    }

    /** Returns the products of the offsets along the axes from one on, up to a degree. The first is 1. */
    private static DoubleStream monomials(Place node, Place point, int firstAxis, int degree) {
        DoubleStream higher = IntStream.range(firstAxis, degree == 0 ? 0 : point.dimensions())
                .boxed()
                .flatMapToDouble(axis -> monomials(node, point, axis, degree - 1)
                        .map(term -> term * (node.get(axis) - point.get(axis)) / RADIUS));
        return DoubleStream.concat(DoubleStream.of(1), higher);
    }
}
