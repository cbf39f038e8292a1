package org.piola.kernel.internal.solid;

import org.piola.kernel.internal.layout.RowOrder;

/** The masses of the faces in one layer's slots. A face that no cell has weighs nothing, and never moves. */
record FaceMasses(RowOrder order, LayerMasses here, LayerMasses below) {
    double mass(int row, int slot, int axis) {
        return here.given(axis + order.dimensions(), slot) + behindIn(axis).given(axis, behind(row, slot, axis));
    }

    /** Returns the mean, by mass, of what absorbing layers add to the damping of its cells. */
    double drag(int row, int slot, int axis) {
        int behind = behind(row, slot, axis);
        double sum = here.given(axis + order.dimensions(), slot) * here.drag(slot)
                + behindIn(axis).given(axis, behind) * behindIn(axis).drag(behind);
        return sum == 0 ? 0 : sum / mass(row, slot, axis);
    }

    /** Returns the slot of the cell behind a face, in its own layer. Past a periodic seam it is the cell, not its image. */
    int behind(int row, int slot, int axis) {
        int x = here.slots.column(slot);
        if (axis != order.along()) {
            return behindIn(axis).slots.of(axis == order.through() ? row : row - 1, x);
        }
        boolean wraps = order.grid().isPeriodic(axis);
        if (wraps && x == 0) {
            return here.slots.of(row, order.width() - 1);
        }
        return wraps && x == order.width() ? 0 : slot - 1;
    }

    private LayerMasses behindIn(int axis) {
        return axis == order.through() ? below : here;
    }
}
