package org.piola.formats.shape;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/** Closes the cracks between faces that were rounded or divided differently. It touches only open edges. */
final class Seams {
    /** As shares of the mesh's size. The narrowest go first, so that an edge finds its nearest match. */
    private static final double[] WIDTHS = {1e-6, 1e-5, 1e-4, 1e-3};

    /** No crack is wider than this share of the edges along it, or fine detail would collapse. */
    private static final double SHARE_OF_EDGE = 0.3;

    private final Surface surface;
    private final List<Vertex> vertices;
    private final int[] open;

    private Seams(Surface surface) {
        this.surface = surface;
        vertices = surface.vertices();
        open = new Edges(surface).open();
    }

    static Surface closed(Surface surface) {
        double size = Bounds.of(surface).size();
        if (new Edges(surface).loose().isEmpty()) {
            // Three triangles at an edge are no crack, but a wall between bodies.
            return surface;
        }
        Seams seams = new Seams(surface);
        for (int i = 0; i < WIDTHS.length && seams.open.length > 0; i++) {
            seams = new Seams(Repeats.removed(seams.welded(WIDTHS[i] * size)));
        }
        for (int i = 0; i < WIDTHS.length && seams.open.length > 0; i++) {
            seams = new Seams(seams.stitched(WIDTHS[i] * size));
        }
        return seams.surface;
    }

    private int[] openVertices() {
        return Arrays.stream(open)
                .flatMap(side -> IntStream.of(surface.from(side), surface.to(side)))
                .distinct()
                .toArray();
    }

    /** Makes one vertex of those that nearly coincide. */
    private Surface welded(double width) {
        double[] reach = new double[vertices.size()];
        Arrays.fill(reach, width);
        for (int side : open) {
            double limit = SHARE_OF_EDGE * surface.start(side).distanceTo(surface.end(side));
            reach[surface.from(side)] = Math.min(reach[surface.from(side)], limit);
            reach[surface.to(side)] = Math.min(reach[surface.to(side)], limit);
        }
        int[] loose = openVertices();
        VertexTree tree = new VertexTree(vertices, loose);
        int[] replacements = IntStream.range(0, vertices.size()).toArray();
        boolean[] settled = new boolean[vertices.size()];
        for (int vertex : loose) {
            if (!settled[vertex]) {
                Vertex place = vertices.get(vertex);
                tree.visitNear(place, place, reach[vertex], other -> {
                    if (!settled[other]
                            && place.distanceTo(vertices.get(other)) <= Math.min(reach[vertex], reach[other])) {
                        settled[other] = true;
                        replacements[other] = vertex;
                    }
                });
            }
        }
        return surface.renumbered(replacements);
    }

    /** Adds slivers that lead each open edge through the vertices that lie along it. */
    private Surface stitched(double width) {
        VertexTree tree = new VertexTree(vertices, openVertices());
        IntArrayList slivers = new IntArrayList();
        for (int side : open) {
            int previous = surface.from(side);
            for (int vertex : along(side, tree, width)) {
                slivers.addInt(surface.from(side));
                slivers.addInt(previous);
                slivers.addInt(vertex);
                previous = vertex;
            }
        }
        return surface.with(vertices, slivers.toIntArray());
    }

    /** The vertices beside a side and at its end, in order along it. */
    private Collection<Integer> along(int side, VertexTree tree, double width) {
        Vertex start = surface.start(side);
        Vertex end = surface.end(side);
        Vertex step = end.minus(start);
        double length = start.distanceTo(end);
        TreeMap<Double, Integer> found = new TreeMap<>();
        tree.visitNear(start, end, width, vertex -> {
            double share = vertices.get(vertex).minus(start).dot(step) / step.dot(step);
            double reach = Math.min(width, SHARE_OF_EDGE * length * Math.min(share, 1 - share));
            if (vertices.get(vertex).distanceTo(start.towards(end, share)) < reach) {
                found.put(share, vertex);
            }
        });
        found.put(1.0, surface.to(side));
        return found.values();
    }
}
