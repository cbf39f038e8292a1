package org.piola.kernel.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Model;

/** Finds the exposed faces that touch a rigid body which fills a region. */
final class Bonding {
    /** The points that are tried between two nodes. A sleeve may be thinner than a cell, and its STL need not quite meet the solid's. */
    private static final int TRIED = 8;

    private Bonding() {}

    /** Gives each such face of a row the boundary of that body. */
    static void bond(Model model, Nodes nodes, CellMap cells, int row, List<RowPlan.Face> faces) {
        if (model.boundaries().stream().allMatch(boundary -> boundary.filling().isEmpty())) {
            return;
        }
        double[][] places = new double[model.grid().dimensions()][faces.size() * TRIED];
        for (int i = 0; i < places[0].length; i++) {
            RowPlan.Face face = faces.get(i / TRIED);
            Place place =
                    nodes.wrap(nodes.order().place(face.x(), row).moved(face.direction(), (i % TRIED + 1.0) / TRIED));
            for (int axis = 0; axis < places.length; axis++) {
                places[axis][i] = model.grid().coordinate(axis, place.get(axis));
            }
        }
        int[] labels = CellMap.label(model, Points.of(places), new BitSet());
        for (int i = 0; i < faces.size(); i++) {
            RowPlan.Face face = faces.get(i);
            OptionalInt body = Arrays.stream(labels, i * TRIED, (i + 1) * TRIED)
                    .filter(label -> label < CellMap.EMPTY)
                    .map(CellMap::labelOf)
                    .findFirst();
            // Where the solid has only displaced a body up to the side of the box, that body does not wrap round its
            // end.
            if (body.isPresent() && !(cells.isOnBox(face, row) && covers(model, body.getAsInt(), nodes, face, row))) {
                faces.set(i, new RowPlan.Face(face.x(), face.direction(), face.material(), body.getAsInt()));
            }
        }
    }

    private static boolean covers(Model model, int body, Nodes nodes, RowPlan.Face face, int row) {
        boolean[] inside = new boolean[1];
        model.boundaries()
                .get(body)
                .filling()
                .orElseThrow()
                .select(Points.of(nodes.position(nodes.order().place(face.x(), row))), inside);
        return inside[0];
    }
}
