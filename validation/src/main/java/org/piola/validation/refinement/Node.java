package org.piola.validation.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;

/** The state of a solid node, at its undeformed position. The stress is Cauchy's. */
public record Node(Vector position, Vector displacement, Vector velocity, Tensor stress) {
    /** Returns the solid nodes, row by row from the lowest corner. */
    public static List<Node> allOf(Simulation simulation) {
        List<Node> nodes = new ArrayList<>();
        simulation.forEachRow(row -> {
            int[] materials = row.materials();
            for (int i = 0; i < materials.length; i++) {
                if (materials[i] >= 0) {
                    nodes.add(of(row, i));
                }
            }
        });
        return nodes;
    }

    /** Returns the relative L2 error of the displacements, against one away from the origin that depends on the radius. */
    public static double radialError(List<Node> nodes, DoubleUnaryOperator exact) {
        RelativeNorm norm = new RelativeNorm();
        for (Node node : nodes) {
            double radius = node.position.length();
            for (int axis = 0; axis < node.position.dimensions(); axis++) {
                norm.compare(
                        node.displacement.get(axis), exact.applyAsDouble(radius) * node.position.get(axis) / radius);
            }
        }
        return norm.ratio();
    }

    /** Checks that the fastest node would swing by under a thousandth of a displacement, at an angular frequency. */
    public static Check atRest(String suffix, List<Node> nodes, double frequency, double displacement) {
        double fastest =
                nodes.stream().mapToDouble(node -> node.velocity.length()).max().orElseThrow();
        return new Check(
                "motion left over displacement, " + suffix,
                fastest / frequency / displacement,
                0,
                "at rest",
                new Check.Near(1e-3));
    }

    private static Node of(Row row, int i) {
        int dimensions = row.points().dimensions();
        Vector[] stress = new Vector[dimensions];
        Arrays.setAll(stress, first -> vector(dimensions, i, second -> row.cauchyStress(first, second)));
        return new Node(
                row.points().get(i),
                vector(dimensions, i, row::displacement),
                vector(dimensions, i, row::velocity),
                Tensor.ofRows(stress));
    }

    private static Vector vector(int dimensions, int i, IntFunction<double[]> components) {
        double[] values = new double[dimensions];
        Arrays.setAll(values, axis -> components.apply(axis)[i]);
        return Vector.of(values);
    }
}
