package org.piola.formats.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Triangles that share their vertices. Triangle t has the corners 3t to 3t + 2, and a corner's number is also that of
 * the side from it to the next.
 */
final class Surface {
    private final List<Vertex> vertices;
    private final int[] corners;

    /** Leaves out the triangles that have a vertex twice. */
    Surface(List<Vertex> vertices, int[] corners) {
        this.vertices = vertices;
        int[] kept = new int[corners.length];
        int count = 0;
        for (int i = 0; i < corners.length; i += 3) {
            if (corners[i] != corners[i + 1] && corners[i + 1] != corners[i + 2] && corners[i + 2] != corners[i]) {
                System.arraycopy(corners, i, kept, count, 3);
                count += 3;
            }
        }
        this.corners = Arrays.copyOf(kept, count);
    }

    List<Vertex> vertices() {
        return vertices;
    }

    int[] corners() {
        return corners.clone();
    }

    int triangles() {
        return corners.length / 3;
    }

    int sides() {
        return corners.length;
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /** The number of the vertex at which a side starts. */
    int from(int side) {
        return corners[side];
    }

    int to(int side) {
        return corners[next(side)];
    }

    /** Whether a side runs from the lower of its vertices' numbers to the higher. */
    boolean rises(int side) {
        return from(side) < to(side);
    }

    Vertex start(int side) {
        return vertices.get(from(side));
    }

    Vertex end(int side) {
        return vertices.get(to(side));
    }

    double area(int triangle) {
        return Vertex.area(start(3 * triangle), start(3 * triangle + 1), start(3 * triangle + 2));
    }

    /** The volume between a triangle and z = 0. Over a shell that is wound outwards, it adds up to the shell's. */
    double volumeUnder(int triangle) {
        Vertex a = start(3 * triangle);
        Vertex u = end(3 * triangle).minus(a);
        Vertex v = start(3 * triangle + 2).minus(a);
        return (u.x() * v.y() - u.y() * v.x()) / 2 * (a.z() + (u.z() + v.z()) / 3);
    }

    DoubleStream coordinates(int axis) {
        return Arrays.stream(corners).mapToDouble(vertex -> vertices.get(vertex).get(axis));
    }

    Surface scaled(double factor) {
        return new Surface(vertices.stream().map(vertex -> vertex.times(factor)).toList(), corners);
    }

    Surface only(IntStream triangles) {
        return new Surface(
                vertices,
                triangles.flatMap(t -> Arrays.stream(corners, 3 * t, 3 * t + 3)).toArray());
    }

    /** With each vertex replaced by the one that has the number given for it. */
    Surface renumbered(int[] replacements) {
        return new Surface(
                vertices,
                Arrays.stream(corners).map(vertex -> replacements[vertex]).toArray());
    }

    /** With more triangles. The vertices must begin with this surface's own. */
    Surface with(List<Vertex> allVertices, int[] moreCorners) {
        return new Surface(
                allVertices,
                IntStream.concat(Arrays.stream(corners), Arrays.stream(moreCorners))
                        .toArray());
    }
}
