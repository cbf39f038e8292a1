package org.piola.validation.elements;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Figure;

/**
 * The lattice at one instant.
 *
 * @param rows from the bottom
 */
record Snapshot(List<List<Node>> rows) {
    private static final int MOST_POINTS_A_SIDE = 128;

    record Node(Vector position, Vector displacement, Vector velocity, double jacobian) {}

    static Snapshot of(Simulation simulation) {
        return new Snapshot(simulation.mapRows(Snapshot::copy));
    }

    private static List<Node> copy(Row row) {
        double[] ux = row.displacement(Axis.X);
        double[] uy = row.displacement(Axis.Y);
        double[] vx = row.velocity(Axis.X);
        double[] vy = row.velocity(Axis.Y);
        double[] jacobian = row.jacobian();
        return IntStream.range(0, ux.length)
                .mapToObj(i ->
                        new Node(row.points().get(i), Vector.of(ux[i], uy[i]), Vector.of(vx[i], vy[i]), jacobian[i]))
                .toList();
    }

    Errors errors(NodalDisplacement reference) {
        return Errors.of(rows.stream()
                .flatMap(List::stream)
                .map(node -> new Errors.Pair(node.displacement(), reference.at(node.position())))
                .toList());
    }

    double largest(ToDoubleFunction<Node> quantity) {
        return rows.stream().flatMap(List::stream).mapToDouble(quantity).max().orElseThrow();
    }

    double smallest(ToDoubleFunction<Node> quantity) {
        return -largest(node -> -quantity.applyAsDouble(node));
    }

    /** Returns the last column of nodes. */
    Snapshot rightEnd() {
        return new Snapshot(
                rows.stream().map(row -> List.of(row.get(row.size() - 1))).toList());
    }

    /** Draws a quantity on the deformed body, to scale. */
    Figure map(String title, String quantity, ToDoubleFunction<Node> value) {
        int stride = rows.get(0).size() <= MOST_POINTS_A_SIDE ? 1 : 2;
        return new Figure.FieldMap(
                title,
                quantity,
                thinned(rows, stride).stream()
                        .map(row -> thinned(row, stride).stream()
                                .map(node -> new Figure.Point(
                                        node.position().x()
                                                + node.displacement().x(),
                                        node.position().y()
                                                + node.displacement().y(),
                                        value.applyAsDouble(node)))
                                .toList())
                        .toList());
    }

    private static <T> List<T> thinned(List<T> all, int stride) {
        return IntStream.range(0, all.size() / stride)
                .mapToObj(i -> all.get(i * stride))
                .toList();
    }
}
