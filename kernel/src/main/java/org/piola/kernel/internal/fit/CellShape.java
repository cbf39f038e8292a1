package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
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
    static final double[] UNSHIFTED = new double[18];

    /** The stiffness of a hinge at rest, over the shear modulus. */
    private static final double HINGE = 0.15;

    private static final int[][] RINGS_IN_A_PLANE = rings(2);
    private static final int[][] RINGS_IN_SPACE = rings(3);
    private static final CellShape SQUARE = new CellShape(2, new double[4][2]);
    private static final CellShape CUBE = new CellShape(3, new double[8][3]);

    private final int dimensions;
    private final double[] corners;
    private final double[] centres;
    private final double[] areas;
    private final double[] middle;
    private final double volume;

    /** Easing never asks for it. Threads that race to find it find the same. */
    private @Nullable Inverse inverse;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Inverse(double determinant, double[] slopes) {}

    /** Takes the move of each corner. */
    CellShape(int dimensions, double[][] moves) {
        this(dimensions, moves, UNSHIFTED);
    }

    /** Also takes the shifts of its faces' places from the means of their corners, by side and axis. */
    CellShape(int dimensions, double[][] moves, double[] shifts) {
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
            measure(side, shifts);
        }
        double trace = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            trace += moment(axis, axis);
        }
        volume = trace / dimensions;
    }

    /** The moment of the areas is the volume times the identity in a plane, and nearly so in space. */
    private double moment(int row, int column) {
        double sum = 0;
        for (int side = 0; side < 2 * dimensions; side++) {
            sum += (centre(side, row) - middle[row]) * area(side, column);
        }
        return sum;
    }

    private Inverse inverse() {
        Inverse found = inverse;
        if (found == null) {
            found = invert();
            inverse = found;
        }
        return found;
    }

    private Inverse invert() {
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
                double entry = cofactor(moment, axis, k) / determinant;
                for (int side = 0; side < 2 * dimensions; side++) {
                    slopes[side * dimensions + axis] += area(side, k) * entry;
                }
            }
        }
        return new Inverse(determinant, slopes);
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

    /** Returns the place along x of the centroid of a cell in a plane. */
    public double centroid() {
        double moment = 0;
        for (int side = 0; side < 4; side++) {
            moment += area(side, 0) * (centre(side, 0) * centre(side, 0) / 2 + area(side, 1) * area(side, 1) / 24);
        }
        return moment / volume();
    }

    public double corner(int corner, int axis) {
        return corners[corner * dimensions + axis];
    }

    /** A face's place is the mean of its corners, and in space a little shift from {@link FacePlaces}. */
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
        return inverse().slopes[side * dimensions + axis];
    }

    /** Returns how far the two faces of a pair are, in sum, from lying on opposite sides of the middle. */
    public double skew(int pair, int axis) {
        return centre(pair, axis) + centre(pair + dimensions, axis) - 2 * middle[axis];
    }

    /**
     * Returns the square of its highest frequency, over that of a plain cell, for the worst Poisson's ratio. The strain and
     * the sags each have a frequency, and a skewed cell couples them. It is infinite if the cell is inside out.
     *
     * @param hinges by axis, how many of its hinges resist that column of the gradient
     */
    double quickness(IntUnaryOperator hinges) {
        if (!(inverse().determinant > 0 && volume > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        int sides = 2 * dimensions;
        double[] weights = sagWeights();
        double swelling = 0;
        for (double slope : inverse().slopes) {
            swelling += slope * slope / sides;
        }
        double[] stiffnesses = new double[dimensions];
        Arrays.setAll(stiffnesses, axis -> 1 + HINGE * hinges.applyAsInt(axis) / volume);
        double trace = 0;
        double squares = 0;
        double coupling = 0;
        double hingedCoupling = 0;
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
                hingedCoupling += stiffnesses[other] * withSwelling * withSwelling / (2 * sides);
            }
        }
        // The sags add up to zero, so they have at most two frequencies. The small term keeps the root from magnifying
        // rounding.
        double sagging = (trace + Math.sqrt(1e-6 + 2 * squares - trace * trace)) / 2;
        return Math.max(coupled(swelling, sagging, coupling), coupled(shearing(stiffnesses), sagging, hingedCoupling));
    }

    private static double coupled(double straining, double sagging, double coupling) {
        double apart = (straining - sagging) / 2;
        return (straining + sagging) / 2 + Math.sqrt(apart * apart + coupling);
    }

    /**
     * Swelling is quickest in rubber. This is the same for a Poisson's ratio of zero, where the hinges count most: a bound on
     * the largest eigenvalue of the slopes' products, from their mean and their spread.
     */
    private double shearing(double[] stiffnesses) {
        double trace = 0;
        double squares = 0;
        for (int row = 0; row < dimensions; row++) {
            for (int column = 0; column < dimensions; column++) {
                double product = 0;
                for (int side = 0; side < 2 * dimensions; side++) {
                    product += slope(side, row) * slope(side, column) / (2 * dimensions);
                }
                trace += row == column ? product * stiffnesses[row] : 0;
                squares += product * product * stiffnesses[row] * stiffnesses[column];
            }
        }
        return (trace + Math.sqrt((dimensions - 1) * (1e-6 + dimensions * squares - trace * trace))) / dimensions;
    }

    /** Returns, by pair and side, the weight of a face's value in the pair's sag. */
    private double[] sagWeights() {
        int sides = 2 * dimensions;
        double[] weights = new double[dimensions * sides];
        for (int pair = 0; pair < dimensions; pair++) {
            for (int side = 0; side < sides; side++) {
                // The skews add up to zero, so only this part has a mean to lose.
                weights[pair * sides + side] = (side == pair || side == pair + dimensions ? 1 : 0) - 1.0 / dimensions;
            }
            for (int axis = 0; axis < dimensions; axis++) {
                double skew = skew(pair, axis);
                for (int side = 0; side < sides; side++) {
                    weights[pair * sides + side] -= slope(side, axis) * skew;
                }
            }
        }
        return weights;
    }

    private void measure(int side, double[] shifts) {
        int at = side * dimensions;
        if (dimensions == 2) {
            int[] ring = RINGS_IN_A_PLANE[side];
            for (int axis = 0; axis < 2; axis++) {
                centres[at + axis] = (corner(ring[0], axis) + corner(ring[1], axis)) / 2;
                middle[axis] += centres[at + axis] / 4;
                areas[at + axis] = (1 - 2 * axis) * (corner(ring[1], 1 - axis) - corner(ring[0], 1 - axis));
            }
            return;
        }
        int[] ring = RINGS_IN_SPACE[side];
        int a = 3 * ring[0];
        int b = 3 * ring[1];
        int c = 3 * ring[2];
        int d = 3 * ring[3];
        for (int axis = 0; axis < 3; axis++) {
            int next = axis == 2 ? 0 : axis + 1;
            int last = axis == 0 ? 2 : axis - 1;
            centres[at + axis] = (corners[a + axis] + corners[b + axis] + corners[c + axis] + corners[d + axis]) / 4
                    + shifts[at + axis];
            middle[axis] += centres[at + axis] / 6;
            areas[at + axis] = ((corners[c + next] - corners[a + next]) * (corners[d + last] - corners[b + last])
                            - (corners[c + last] - corners[a + last]) * (corners[d + next] - corners[b + next]))
                    / 2;
        }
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
