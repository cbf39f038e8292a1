package org.piola.kernel.internal.motion;

import java.util.List;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.SolidPlanes;

/**
 * Shifts the faces of a displaced body until its links are in balance. Faces that lay exactly on a curved field would set the
 * links ringing, and the stress would be of order 1.5 beside a held side. Those on the axis A move by the derivative along A of
 * {@code P e_A / (4 link) - H e_A / 8}, less its mean over the axes.
 */
final class InitialSags {
    private final Bench bench;
    private final Stepper stepper;
    private final Instant now;
    private final SolidPlanes planes;
    private final RowOrder order;
    private final CellMap cells;
    private final int size;

    /** A layer's strain and stress, which hold until three more layers have been strained. */
    private record Strained(LiveLayer layer, Values work) {}

    InitialSags(Bench bench, Stepper stepper, Layout layout, Instant now) {
        this.bench = bench;
        this.stepper = stepper;
        this.now = now;
        planes = bench.planes;
        order = layout.order();
        cells = layout.cells();
        size = order.dimensions();
    }

    /** Takes consecutive layers. The shifts are right in all but the first and last two, unless the grid ends there. */
    void balance(List<LiveLayer> layers) {
        Strained own = strained(layers.get(0));
        Strained below = own;
        double[] shiftsBelow = {};
        for (int i = 0; i < layers.size(); i++) {
            Strained above = i + 1 < layers.size() ? strained(layers.get(i + 1)) : own;
            double[] shifts = shifts(below, own, above);
            if (i > 0) {
                move(below.layer, shiftsBelow, own.layer);
            }
            move(own.layer, shifts, own.layer);
            own.layer.state.wrap();
            below = own;
            own = above;
            shiftsBelow = shifts;
        }
    }

    private Strained strained(LiveLayer layer) {
        stepper.begin(layer, now);
        return new Strained(layer, bench.work());
    }

    /** Returns what each cell of a layer asks of its faces, by axis, component and slot. */
    private double[] shifts(Strained below, Strained own, Strained above) {
        double[] shifts = new double[own.layer.plan.slots.count() * size * size];
        for (LayerPlan.Run run : own.layer.plan.runs) {
            for (Direction side : Direction.all(size)) {
                int step = side.along(order.through());
                addSlopes(run, own, side, step == 0 ? own : step < 0 ? below : above, shifts);
            }
        }
        removeMeans(shifts);
        return shifts;
    }

    /** The derivative is central where the material goes on along the axis, and one-sided where it ends. */
    private void addSlopes(LayerPlan.Run run, Strained own, Direction side, Strained other, double[] shifts) {
        int step = side.along(order.along());
        int row = order.rowBeyond(run.row(), side);
        int oppositeRow = order.rowBeyond(run.row(), side.opposite());
        for (int x = run.span().from(), end; x < run.span().to(); x = end) {
            end = Math.min(
                    run.span().to(),
                    Math.min(cells.endOfRun(x + step, row) - step, cells.endOfRun(x - step, oppositeRow) + step));
            if (cells.at(x + step, row) == run.span().material()) {
                double weight = side.sign()
                        * (cells.at(x - step, oppositeRow) == run.span().material() ? 0.5 : 1);
                int slot = run.slot() + x - run.span().from();
                int apart = slotOf(other.layer, row % order.rowsPerLayer(), x + step) - slot;
                for (int k = 0; k < size; k++) {
                    addSlopes(own, other, side.axis(), k, slot, slot + end - x, apart, weight, shifts);
                }
            }
        }
    }

    /** For one component in the slots {@code from <= slot < to}, whose neighbours lie a fixed number of slots on. */
    private void addSlopes(
            Strained own,
            Strained other,
            int axis,
            int k,
            int from,
            int to,
            int apart,
            double weight,
            double[] shifts) {
        int slots = own.layer.plan.slots.count();
        int link = bench.start(planes.link());
        int stress = bench.start(planes.stress(k, axis));
        int gradient = bench.start(planes.gradient(k, axis));
        for (int slot = from; slot < to; slot++) {
            double slope = weight
                    * ((other.work.get(stress + slot + apart) - own.work.get(stress + slot))
                                    / (4 * own.work.get(link + slot))
                            - (other.work.get(gradient + slot + apart) - own.work.get(gradient + slot)) / 8);
            // A strain past the law's limit is the watch's to report, at its own place.
            shifts[(axis * size + k) * slots + slot] += Double.isFinite(slope) ? slope : 0;
        }
    }

    private void removeMeans(double[] shifts) {
        int perAxis = shifts.length / size;
        for (int i = 0; i < perAxis; i++) {
            double mean = (shifts[i] + shifts[perAxis + i] + (size > 2 ? shifts[2 * perAxis + i] : 0)) / size;
            for (int at = i; at < shifts.length; at += perAxis) {
                shifts[at] -= mean;
            }
        }
    }

    /** Moves the faces that some cells have in one layer's slots. A face between two cells takes the mean of their shifts. */
    private void move(LiveLayer layer, double[] shifts, LiveLayer holder) {
        for (Direction side : Direction.all(size)) {
            if ((side.along(order.through()) > 0) == (holder != layer)) {
                for (LayerPlan.Run run : layer.plan.runs) {
                    move(run, side, shifts, holder);
                }
            }
        }
    }

    private void move(LayerPlan.Run run, Direction side, double[] shifts, LiveLayer holder) {
        int axis = side.axis();
        int step = side.along(order.along());
        int row = order.rowBeyond(run.row(), side);
        int faceRow = run.row() % order.rowsPerLayer() + Math.max(0, side.along(order.across()));
        int slots = shifts.length / (size * size);
        for (int x = run.span().from(), end; x < run.span().to(); x = end) {
            end = Math.min(run.span().to(), cells.endOfRun(x + step, row) - step);
            double share = cells.at(x + step, row) == CellMap.EMPTY ? 1 : 0.5;
            int face = holder.state.place(slotOf(holder, faceRow, x + Math.max(0, step)), axis);
            for (int k = 0; k < size; k++) {
                int first =
                        (axis * size + k) * slots + run.slot() + x - run.span().from();
                for (int i = 0; i < end - x; i++) {
                    holder.state.setDisplacement(
                            face + i, k, holder.state.displacement(face + i, k) + share * shifts[first + i]);
                }
            }
        }
    }

    private int slotOf(LiveLayer layer, int rowInLayer, int x) {
        return layer.plan.slots.of(
                rowInLayer, order.grid().isPeriodic(order.along()) ? Math.floorMod(x, order.width()) : x);
    }
}
