package org.piola.kernel.internal.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.solid.Solid;

/**
 * Nudges faces until their cells have the volumes and the sags that they had. A fitted face's displacement is only an estimate,
 * and a nearly incompressible solid would answer its error with a blow. So this finds the least of the energy of those two
 * errors and of a soft spring on each nudge, by Gauss and Seidel's method for the multipliers.
 */
final class Easing {
    private static final int SWEEPS = 100;

    private final int size;
    private final double[] meanGradient = new double[9];
    private final List<Cell> cells = new ArrayList<>();

    /** The displacement of a face, and how far a unit force moves it. */
    static final class Face {
        final double[] displacement;
        private final double give;

        /** Unit vectors at right angles to each other, along which it is held. */
        private final List<Vector> held;

        Face(double[] displacement, double give, List<Vector> held) {
            this.displacement = displacement;
            this.give = give;
            this.held = held;
        }

        /** Turns a force into the move that it causes. */
        private void yieldTo(double[] force) {
            for (Vector normal : held) {
                double across = 0;
                for (int k = 0; k < force.length; k++) {
                    across += force[k] * normal.get(k);
                }
                for (int k = 0; k < force.length; k++) {
                    force[k] -= across * normal.get(k);
                }
            }
            for (int k = 0; k < force.length; k++) {
                force[k] *= give;
            }
        }
    }

    Easing(Solid solid) {
        size = solid.dimensions();
        Arrays.setAll(
                meanGradient,
                entry -> entry / 3 < size && entry % 3 < size
                        ? solid.meanGradient().get(entry / 3, entry % 3).value
                        : 0);
    }

    /** Returns an old cell's J - 1. */
    static double dilation(OldCell cell) {
        int size = cell.place.dimensions();
        double[] gradient = new double[9];
        Arrays.setAll(
                gradient, entry -> entry / 3 < size && entry % 3 < size ? cell.gradient(entry / 3, entry % 3) : 0);
        return dilation(gradient, new double[9]);
    }

    /** Takes H as 3 x 3 entries by rows, and also finds the cofactor of F. */
    private static double dilation(double[] gradient, double[] cofactor) {
        IntToDoubleFunction deformation = entry -> gradient[entry] + (entry % 4 == 0 ? 1 : 0);
        double determinant = 0;
        for (int entry = 0; entry < 9; entry++) {
            int row = 3 * ((entry / 3 + 1) % 3);
            int lastRow = 3 * ((entry / 3 + 2) % 3);
            int column = (entry + 1) % 3;
            int lastColumn = (entry + 2) % 3;
            cofactor[entry] = deformation.applyAsDouble(row + column) * deformation.applyAsDouble(lastRow + lastColumn)
                    - deformation.applyAsDouble(row + lastColumn) * deformation.applyAsDouble(lastRow + column);
            determinant += entry < 3 ? cofactor[entry] * deformation.applyAsDouble(entry) : 0;
        }
        return determinant - 1;
    }

    /** Takes a cell's faces by side, and the old cell whose volume it is to have. Only a plain cell keeps that one's sags. */
    void add(CellShape shape, List<Face> faces, OldCell old, boolean isPlain) {
        cells.add(new Cell(shape, faces, old, isPlain));
    }

    void run() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            cells.forEach(Cell::ease);
            Collections.reverse(cells);
        }
    }

    private final class Cell {
        private final CellShape shape;
        private final List<Face> faces;

        /** By axis and side: the weight of a face in the sag. */
        private final double[][] weights = new double[size][2 * size];

        /** The sags by component and axis, and then the dilation. */
        private final double[] wanted = new double[size * size + 1];

        private final double[] multipliers = new double[wanted.length];

        /** One over the largest modulus that the old step allowed. */
        private final double compliance;

        Cell(CellShape shape, List<Face> faces, OldCell old, boolean isPlain) {
            this.shape = shape;
            this.faces = faces;
            compliance = size * size * old.fill / old.mass;
            for (int entry = 0; isPlain && entry < size * size; entry++) {
                wanted[entry] = old.sag(entry / size, entry % size);
            }
            wanted[size * size] = dilation(old);
            for (int side = 0; side < 2 * size; side++) {
                for (int pair = 0; pair < size; pair++) {
                    double weight = side % size == pair ? 1 : 0;
                    for (int axis = 0; axis < size; axis++) {
                        weight -= shape.slope(side, axis) * shape.skew(pair, axis);
                    }
                    for (int other = 0; other < size; other++) {
                        weights[other][side] += weight * ((other == pair ? 1 : 0) - 1.0 / size);
                    }
                }
            }
        }

        void ease() {
            double[][] slopes = new double[2 * size][size];
            for (int entry = 0; entry < size * size; entry++) {
                double sag = 0;
                for (int side = 0; side < slopes.length; side++) {
                    Arrays.fill(slopes[side], 0);
                    slopes[side][entry / size] = weights[entry % size][side];
                    sag += weights[entry % size][side] * faces.get(side).displacement[entry / size];
                }
                correct(entry, sag, slopes, compliance / size);
            }
            double[] gradient = meanGradient.clone();
            for (int side = 0; side < slopes.length; side++) {
                for (int entry = 0; entry < size * size; entry++) {
                    gradient[3 * (entry / size) + entry % size] +=
                            faces.get(side).displacement[entry / size] * shape.slope(side, entry % size);
                }
            }
            double[] cofactor = new double[9];
            double dilation = dilation(gradient, cofactor);
            for (int side = 0; side < slopes.length; side++) {
                Arrays.fill(slopes[side], 0);
                for (int entry = 0; entry < size * size; entry++) {
                    slopes[side][entry / size] +=
                            cofactor[3 * (entry / size) + entry % size] * shape.slope(side, entry % size);
                }
            }
            correct(size * size, dilation, slopes, compliance);
        }

        /** The slopes are those of the value, by side and component. They are used up. */
        private void correct(int index, double value, double[][] slopes, double softness) {
            double response = softness;
            for (int side = 0; side < slopes.length; side++) {
                Face face = faces.get(side);
                face.yieldTo(slopes[side]);
                for (int k = 0; face.give > 0 && k < size; k++) {
                    response += slopes[side][k] * slopes[side][k] / face.give;
                }
            }
            double force = (wanted[index] - value - softness * multipliers[index]) / response;
            multipliers[index] += force;
            for (int side = 0; side < slopes.length; side++) {
                for (int k = 0; k < size; k++) {
                    faces.get(side).displacement[k] += force * slopes[side][k];
                }
            }
        }
    }
}
