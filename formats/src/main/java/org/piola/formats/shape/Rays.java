package org.piola.formats.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the shells that hold a point, by counting the triangles below it along z. Coordinates are rounded to whole
 * steps of a few billionths of the size, so that whether a ray meets a triangle is decided exactly. A ray through an
 * edge or a vertex counts as moved a little along x, and far less along y. A shell thus holds its lower faces only.
 */
final class Rays {
    /** Products of two differences of steps must fit in a long. */
    private static final int BITS = 28;

    /** A stored triangle is x, y and z of three corners, anticlockwise from above, and then these. */
    private static final int SHELL = 9;

    private static final int SENSE = 10;
    private static final int LOWEST = 11;
    private static final int STRIDE = 12;

    private final Shells shells;
    private final double stepsPerLength;
    private final double[] firstStep = new double[3];
    private final int[] triangles;
    private final Columns columns;

    /** Meshes with the same {@code size}, which is at least their own, round alike and so meet without a gap. */
    Rays(Surface closed, Shells shells, double size) {
        this.shells = shells;
        stepsPerLength = Math.scalb(1.0, BITS - Math.getExponent(size));
        Bounds bounds = Bounds.of(closed);
        Arrays.setAll(firstStep, axis -> Math.rint(bounds.low().get(axis) * stepsPerLength));
        int[] stored = new int[closed.triangles() * STRIDE];
        int end = 0;
        for (int triangle : IntStream.range(0, closed.triangles())
                .boxed()
                .sorted(Comparator.comparingInt(shells::of))
                .toList()) {
            end += store(closed, triangle, stored, end) ? STRIDE : 0;
        }
        triangles = Arrays.copyOf(stored, end);
        columns = new Columns(
                triangles,
                STRIDE,
                steps(0, bounds.high().x()),
                steps(1, bounds.high().y()));
    }

    /** Returns false for a triangle that is edge-on to the rays. */
    private boolean store(Surface closed, int triangle, int[] into, int at) {
        // Copies of a triangle start at the same corner, so that they round alike.
        int first = 3 * triangle;
        for (int side = first + 1; side < 3 * triangle + 3; side++) {
            first = closed.from(side) < closed.from(first) ? side : first;
        }
        Vertex a = closed.start(first);
        Vertex b = closed.end(first);
        Vertex c = closed.end(Surface.next(first));
        put(into, at, a, b, c);
        int facing = Long.signum(leftOf(into, at, at + 3, into[at + 6], into[at + 7]));
        if (facing < 0) {
            put(into, at, a, c, b);
        }
        into[at + SHELL] = shells.of(triangle);
        into[at + SENSE] = facing * shells.sense(triangle);
        into[at + LOWEST] = Math.min(into[at + 2], Math.min(into[at + 5], into[at + 8]));
        return facing != 0;
    }

    private void put(int[] into, int at, Vertex... corners) {
        for (int i = 0; i < 9; i++) {
            into[at + i] = steps(i % 3, corners[i / 3].get(i % 3));
        }
    }

    /** The cast takes a far point to the end of the range of int, which is outside too. */
    private int steps(int axis, double coordinate) {
        return (int) (Math.rint(coordinate * stepsPerLength) - firstStep[axis]);
    }

    /** Lists the shells that hold a point in rising order, and returns how many there are. */
    int shellsAround(double pointX, double pointY, double pointZ, int[] found) {
        int x = steps(0, pointX);
        int y = steps(1, pointY);
        int z = steps(2, pointZ);
        int column = columns.at(x, y);
        if (column < 0) {
            return 0;
        }
        int count = 0;
        int shell = 0;
        int crossings = 0;
        for (int i = columns.start(column), end = columns.start(column + 1); i < end; i++) {
            int at = columns.triangle(i);
            if (triangles[at + LOWEST] <= z && isBelow(at, x, y, z)) {
                if (triangles[at + SHELL] != shell) {
                    if (shells.holds(shell, crossings)) {
                        found[count++] = shell;
                    }
                    shell = triangles[at + SHELL];
                    crossings = 0;
                }
                crossings += triangles[at + SENSE];
            }
        }
        if (shells.holds(shell, crossings)) {
            found[count++] = shell;
        }
        return count;
    }

    private boolean isBelow(int a, int x, int y, int z) {
        int b = a + 3;
        int c = a + 6;
        long weightA = leftOf(triangles, b, c, x, y);
        if (weightA < 0) {
            return false;
        }
        long weightB = leftOf(triangles, c, a, x, y);
        long weightC = leftOf(triangles, a, b, x, y);
        if ((weightB | weightC) < 0
                || (weightA == 0 && !ownsEdge(b, c))
                || (weightB == 0 && !ownsEdge(c, a))
                || (weightC == 0 && !ownsEdge(a, b))) {
            return false;
        }
        return (double) weightA * (z - triangles[a + 2])
                        + (double) weightB * (z - triangles[b + 2])
                        + (double) weightC * (z - triangles[c + 2])
                >= 0;
    }

    /** Whether the moved ray passes on the inner side of an edge. */
    private boolean ownsEdge(int from, int to) {
        return triangles[to + 1] == triangles[from + 1]
                ? triangles[to] > triangles[from]
                : triangles[to + 1] < triangles[from + 1];
    }

    /** Twice the area between an edge and a point, seen from above. It is positive on the left. */
    private static long leftOf(int[] corners, int from, int to, int x, int y) {
        return (long) (corners[to] - corners[from]) * (y - corners[from + 1])
                - (long) (corners[to + 1] - corners[from + 1]) * (x - corners[from]);
    }

    /** How many triangles are tried for a point. */
    int trials(double x, double y) {
        int column = columns.at(steps(0, x), steps(1, y));
        return column < 0 ? 0 : columns.start(column + 1) - columns.start(column);
    }
}
