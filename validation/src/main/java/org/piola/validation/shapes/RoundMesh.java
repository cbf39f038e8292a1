package org.piola.validation.shapes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.shape.Mesh;
import org.piola.formats.shape.ShapeException;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** Balls and cylinders about the origin, written to a binary STL file and read back as a case file's mesh is. */
final class RoundMesh {
    /** The file is drawn in other units, as most are. */
    private static final double SCALE = 0.001;

    private static final int BANDS = 128;
    private static final int SECTORS_OF_CYLINDER = 1024;

    private RoundMesh() {}

    /** A point of the outline that is turned about z. */
    private record Rim(double radius, double z) {}

    static Region between(int dimensions, double inner, double outer) {
        return read(triangles(dimensions, inner, outer), outer);
    }

    /** Returns a tube along z, with its middle at the origin. */
    static Region tube(double inner, double outer, double halfLength) {
        return read(tubeTriangles(inner, outer, halfLength), outer);
    }

    private static Region read(List<List<Vector>> triangles, double outer) {
        try {
            Path file = Files.createTempFile("piola-round", ".stl");
            try {
                Files.write(file, stl(triangles));
                return Mesh.read(
                        file,
                        Mesh.Options.scaled(OptionalDouble.of(SCALE)),
                        Grid.of(outer, 1, 1, 1),
                        Mesh.Use.MATERIAL);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ShapeException e) {
            throw new IllegalStateException("the round mesh " + e.reason(), e);
        }
    }

    private static List<List<Vector>> triangles(int dimensions, double inner, double outer) {
        if (dimensions == 2) {
            return tubeTriangles(inner, outer, outer);
        }
        return Stream.of(inner, outer)
                .flatMap(radius -> turned(meridian(radius), 2 * BANDS).stream())
                .toList();
    }

    private static List<List<Vector>> tubeTriangles(double inner, double outer, double halfLength) {
        return turned(
                List.of(
                        new Rim(inner, halfLength),
                        new Rim(outer, halfLength),
                        new Rim(outer, -halfLength),
                        new Rim(inner, -halfLength),
                        new Rim(inner, halfLength)),
                SECTORS_OF_CYLINDER);
    }

    private static List<Rim> meridian(double radius) {
        return IntStream.rangeClosed(0, BANDS)
                .mapToObj(band -> new Rim(
                        band == BANDS ? 0 : radius * StrictMath.sin(Math.PI * band / BANDS),
                        radius * StrictMath.cos(Math.PI * band / BANDS)))
                .toList();
    }

    private static List<List<Vector>> turned(List<Rim> outline, int sectors) {
        List<List<Vector>> triangles = new ArrayList<>();
        for (int i = 1; i < outline.size(); i++) {
            Rim upper = outline.get(i - 1);
            Rim lower = outline.get(i);
            for (int sector = 0; sector < sectors; sector++) {
                double from = 2 * Math.PI * sector / sectors;
                double to = 2 * Math.PI * ((sector + 1) % sectors) / sectors;
                if (lower.radius > 0) {
                    triangles.add(List.of(vertex(upper, from), vertex(lower, from), vertex(lower, to)));
                }
                if (upper.radius > 0) {
                    triangles.add(List.of(vertex(upper, from), vertex(lower, to), vertex(upper, to)));
                }
            }
        }
        return triangles;
    }

    private static Vector vertex(Rim rim, double angle) {
        return Vector.of(rim.radius * StrictMath.cos(angle), rim.radius * StrictMath.sin(angle), rim.z);
    }

    private static byte[] stl(List<List<Vector>> triangles) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(80).putInt(triangles.size());
        for (List<Vector> triangle : triangles) {
            bytes.putFloat(0).putFloat(0).putFloat(0);
            for (Vector vertex : triangle) {
                for (int axis = 0; axis < 3; axis++) {
                    bytes.putFloat((float) (vertex.get(axis) / SCALE));
                }
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }
}
