package org.piola.kernel.internal.fit;

import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Vectors;

/**
 * A cell whose corners may have moved. Places are measured from its node. A corner's number has a bit for each axis on
 * whose far side it lies, and sides are numbered as {@link Direction}s are.
 */
public final class CellShape {
    private static final int[][] RINGS_IN_A_PLANE = rings(2);
    private static final int[][] RINGS_IN_SPACE = rings(3);
    private static final CellShape SQUARE = new CellShape(2, new double[4][2]);
    private static final CellShape CUBE = new CellShape(3, new double[8][3]);

    private final int dimensions;
    private final double[] corners;
    private final double[] centres;
    private final double[] areas;
    private final double[] middle;
    private final double[] slopes;
    private final double volume;
    private final double determinant;

    /** Takes the move of each corner. */
    CellShape(int dimensions, double[][] moves) {
        this.dimensions = dimensions;
        int sides = 2 * dimensions;
        corners = new double[moves.length * dimensions];
        for (int corner = 0; corner < moves.length; corner++) {
            for (int axis = 0; axis < dimensions; axis++) {
                corners[corner * dimensions + axis] = (corner >> axis & 1) - 0.5 + moves[corner][axis];
            }
        }
        centres = new double[sides * dimensions];
        areas = new double[sides * dimensions];
        middle = new double[dimensions];
        for (int side = 0; side < sides; side++) {
            measure(side);
        }
        // The moment of the areas would be the volume times the identity, if each face's place were its centroid.
        double[] moment = new double[9];
        for (int side = 0; side < sides; side++) {
            for (int row = 0; row < dimensions; row++) {
                for (int column = 0; column < dimensions; column++) {
                    moment[3 * row + column] += (centre(side, row) - middle[row]) * area(side, column);
                }
            }
        }
        volume = (moment[0] + moment[4] + moment[8]) / dimensions;
        moment[8] = dimensions == 2 ? 1 : moment[8];
        determinant = moment[0] * cofactor(moment, 0, 0)
                + moment[1] * cofactor(moment, 0, 1)
                + moment[2] * cofactor(moment, 0, 2);
        slopes = new double[sides * dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            for (int k = 0; k < dimensions; k++) {
                double inverse = cofactor(moment, axis, k) / determinant;
                for (int side = 0; side < sides; side++) {
                    slopes[side * dimensions + axis] += area(side, k) * inverse;
                }
            }
        }
    }

    private static double cofactor(double[] matrix, int row, int column) {
        int next = 3 * ((row + 1) % 3);
        int last = 3 * ((row + 2) % 3);
        return matrix[next + (column + 1) % 3] * matrix[last + (column + 2) % 3]
                - matrix[next + (column + 2) % 3] * matrix[last + (column + 1) % 3];
    }

    public static CellShape plain(int dimensions) {
        return dimensions == 2 ? SQUARE : CUBE;
    }

    /** Returns the corners of a side, in the order that makes its area point outwards. The array is shared. */
    public static int[] ring(Direction side) {
        return (side.dimensions() == 2 ? RINGS_IN_A_PLANE : RINGS_IN_SPACE)[side.index()];
    }

    public double volume() {
        return volume;
    }

    public double corner(int corner, int axis) {
        return corners[corner * dimensions + axis];
    }

    /** A face's place is the plain mean of its corners. Its centroid would spoil the gradient in space. */
    public double centre(int side, int axis) {
        return centres[side * dimensions + axis];
    }

    public double area(int side, int axis) {
        return areas[side * dimensions + axis];
    }

    public Vector area(int side) {
        return Vectors.of(dimensions, axis -> area(side, axis));
    }

    /** Returns the mean place of its faces, which is where its strain holds best. */
    public double middle(int axis) {
        return middle[axis];
    }

    /** Returns the weight of a face's value in the derivative along an axis. */
    public double slope(int side, int axis) {
        return slopes[side * dimensions + axis];
    }

    /** Returns how far the two faces of a pair are, in sum, from lying on opposite sides of the middle. */
    public double skew(int pair, int axis) {
        return centre(pair, axis) + centre(pair + dimensions, axis) - 2 * middle[axis];
    }

    /**
     * Returns the square of its highest frequency, over that of a plain cell, if it is alone and nearly incompressible. The
     * swelling and the sags each have a frequency, and a skewed cell couples them. It is infinite if the cell is inside out.
     */
    double quickness() {
        if (!(determinant > 0 && volume > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        int sides = 2 * dimensions;
        double[] weights = sagWeights();
        double swelling = 0;
        for (double slope : slopes) {
            swelling += slope * slope / sides;
        }
        double trace = 0;
        double squares = 0;
        double coupling = 0;
        for (int pair = 0; pair < dimensions; pair++) {
            for (int other = 0; other < dimensions; other++) {
                double withSag = 0;
                double withSwelling = 0;
                for (int side = 0; side < sides; side++) {
                    withSag += weights[pair * sides + side] * weights[other * sides + side] / 2;
                    withSwelling += weights[pair * sides + side] * slope(side, other);
                }
                trace += pair == other ? withSag : 0;
                squares += withSag * withSag;
                coupling += withSwelling * withSwelling / (2 * sides);
            }
        }
        // The sags add up to zero, so they have at most two frequencies. The small term keeps the root from magnifying
        // rounding.
        double sagging = (trace + Math.sqrt(1e-6 + 2 * squares - trace * trace)) / 2;
        double apart = (swelling - sagging) / 2;
        return (swelling + sagging) / 2 + Math.sqrt(apart * apart + coupling);
    }

    /** Returns, by pair and side, the weight of a face's value in the pair's sag. */
    private double[] sagWeights() {
        int sides = 2 * dimensions;
        double[] weights = new double[dimensions * sides];
        for (int pair = 0; pair < dimensions; pair++) {
            for (int side = 0; side < sides; side++) {
                // The skews add up to zero, so only this part has a mean to lose.
                double weight = (side == pair || side == pair + dimensions ? 1 : 0) - 1.0 / dimensions;
                for (int axis = 0; axis < dimensions; axis++) {
                    weight -= slope(side, axis) * skew(pair, axis);
                }
                weights[pair * sides + side] = weight;
            }
        }
        return weights;
    }

    private void measure(int side) {
        int[] ring = ring(Direction.all(dimensions).get(side));
        for (int axis = 0; axis < dimensions; axis++) {
            int entry = side * dimensions + axis;
            for (int corner : ring) {
                centres[entry] += corner(corner, axis);
            }
            centres[entry] /= ring.length;
            middle[axis] += centres[entry] / (2 * dimensions);
            int next = axis + 1 == dimensions ? 0 : axis + 1;
            int last = next + 1 == dimensions ? 0 : next + 1;
            areas[entry] = dimensions == 2
                    ? (1 - 2 * axis) * span(ring[0], ring[1], next)
                    : (span(ring[0], ring[2], next) * span(ring[1], ring[3], last)
                                    - span(ring[0], ring[2], last) * span(ring[1], ring[3], next))
                            / 2;
        }
    }

    private double span(int from, int to, int axis) {
        return corner(to, axis) - corner(from, axis);
    }

    private static int[][] rings(int dimensions) {
        return Direction.all(dimensions).stream()
                .map(side -> {
                    int base = side.sign() > 0 ? 1 << side.axis() : 0;
                    int next = 1 << (side.axis() + 1) % dimensions;
                    int last = 1 << (side.axis() + 2) % dimensions;
                    int[] ring = dimensions == 3
                            ? new int[] {0, next, next + last, last}
                            : side.axis() == 0 ? new int[] {0, next} : new int[] {next, 0};
                    return IntStream.range(0, ring.length)
                            .map(k -> base + ring[side.sign() > 0 ? k : ring.length - 1 - k])
                            .toArray();
                })
                .toArray(int[][]::new);
    }
}
