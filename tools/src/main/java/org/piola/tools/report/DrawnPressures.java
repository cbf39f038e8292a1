package org.piola.tools.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.simulation.ContactPressure;

/** The pressures of contact, on the solid nodes that a picture draws. */
final class DrawnPressures {
    private DrawnPressures() {}

    /** Each face gives its pressure to a drawn node at its cell or beside it, which keeps the largest. */
    static double[] of(List<ContactPressure> pressed, DrawnNodes nodes) {
        double[] byPoint = new double[nodes.points()];
        for (ContactPressure face : pressed) {
            int[] drawn = new int[nodes.dimensions()];
            Arrays.setAll(drawn, axis -> nodes.countBelow(axis, face.cell().get(axis)));
            if (nodes.material(drawn) < 0) {
                drawn[face.side().axis()] -= face.side().sign();
            }
            if (nodes.material(drawn) >= 0) {
                int point = nodes.pointOf(drawn);
                byPoint[point] = Math.max(byPoint[point], face.pressure());
            }
        }
        return IntStream.range(0, byPoint.length)
                .filter(point -> nodes.materialOf(point) >= 0)
                .mapToDouble(point -> byPoint[point])
                .toArray();
    }
}
