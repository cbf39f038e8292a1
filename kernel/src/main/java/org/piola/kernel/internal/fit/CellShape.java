package org.piola.kernel.internal.fit;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    private static final double[] SQUARE_CORNERS = cornersOnGrid(2);
    private static final double[] CUBE_CORNERS = cornersOnGrid(3);
    private static final CellShape SQUARE = new CellShape(2, plainCorners(2));
    private static final CellShape CUBE = new CellShape(3, plainCorners(3));

    private final int dimensions;
    private final double[] corners;
    private final double[] centres;
    private final double[] areas;
    private final double[] middle;
    private final double volume;

    /** Found when first needed. Two threads may each find it. */
    private @Nullable Gradient gradient;

    private record Gradient(double[] slopes, double determinant) {}

    /** Takes the move of each corner. */
    CellShape(int dimensions, double[][] moves) {
        this(dimensions, movedCorners(dimensions, moves));
    }

    /** Takes the coordinates of each corner in turn, and keeps the array. */
    CellShape(int dimensions, double[] corners) {
        this.dimensions = dimensions;
        this.corners = corners;
        int sides = 2 * dimensions;
        centres = new double[sides * dimensions];
        areas = new double[sides * dimensions];
        middle = new double[dimensions];
        for (int side = 0; side < sides; side++) {
            if (dimensions == 2) {
                measureInAPlane(side);
            } else {
                measureInSpace(side);
            }
        }
        volume = (moment(0, 0) + moment(1, 1) + (dimensions == 2 ? 0 : moment(2, 2))) / dimensions;
    }

    /** Returns a new array with the coordinates of each corner of a plain cell. */
    static double[] plainCorners(int dimensions) {
        return (dimensions == 2 ? SQUARE_CORNERS : CUBE_CORNERS).clone();
    }

    private static double[] movedCorners(int dimensions, double[][] moves) {
        double[] corners = plainCorners(dimensions);
        for (int corner = 0; corner < moves.length; corner++) {
            for (int axis = 0; axis < dimensions; axis++) {
                corners[corner * dimensions + axis] += moves[corner][axis];
            }
        }
        return corners;
    }

    private static double[] cornersOnGrid(int dimensions) {
        return IntStream.range(0, dimensions << dimensions)
                .mapToDouble(entry -> ((entry / dimensions) >> (entry % dimensions) & 1) - 0.5)
                .toArray();
    }

    /** The moment of the areas would be the volume times the identity, if each face's place were its centroid. */
    private double moment(int row, int column) {
        double sum = 0;
        for (int first = 0; first < centres.length; first += dimensions) {
            sum += (centres[first + row] - middle[row]) * areas[first + column];
        }
        return sum;
    }

    private Gradient gradient() {
        Gradient found = gradient;
        if (found == null) {
            found = findGradient();
            gradient = found;
        }
        return found;
    }

    private Gradient findGradient() {
        double[] moment = {0, 0, 0, 0, 0, 0, 0, 0, 1};
        for (int row = 0; row < dimensions; row++) {
            for (int column = 0; column < dimensions; column++) {
                moment[3 * row + column] = moment(row, column);
            }
        }
        double determinant = moment[0] * cofactor(moment, 0, 0)
                + moment[1] * cofactor(moment, 0, 1)
                + moment[2] * cofactor(moment, 0, 2);
        double[] slopes = new double[areas.length];
        for (int axis = 0; axis < dimensions; axis++) {
            for (int k = 0; k < dimensions; k++) {
                double inverse = cofactor(moment, axis, k) / determinant;
                for (int first = 0; first < areas.length; first += dimensions) {
                    slopes[first + axis] += areas[first + k] * inverse;
                }
            }
        }
        return new Gradient(slopes, determinant);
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
        return gradient().slopes[side * dimensions + axis];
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
        if (!(gradient().determinant > 0 && volume > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        int sides = 2 * dimensions;
        double[] weights = sagWeights();
        double swelling = 0;
        for (double slope : gradient().slopes) {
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

    private void measureInAPlane(int side) {
        int from = 2 * RINGS_IN_A_PLANE[side][0];
        int to = 2 * RINGS_IN_A_PLANE[side][1];
        for (int axis = 0; axis < 2; axis++) {
            centres[2 * side + axis] = (corners[from + axis] + corners[to + axis]) / 2;
            middle[axis] += centres[2 * side + axis] / 4;
            areas[2 * side + axis] = (1 - 2 * axis) * (corners[to + 1 - axis] - corners[from + 1 - axis]);
        }
    }

    /** The area is half the cross product of the diagonals. */
    private void measureInSpace(int side) {
        int[] ring = RINGS_IN_SPACE[side];
        int a = 3 * ring[0];
        int b = 3 * ring[1];
        int c = 3 * ring[2];
        int d = 3 * ring[3];
        for (int axis = 0; axis < 3; axis++) {
            double centre = (corners[a + axis] + corners[b + axis] + corners[c + axis] + corners[d + axis]) / 4;
            centres[3 * side + axis] = centre;
            middle[axis] += centre / 6;
        }
        double firstX = corners[c] - corners[a];
        double firstY = corners[c + 1] - corners[a + 1];
        double firstZ = corners[c + 2] - corners[a + 2];
        double secondX = corners[d] - corners[b];
        double secondY = corners[d + 1] - corners[b + 1];
        double secondZ = corners[d + 2] - corners[b + 2];
        areas[3 * side] = (firstY * secondZ - firstZ * secondY) / 2;
        areas[3 * side + 1] = (firstZ * secondX - firstX * secondZ) / 2;
        areas[3 * side + 2] = (firstX * secondY - firstY * secondX) / 2;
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
