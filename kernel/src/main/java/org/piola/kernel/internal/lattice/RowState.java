package org.piola.kernel.internal.lattice;

import java.nio.DoubleBuffer;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Planes;

/**
 * All that one row remembers, as doubles in an order that owes nothing to the store: each plane's values at the solid
 * nodes from left to right, then the last traction and the work of each exposed face.
 */
final class RowState {
    private static final int FACE_VALUES = 3;

    private RowState() {}

    static int length(RowPlan plan, Planes planes) {
        return planes.count() * plan.solidCells() + FACE_VALUES * plan.faces().size();
    }

    static void save(LiveRow row, long step, Planes planes, DoubleBuffer out) {
        for (int plane = 0; plane < planes.count(); plane++) {
            for (LiveRow.Span span : row.spans) {
                out.put(
                        row.stored.planeArray(plane, step),
                        row.stored.planeOffset(plane, step) + span.from,
                        span.to - span.from);
            }
        }
        for (LiveRow.Face face : row.faces) {
            out.put(face.tractionX).put(face.tractionY).put(face.work);
        }
    }

    static void load(LiveRow row, long step, Planes planes, DoubleBuffer in) {
        for (int plane = 0; plane < planes.count(); plane++) {
            for (LiveRow.Span span : row.spans) {
                in.get(
                        row.stored.planeArray(plane, step),
                        row.stored.planeOffset(plane, step) + span.from,
                        span.to - span.from);
            }
        }
        for (LiveRow.Face face : row.faces) {
            face.tractionX = in.get();
            face.tractionY = in.get();
            face.work = in.get();
        }
    }
}
