package org.piola.formats.shape;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Which sides of a surface's triangles join the same two vertices, and so lie on one edge. */
final class Edges {
    private final int[] edgeOfSide;

    /** The sides, edge after edge, and where those of each edge begin. */
    private final int[] sides;

    private final int[] starts;

    Edges(Surface surface) {
        int[] firsts = new int[surface.vertices().size() + 1];
        for (int side = 0; side < surface.sides(); side++) {
            firsts[Math.min(surface.from(side), surface.to(side)) + 1]++;
        }
        Arrays.parallelPrefix(firsts, Integer::sum);
        int[] filled = firsts.clone();
        long[] byLowerEnd = new long[surface.sides()];
        for (int side = 0; side < surface.sides(); side++) {
            long higher = Math.max(surface.from(side), surface.to(side));
            byLowerEnd[filled[Math.min(surface.from(side), surface.to(side))]++] = (higher << Integer.SIZE) | side;
        }
        edgeOfSide = new int[surface.sides()];
        sides = new int[surface.sides()];
        int[] found = new int[surface.sides() + 1];
        int count = 0;
        for (int vertex = 0; vertex + 1 < firsts.length; vertex++) {
            Arrays.sort(byLowerEnd, firsts[vertex], firsts[vertex + 1]);
            for (int i = firsts[vertex]; i < firsts[vertex + 1]; i++) {
                if (i == firsts[vertex] || byLowerEnd[i] >> Integer.SIZE != byLowerEnd[i - 1] >> Integer.SIZE) {
                    found[count++] = i;
                }
                sides[i] = (int) byLowerEnd[i];
                edgeOfSide[sides[i]] = count - 1;
            }
        }
        found[count] = sides.length;
        starts = Arrays.copyOf(found, count + 1);
    }

    int count() {
        return starts.length - 1;
    }

    int of(int side) {
        return edgeOfSide[side];
    }

    /** How many triangles meet at an edge. */
    int uses(int edge) {
        return starts[edge + 1] - starts[edge];
    }

    int[] sidesOn(int edge) {
        return Arrays.copyOfRange(sides, starts[edge], starts[edge + 1]);
    }

    /** The other side on a side's edge, or -1 unless there is just one. */
    int partner(int side) {
        int edge = of(side);
        return uses(edge) == 2 ? sides[starts[edge]] + sides[starts[edge] + 1] - side : -1;
    }

    /** A side that no other triangle meets. */
    OptionalInt loose() {
        return IntStream.range(0, count())
                .filter(edge -> uses(edge) == 1)
                .map(edge -> sides[starts[edge]])
                .findFirst();
    }

    /** A side for each edge at which an odd number of triangles meet. A closed surface has none. */
    int[] open() {
        return IntStream.range(0, count())
                .filter(edge -> uses(edge) % 2 == 1)
                .map(edge -> sides[starts[edge]])
                .toArray();
    }
}
