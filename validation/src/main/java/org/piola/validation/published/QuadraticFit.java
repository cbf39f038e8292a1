package org.piola.validation.published;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.refinement.Node;

/** Reads a rough field at a point, from the quadratic that fits the nodes around it best. */
final class QuadraticFit {
    private static final int TERMS = 6;

    private QuadraticFit() {}

    static double at(Vector point, double reach, List<Node> nodes, ToDoubleFunction<Node> field) {
        double[][] normal = new double[TERMS][TERMS + 1];
        for (Node node : nodes) {
            double x = (node.position().x() - point.x()) / reach;
            double y = (node.position().y() - point.y()) / reach;
            if (x * x + y * y < 1) {
                // The constant comes last, so that elimination alone leaves its value.
                double[] row = {x * x, x * y, y * y, x, y, 1, field.applyAsDouble(node)};
                for (int i = 0; i < TERMS; i++) {
                    add(normal[i], row[i], row);
                }
            }
        }
        for (int pivot = 0; pivot < TERMS; pivot++) {
            for (int i = pivot + 1; i < TERMS; i++) {
                add(normal[i], -normal[i][pivot] / normal[pivot][pivot], normal[pivot]);
            }
        }
        return normal[TERMS - 1][TERMS] / normal[TERMS - 1][TERMS - 1];
    }

    private static void add(double[] sum, double factor, double[] row) {
        Arrays.setAll(sum, i -> sum[i] + factor * row[i]);
    }
}
