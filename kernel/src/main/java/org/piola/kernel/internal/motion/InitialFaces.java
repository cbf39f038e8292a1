package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;

/** Gives the faces of a layer the model's initial displacement and velocity. */
record InitialFaces(Planner planner) {
    /** In cells. Each cell takes the velocity just inside its face, so that a jump on the face is shared fairly. */
    private static final double INSIDE = 1e-7;

    void set(Layer state, int layer) {
        Model model = planner.solid.model();
        if (isZero(model.initialDisplacement()) && isZero(model.initialVelocity())) {
            return;
        }
        RowOrder order = planner.layout.order();
        int rows =
                order.rowsPerLayer() + (order.dimensions() == 2 || model.grid().isPeriodic(order.across()) ? 0 : 1);
        for (int row = 0; row < rows; row++) {
            for (int axis = 0; axis < order.dimensions(); axis++) {
                new Line(planner, row, layer, axis).set(state);
            }
        }
        state.wrap();
    }

    private boolean isZero(Field field) {
        return field.isUniform()
                && Arrays.stream(sample(field, Points.of(planner.layout.grid().origin())))
                        .allMatch(component -> component[0] == 0);
    }

    private static double[][] sample(Field field, Points points) {
        double[][] values = new double[points.dimensions()][points.count()];
        field.at(points).sample(0, 0, points.count(), values);
        return values;
    }

    /** The faces of one axis in the slots of one row. */
    private static final class Line {
        private final Planner planner;
        private final Solid solid;
        private final int row;
        private final int axis;
        private final int[] columns;

        /** By face: whether there is a cell ahead of it, and one behind. */
        private final boolean[] ahead;

        private final boolean[] behind;

        /** By axis and face. */
        private final double[][] centres;

        Line(Planner planner, int row, int layer, int axis) {
            this.planner = planner;
            this.row = row;
            this.axis = axis;
            solid = planner.solid;
            RowOrder order = solid.order();
            CellMap cells = planner.layout.cells();
            Direction backwards = Direction.of(axis, -1, order.dimensions());
            int own = order.row(row, layer);
            int before = order.row(row + backwards.along(order.across()), layer + backwards.along(order.through()));
            int shift = backwards.along(order.along());
            columns = IntStream.range(0, order.width() + (order.grid().isPeriodic(order.along()) ? 0 : 1))
                    .filter(x -> cells.at(x, own) != CellMap.EMPTY || cells.at(x + shift, before) != CellMap.EMPTY)
                    .toArray();
            ahead = new boolean[columns.length];
            behind = new boolean[columns.length];
            centres = new double[order.dimensions()][columns.length];
            Place start = planner.place(0, row, layer);
            boolean hasMoved = !(planner.fit.movedIn(own).isEmpty()
                    && planner.fit.movedIn(before).isEmpty());
            for (int i = 0; i < columns.length; i++) {
                ahead[i] = cells.at(columns[i], own) != CellMap.EMPTY;
                behind[i] = cells.at(columns[i] + shift, before) != CellMap.EMPTY;
                Direction side = ahead[i] ? backwards : backwards.opposite();
                CellShape shape = hasMoved
                        ? planner.fit.shape(
                                start.moved(order.along(), columns[i]).moved(backwards, ahead[i] ? 0 : 1))
                        : CellShape.plain(order.dimensions());
                for (int k = 0; k < centres.length; k++) {
                    double node =
                            start.get(k) + (k == order.along() ? columns[i] : 0) + (ahead[i] ? 0 : backwards.along(k));
                    centres[k][i] = planner.layout.nodes().wrap(k, node) + shape.centre(side.index(), k);
                }
            }
        }

        void set(Layer state) {
            if (columns.length == 0) {
                return;
            }
            double[][] displacements = extended(solid.model().initialDisplacement(), i -> 0);
            Field velocity = solid.model().initialVelocity();
            double[][] first = extended(velocity, i -> ahead[i] ? INSIDE : -INSIDE);
            double[][] second = extended(velocity, i -> behind[i] ? -INSIDE : INSIDE);
            for (int i = 0; i < columns.length; i++) {
                int face = i;
                int slot = state.plan.slots.of(row, columns[i]);
                for (int k = 0; k < centres.length; k++) {
                    double unstored = solid.unstored(k, other -> centres[other][face]);
                    state.setDisplacement(
                            state.place(slot, axis),
                            k,
                            displacements[k][i] / solid.units().length() - unstored + 0.0);
                    state.setVelocity(
                            state.place(slot, axis),
                            k,
                            (first[k][i] + second[k][i]) / (2 * solid.units().velocity()) + 0.0);
                }
            }
        }

        /** Samples a field a little way along the axis from each face. Where it does not hold, it is extended from inside. */
        private double[][] extended(Field field, IntToDoubleFunction offset) {
            double[][] values = sample(field, points(offset));
            if (Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                return values;
            }
            double[][] near = sample(field, points(i -> ahead[i] ? 0.25 : -0.25));
            double[][] far = sample(field, points(i -> ahead[i] ? 0.5 : -0.5));
            for (int k = 0; k < values.length; k++) {
                for (int i = 0; i < columns.length; i++) {
                    values[k][i] = Double.isFinite(values[k][i]) ? values[k][i] : 2 * near[k][i] - far[k][i];
                }
            }
            return values;
        }

        private Points points(IntToDoubleFunction offset) {
            double[][] coordinates = new double[centres.length][columns.length];
            for (int k = 0; k < centres.length; k++) {
                for (int i = 0; i < columns.length; i++) {
                    coordinates[k][i] = planner.layout
                            .grid()
                            .coordinate(k, centres[k][i] + (k == axis ? offset.applyAsDouble(i) : 0));
                }
            }
            return Points.of(coordinates);
        }
    }
}
