package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Simulation;

/** The state of a solid node, at its undeformed position. */
record Node(Vector position, Vector displacement, Vector velocity) {
    /** Returns the solid nodes, row by row from the bottom left. */
    static List<Node> allOf(Simulation simulation) {
        List<Node> nodes = new ArrayList<>();
        simulation.forEachRow(row -> {
            int[] materials = row.materials();
            double[] ux = row.displacement(Axis.X);
            double[] uy = row.displacement(Axis.Y);
            double[] vx = row.velocity(Axis.X);
            double[] vy = row.velocity(Axis.Y);
            for (int i = 0; i < materials.length; i++) {
                if (materials[i] >= 0) {
                    nodes.add(new Node(row.points().get(i), Vector.of(ux[i], uy[i]), Vector.of(vx[i], vy[i])));
                }
            }
        });
        return nodes;
    }
}
