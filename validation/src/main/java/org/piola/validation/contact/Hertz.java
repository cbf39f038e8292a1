package org.piola.validation.contact;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.refinement.Node;

/** Hertz's frictionless contact of an elastic half-space, of unit shear modulus, with a rigid cylinder or sphere. */
record Hertz(int dimensions, double radius, double poissonRatio) {
    private static final int BISECTIONS = 50;

    /** Returns the force that makes a contact of this half-width. A cylinder's is per unit length. */
    double force(double halfWidth) {
        double modulus = 2 / (1 - poissonRatio);
        double factor = dimensions == 2 ? Math.PI / 4 : 4 * halfWidth / 3;
        return factor * modulus * halfWidth * halfWidth / radius;
    }

    /** Returns the half-width for which the vertical stress at these nodes has the second moment that they show. */
    double halfWidth(List<Node> nodes, double largest) {
        double found = secondMoment(nodes, node -> node.stress().get(Axis.Y, Axis.Y));
        double low = 0;
        double high = largest;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (secondMoment(nodes, node -> compression(middle, node.position())) < found) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static double fromAxis(Vector at) {
        return StrictMath.hypot(at.x(), at.z());
    }

    /** Returns the vertical compression at a depth y, over the peak pressure: McEwen's solution in 2D, and Huber's in 3D. */
    double compression(double halfWidth, Vector at) {
        double r = fromAxis(at) / halfWidth;
        double depth = at.y() / halfWidth;
        if (dimensions == 2) {
            double real = 1 - r * r + depth * depth;
            double size = StrictMath.hypot(real, 2 * r * depth);
            return Math.sqrt((size + real) / 2) * (1 - (depth * depth + (size - real) / 2) / size);
        }
        double excess = r * r + depth * depth - 1;
        double u = (excess + StrictMath.hypot(excess, 2 * depth)) / 2;
        return depth * depth * depth / (Math.sqrt(u) * (u * u + depth * depth));
    }

    private static double secondMoment(List<Node> nodes, ToDoubleFunction<Node> weight) {
        double moment = 0;
        double total = 0;
        for (Node node : nodes) {
            double r = fromAxis(node.position());
            double share = weight.applyAsDouble(node);
            moment += share * r * r;
            total += share;
        }
        return moment / total;
    }
}
