package org.piola.formats.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes meshes, wound outwards, and writes them as STL. Its {@code main} writes the meshes of the examples. */
final class Solids {
    private Solids() {}

    record Triangle(Vertex a, Vertex b, Vertex c) {
        Triangle flipped() {
            return new Triangle(a, c, b);
        }

        List<Vertex> corners() {
            return List.of(a, b, c);
        }
    }

    /** Takes the folder of the examples. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0], "rubber-mount.stl"), rubberMount());
        Files.write(Path.of(arguments[0], "bush.stl"), bush());
    }

    /** In millimetres: 30 long, with radii of 10 and 20. */
    static byte[] bush() {
        return binary(revolved(
                List.of(
                        new Vertex(10, 15, 0),
                        new Vertex(10, -15, 0),
                        new Vertex(20, -15, 0),
                        new Vertex(20, 15, 0),
                        new Vertex(10, 15, 0)),
                180,
                0));
    }

    /** In millimetres: 30 high, 40 across at its ends and 32 at its waist, with a bore of 10. */
    static byte[] rubberMount() {
        List<Vertex> outline = new ArrayList<>(List.of(new Vertex(5, 30, 0), new Vertex(5, 0, 0)));
        outline.add(new Vertex(20, 0, 0));
        for (int i = 0; i <= 20; i++) {
            outline.add(new Vertex(20 - 4 * StrictMath.pow(StrictMath.sin(Math.PI * i / 20), 2), 4 + 1.1 * i, 0));
        }
        outline.add(new Vertex(20, 30, 0));
        outline.add(outline.get(0));
        return binary(revolved(outline, 72, 0));
    }

    static List<Triangle> sphere(double radius, int n) {
        return revolved(meridian(radius, n), 2 * n, 0);
    }

    /** From the pole at the least y to the other. */
    static List<Vertex> meridian(double radius, int n) {
        return IntStream.rangeClosed(0, n)
                .mapToObj(i -> new Vertex(
                        i == n ? 0 : radius * StrictMath.sin(Math.PI * i / n),
                        -radius * StrictMath.cos(Math.PI * i / n),
                        0))
                .toList();
    }

    /** Turns a line about the y axis in equal steps, starting at a share of the first. */
    static List<Triangle> revolved(List<Vertex> outline, int steps, double start) {
        List<Triangle> triangles = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            double from = 2 * Math.PI * (step + start) / steps;
            double to = 2 * Math.PI * ((step + 1) % steps + start) / steps;
            for (int i = 1; i < outline.size(); i++) {
                Vertex low = outline.get(i - 1);
                Vertex high = outline.get(i);
                triangles.addAll(quad(turned(low, from), turned(high, from), turned(high, to), turned(low, to)));
            }
        }
        triangles.removeIf(triangle -> triangle.corners().stream().distinct().count() < 3);
        return triangles;
    }

    private static Vertex turned(Vertex point, double angle) {
        return new Vertex(point.x() * StrictMath.cos(angle), point.y(), point.x() * StrictMath.sin(angle));
    }

    static List<Triangle> quad(Vertex a, Vertex b, Vertex c, Vertex d) {
        return List.of(new Triangle(a, b, c), new Triangle(a, c, d));
    }

    /** Its faces come in the order least x, most x, least y and so on, two triangles to each. */
    static List<Triangle> brick(double x0, double y0, double z0, double x1, double y1, double z1) {
        List<Vertex> corners = IntStream.range(0, 8)
                .mapToObj(i -> new Vertex(i % 2 == 0 ? x0 : x1, i / 2 % 2 == 0 ? y0 : y1, i < 4 ? z0 : z1))
                .toList();
        return Stream.of(new int[][] {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
                })
                .flatMap(f -> quad(corners.get(f[0]), corners.get(f[1]), corners.get(f[2]), corners.get(f[3])).stream())
                .toList();
    }

    static List<Triangle> flipped(List<Triangle> triangles) {
        return triangles.stream().map(Triangle::flipped).toList();
    }

    static List<Triangle> all(List<Triangle> some, List<Triangle> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    static byte[] binary(List<Triangle> triangles) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(80).putInt(triangles.size());
        for (Triangle triangle : triangles) {
            bytes.putFloat(0).putFloat(0).putFloat(0);
            for (Vertex corner : triangle.corners()) {
                bytes.putFloat((float) corner.x()).putFloat((float) corner.y()).putFloat((float) corner.z());
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    static String ascii(List<Triangle> triangles) {
        StringBuilder text = new StringBuilder("solid part\n");
        for (Triangle triangle : triangles) {
            text.append(" facet normal 0 0 0\n  outer loop\n");
            for (Vertex corner : triangle.corners()) {
                text.append(String.format(Locale.ROOT, "   vertex %e %e %e\n", corner.x(), corner.y(), corner.z()));
            }
            text.append("  endloop\n endfacet\n");
        }
        return text.append("endsolid part\n").toString();
    }
}
