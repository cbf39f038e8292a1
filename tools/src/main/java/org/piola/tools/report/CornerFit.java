package org.piola.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The weights that give a field at a corner on the surface from its values in the cells nearby. They are those of the quadratic that
 * fits best, or of a simpler function where that would magnify the cells' errors, as in a thin wall.
 */
final class CornerFit {
    private static final double LARGEST_MAGNIFICATION = 5;

    /** A term is left out if the earlier ones explain all but this share of it. */
    private static final double DEPENDENT = 1e-6;

    private final int[] points;
    private double[] weights;

    /** A function of the offset: its values at the cells, and at the corner. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this class.
    private record Term(double[] values, double atCorner) {}

    /** The offsets of the points from the corner are in cells, and each point has some say in the fit. */
    CornerFit(int[] points, double[][] offsets, double[] says) {
        this.points = points;
        weights = new double[points.length];
        List<Term> terms = new ArrayList<>();
        int dimensions = offsets[0].length;
        add(terms, point -> 1, 1, says);
        for (int axis = 0; axis < dimensions; axis++) {
            int along = axis;
            add(terms, point -> offsets[point][along], 0, says);
        }
        for (int apart = 0; apart < dimensions; apart++) {
            for (int axis = 0; axis + apart < dimensions; axis++) {
                int first = axis;
                int second = axis + apart;
                add(terms, point -> offsets[point][first] * offsets[point][second], 0, says);
            }
        }
    }

    /** Adds what the earlier terms, which are orthonormal, do not hold of a function. */
    private void add(List<Term> terms, IntToDoubleFunction function, double atCorner, double[] says) {
        double[] values = new double[points.length];
        Arrays.setAll(values, function);
        double whole = product(values, values, says);
        double there = atCorner;
        for (Term earlier : terms) {
            double overlap = product(values, earlier.values, says);
            Arrays.setAll(values, i -> values[i] - overlap * earlier.values[i]);
            there -= overlap * earlier.atCorner;
        }
        double left = product(values, values, says);
        Arrays.setAll(values, i -> values[i] / Math.sqrt(left));
        Term term = new Term(values, there / Math.sqrt(left));
        double[] wider = new double[points.length];
        Arrays.setAll(wider, i -> weights[i] + says[i] * values[i] * term.atCorner);
        if (left > DEPENDENT * whole && Arrays.stream(wider).map(Math::abs).sum() <= LARGEST_MAGNIFICATION) {
            terms.add(term);
            weights = wider;
        }
    }

    private static double product(double[] first, double[] second, double[] says) {
        double sum = 0;
        for (int i = 0; i < says.length; i++) {
            sum += says[i] * first[i] * second[i];
        }
        return sum;
    }

    double of(double[] values) {
        // Differences keep a uniform field exact.
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            sum += weights[i] * (values[points[i]] - values[points[0]]);
        }
        return values[points[0]] + sum;
    }
}
