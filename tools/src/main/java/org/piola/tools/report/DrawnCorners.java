package org.piola.tools.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Facet;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/**
 * The corners of the cells that a picture draws. Each lies half-way between the drawn nodes round it, unless they are unlike. It is
 * then the solver's own corner, or if only some nodes are drawn, it stands for all the solver's corners among them.
 */
final class DrawnCorners {
    /** The steps from one drawn node to the next in which a corner is moved. {@code mesh.js} has the same. */
    private static final int STEPS = 512;

    private final DrawnNodes nodes;
    private final Map<Integer, Cluster> clusters = new HashMap<>();

    DrawnCorners(DrawnNodes nodes) {
        this.nodes = nodes;
    }

    static DrawnCorners of(DrawnNodes nodes, Setup setup, Scheme.Edges edges) {
        DrawnCorners corners = new DrawnCorners(nodes);
        setup.forEachFacet(
                edges,
                facet -> IntStream.range(0, facet.corners())
                        .forEach(k ->
                                corners.add(facet, axis -> facet.cornerIndex(k, axis), facet.corner(k), facet.area())));
        return corners;
    }

    /** Takes in a corner of a facet, with its indices, its place and the facet's area along the picture's axes. */
    void add(Facet facet, IntUnaryOperator index, Vector place, Vector area) {
        int[] drawn = new int[nodes.dimensions()];
        Arrays.setAll(drawn, axis -> nodes.countBelow(axis, index.applyAsInt(axis)));
        if (isSeen(facet, drawn)) {
            clusters.computeIfAbsent(number(drawn), fresh -> new Cluster(place)).add(place, area);
        }
    }

    /** A coordinate of the lowest corner of a drawn node's cell. */
    double coordinate(int axis, int... drawn) {
        Cluster cluster = clusters.get(number(drawn));
        return cluster == null ? nodes.before(axis, drawn[axis], 0.5) : cluster.place()[axis];
    }

    boolean isMoved(int... drawn) {
        return IntStream.range(0, drawn.length).anyMatch(axis -> steps(axis, drawn) != 0);
    }

    /** For each corner, with x changing fastest, a 16-bit number for each axis: its steps from half-way. */
    byte[] toBytes() {
        int size = nodes.dimensions();
        int count = IntStream.range(0, size).map(axis -> nodes.count(axis) + 1).reduce(1, (a, b) -> a * b);
        ByteBuffer bytes = ByteBuffer.allocate(count * size * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int[] drawn = new int[size];
        for (int number : clusters.keySet()) {
            for (int axis = 0, rest = number; axis < size; rest /= nodes.count(axis++) + 1) {
                drawn[axis] = rest % (nodes.count(axis) + 1);
            }
            for (int axis = 0; axis < size; axis++) {
                bytes.putShort((number * size + axis) * Short.BYTES, steps(axis, drawn));
            }
        }
        return bytes.array();
    }

    private short steps(int axis, int[] drawn) {
        double from = nodes.before(axis, drawn[axis], 0);
        double share = (coordinate(axis, drawn) - from) / (nodes.before(axis, drawn[axis], 1) - from);
        return (short) Math.round(STEPS * (share - 0.5));
    }

    /** Whether the drawn nodes round a corner show the two sides of a facet. Any solid stands for that of an exposed one. */
    private boolean isSeen(Facet facet, int[] corner) {
        boolean hasOwn = false;
        boolean hasBeyond = false;
        int[] node = new int[corner.length];
        for (int bits = 0; bits < 1 << corner.length; bits++) {
            for (int axis = 0; axis < node.length; axis++) {
                node[axis] = corner[axis] - (bits >> axis & 1);
            }
            int material = nodes.material(node);
            hasOwn |= facet.materialBeyond() < 0 ? material >= 0 : material == facet.material();
            hasBeyond |= material == facet.materialBeyond();
        }
        return hasOwn && hasBeyond;
    }

    private int number(int[] drawn) {
        int number = 0;
        for (int axis = drawn.length - 1; axis >= 0; axis--) {
            number = number * (nodes.count(axis) + 1) + drawn[axis];
        }
        return number;
    }
}
