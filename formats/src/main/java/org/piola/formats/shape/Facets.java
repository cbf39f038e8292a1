package org.piola.formats.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Gathers the triangles of a file, making one vertex of corners that are equal. */
final class Facets {
    static final int MAX_TRIANGLES = 2_000_000;

    private final Map<Vertex, Integer> numbers = new HashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final IntArrayList corners = new IntArrayList();

    private final Map<String, IntArrayList> cornersOfSolids = new LinkedHashMap<>();
    private @Nullable IntArrayList solid;

    /** How many triangles the file says that it has. */
    private int counted = Integer.MAX_VALUE;

    static void checkCount(long triangles) throws ShapeException {
        if (triangles > MAX_TRIANGLES) {
            throw new ShapeException(
                    String.format(Locale.ROOT, "has more than the limit of %,d triangles", MAX_TRIANGLES),
                    "Export it more coarsely: triangles much smaller than a cell add nothing.");
        }
    }

    /** Whether a number can be a coordinate. The format's numbers are floats. */
    static boolean isCoordinate(double number) {
        return Math.abs(number) <= Float.MAX_VALUE;
    }

    void add(Vertex... triangle) throws ShapeException {
        checkCount(corners.size() / 3 + 1L);
        for (Vertex corner : triangle) {
            corners.addInt(numbers.computeIfAbsent(corner, fresh -> {
                vertices.add(fresh);
                return vertices.size() - 1;
            }));
            if (solid != null) {
                solid.addInt(corners.getInt(corners.size() - 1));
            }
        }
    }

    /** Puts the triangles from here on under a name, or with an empty one under none. */
    void beginSolid(String name) {
        solid = name.isEmpty() ? null : cornersOfSolids.computeIfAbsent(name, fresh -> new IntArrayList());
    }

    /** Says that the triangles from here on may be stray bytes. */
    void endCounted() {
        counted = corners.size() / 3;
    }

    Stl contents(Optional<Remark> remark) throws ShapeException {
        Surface surface = new Surface(vertices, withoutStrays());
        if (IntStream.range(0, surface.triangles()).noneMatch(triangle -> surface.area(triangle) > 0)) {
            throw new ShapeException("has no triangles", "Select the part, and export it again as STL.");
        }
        Map<String, Surface> solids = new LinkedHashMap<>();
        cornersOfSolids.forEach((name, own) -> solids.put(name, new Surface(vertices, own.toIntArray())));
        solids.values().removeIf(named -> named.triangles() == 0);
        return new Stl(surface, solids, remark);
    }

    /** Keeps an uncounted triangle only if it shares a vertex. */
    private int[] withoutStrays() {
        int[] all = corners.toIntArray();
        int[] uses = new int[vertices.size()];
        Arrays.stream(all).forEach(vertex -> uses[vertex]++);
        return IntStream.range(0, all.length / 3)
                .filter(t -> t < counted || Arrays.stream(all, 3 * t, 3 * t + 3).anyMatch(vertex -> uses[vertex] > 1))
                .flatMap(t -> Arrays.stream(all, 3 * t, 3 * t + 3))
                .toArray();
    }
}
