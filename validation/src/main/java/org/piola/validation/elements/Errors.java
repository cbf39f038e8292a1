package org.piola.validation.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.piola.kernel.geometry.Vector;

/**
 * A displacement's distance from a reference, in the measures of Müller et al. that Feng and Chu use.
 *
 * @param relative the plain relative L2 error
 * @param e2 the same over the number of nodes
 * @param eInfinity the largest error of a component, over the L2 norm of the reference
 */
record Errors(double relative, double e2, double eInfinity) {
    record Pair(Vector computed, Vector reference) {}

    static Errors of(List<Pair> nodes) {
        double squaredError = 0;
        double squaredNorm = 0;
        double largest = 0;
        for (Pair node : nodes) {
            double x = node.computed().x() - node.reference().x();
            double y = node.computed().y() - node.reference().y();
            squaredError += x * x + y * y;
            squaredNorm += node.reference().x() * node.reference().x()
                    + node.reference().y() * node.reference().y();
            largest = Math.max(largest, Math.max(Math.abs(x), Math.abs(y)));
        }
        double relative = Math.sqrt(squaredError / squaredNorm);
        return new Errors(relative, relative / nodes.size(), largest / Math.sqrt(squaredNorm));
    }

    /** Compares two fields at the corners of the cells of the unit square. */
    static Errors onSquare(int cells, Function<Vector, Vector> computed, Function<Vector, Vector> reference) {
        List<Pair> nodes = new ArrayList<>();
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                Vector at = Vector.of((double) column / cells, (double) row / cells);
                nodes.add(new Pair(computed.apply(at), reference.apply(at)));
            }
        }
        return of(nodes);
    }

    /** Returns the order that two errors show, the second with half the spacing. */
    static double order(double coarse, double fine) {
        return StrictMath.log(coarse / fine) / StrictMath.log(2);
    }
}
