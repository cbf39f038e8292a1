package org.piola.formats.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds which of some vertices lie near a line. It is a k-d tree, with the middle of each range as its root. */
final class VertexTree {
    private final List<Vertex> vertices;
    private final Integer[] order;

    VertexTree(List<Vertex> vertices, int[] chosen) {
        this.vertices = vertices;
        order = Arrays.stream(chosen).boxed().toArray(Integer[]::new);
        arrange(0, order.length, 0);
    }

    private void arrange(int from, int to, int axis) {
        if (to - from > 1) {
            Arrays.sort(
                    order,
                    from,
                    to,
                    Comparator.comparingDouble(i -> vertices.get(i).get(axis)));
            int middle = (from + to) >>> 1;
            arrange(from, middle, (axis + 1) % 3);
            arrange(middle + 1, to, (axis + 1) % 3);
        }
    }

    /** Visits every vertex within reach of the line between two points, and some that are not. */
    void visitNear(Vertex start, Vertex end, double reach, IntConsumer visitor) {
        new Search(reach, visitor).visit(0, order.length, 0, start, end);
    }

    private final class Search {
        private final double reach;
        private final IntConsumer visitor;

        Search(double reach, IntConsumer visitor) {
            this.reach = reach;
            this.visitor = visitor;
        }

        void visit(int from, int to, int axis, Vertex start, Vertex end) {
            if (from >= to) {
                return;
            }
            int middle = (from + to) >>> 1;
            visitor.accept(order[middle]);
            double split = vertices.get(order[middle]).get(axis);
            Vertex low = start.get(axis) <= end.get(axis) ? start : end;
            Vertex high = start.get(axis) <= end.get(axis) ? end : start;
            double rise = high.get(axis) - low.get(axis);
            double below = split + reach - low.get(axis);
            double above = high.get(axis) - (split - reach);
            if (below >= 0) {
                visit(from, middle, (axis + 1) % 3, low, below >= rise ? high : low.towards(high, below / rise));
            }
            if (above >= 0) {
                visit(middle + 1, to, (axis + 1) % 3, above >= rise ? low : high.towards(low, above / rise), high);
            }
        }
    }
}
