package org.piola.tools.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Facet;
import org.piola.kernel.simulation.Setup;

/**
 * One layer of a body's cells, seen as a body in the plane. A body that lies in a plane is its own only section.
 *
 * @param across the axis that is drawn to the right
 * @param up the axis that is drawn upwards
 * @param layer the index along the remaining axis
 */
record Section(Setup setup, int across, int up, int layer) {
    /** A layer with less than this share of the fullest one's solid says too little about the body. */
    private static final double ENOUGH_SOLID = 0.5;

    /** In space, one across each axis: that nearest the middle of the body with enough solid in it. */
    static List<Section> of(Setup setup) {
        if (setup.model().grid().dimensions() == 2) {
            return List.of(new Section(setup, 0, 1, 0));
        }
        DrawnNodes nodes = DrawnNodes.of(setup);
        return List.of(
                new Section(setup, 0, 1, tellingLayer(nodes, 2)),
                new Section(setup, 2, 1, tellingLayer(nodes, 0)),
                new Section(setup, 0, 2, tellingLayer(nodes, 1)));
    }

    private static int tellingLayer(DrawnNodes nodes, int axis) {
        int[] solid = new int[nodes.count(axis)];
        IntStream.range(0, nodes.points())
                .filter(point -> nodes.materialOf(point) >= 0)
                .forEach(point -> solid[nodes.drawnIndices(point)[axis]]++);
        IntSummaryStatistics occupied =
                IntStream.range(0, solid.length).filter(i -> solid[i] > 0).summaryStatistics();
        double middle = (occupied.getMin() + occupied.getMax()) / 2.0;
        double enough = ENOUGH_SOLID * Arrays.stream(solid).max().orElseThrow();
        return nodes.indices(axis)[
                IntStream.range(0, solid.length)
                        .filter(i -> solid[i] >= enough)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(i - middle)))
                        .orElseThrow()];
    }

    Grid grid() {
        return Grid.of(whole().spacing(), whole().cells(across), whole().cells(up))
                .withOrigin(project(whole().origin()));
    }

    boolean isWholeBody() {
        return whole().dimensions() == 2;
    }

    String caption() {
        return name(normal()) + " = " + Numbers.rounded(level(), 4) + " (" + name(across) + " →, " + name(up) + " ↑)";
    }

    int materialAt(int... cell) {
        if (isWholeBody()) {
            return setup.materialAt(cell);
        }
        int[] inSpace = {layer, layer, layer};
        inSpace[across] = cell[0];
        inSpace[up] = cell[1];
        return setup.materialAt(inSpace);
    }

    /** Gives a picture of the section the ends of the line in which it cuts a facet, if it does. */
    void trace(Facet facet, DrawnCorners corners) {
        if (!isWholeBody() && facet.cell(normal()) != layer) {
            return;
        }
        for (int k = 0; k < facet.corners(); k++) {
            int corner = k;
            int next = (k + 1) % facet.corners();
            if (isWholeBody() || facet.cornerIndex(corner, normal()) != facet.cornerIndex(next, normal())) {
                corners.add(
                        facet,
                        axis -> facet.cornerIndex(corner, axis == 0 ? across : up),
                        isWholeBody() ? facet.corner(corner) : crossing(facet.corner(corner), facet.corner(next)),
                        project(facet.area()));
            }
        }
    }

    /** Where the section cuts an edge. If both its ends have been moved to one side, the nearer stands for it. */
    private Vector crossing(Vector one, Vector other) {
        Vector low = one.get(normal()) <= other.get(normal()) ? one : other;
        Vector high = one.get(normal()) <= other.get(normal()) ? other : one;
        double rise = high.get(normal()) - low.get(normal());
        double share = rise > 0 ? Math.max(0, Math.min((level() - low.get(normal())) / rise, 1)) : 0.5;
        return Vector.of(
                low.get(across) + share * (high.get(across) - low.get(across)),
                low.get(up) + share * (high.get(up) - low.get(up)));
    }

    Vector project(Vector vector) {
        return Vector.of(vector.get(across), vector.get(up));
    }

    /** The place in space, with three coordinates, that is seen at a place in the section. */
    double[] inSpace(double along, double height) {
        double[] place = new double[3];
        place[across] = along;
        place[up] = height;
        place[normal()] = isWholeBody() ? 0 : level();
        return place;
    }

    /** Whether it passes through the centre of a face. */
    boolean cuts(Vector face) {
        return isWholeBody() || Math.abs(face.get(normal()) - level()) < whole().spacing() / 4;
    }

    private int normal() {
        return 3 - across - up;
    }

    private double level() {
        return whole().coordinate(normal(), layer);
    }

    private Grid whole() {
        return setup.model().grid();
    }

    private static char name(int axis) {
        return "xyz".charAt(axis);
    }
}
