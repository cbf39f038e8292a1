package org.piola.validation.published;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.piola.formats.shape.Mesh;
import org.piola.formats.shape.ShapeException;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The sphere of {@link HollowSphereStudy}, written to an STL file and read back as a case file's mesh is. */
final class HollowSphereMeshStudy implements Study {
    private static final int BANDS = 96;
    private static final int TRIANGLES = 2 * BANDS * 2 * BANDS * 2;
    private static final double SCALE = 0.001;
    private static final List<String> NOTES = List.of(
            "This is hollow-sphere with its shape from a binary STL file, drawn 1000 times too large and scaled down. The file holds both whole spheres, each in 96 bands of latitude, and the box cuts the octant out.");

    @Override
    public String name() {
        return "hollow-sphere-stl";
    }

    @Override
    public String title() {
        return "The hollow sphere, from an STL file";
    }

    @Override
    public Findings run(Effort effort) {
        return new Findings(NOTES, HollowSphereStudy.checks("from an STL file", wall(), effort), List.of(), List.of());
    }

    private static Region wall() {
        try {
            Path file = Files.createTempFile("piola-sphere", ".stl");
            try {
                Grid box = Grid.of(HollowSphereStudy.OUTER, 1, 1, 1);
                return Mesh.read(Files.write(file, stl()), OptionalDouble.of(SCALE), box, Mesh.Use.MATERIAL);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ShapeException e) {
            throw new IllegalStateException("the sphere's mesh " + e.reason(), e);
        }
    }

    private static byte[] stl() {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * TRIANGLES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(80).putInt(TRIANGLES);
        for (double radius : new double[] {HollowSphereStudy.INNER, HollowSphereStudy.OUTER}) {
            for (int band = 0; band < BANDS; band++) {
                for (int sector = 0; sector < 2 * BANDS; sector++) {
                    for (int half = 0; half < 2; half++) {
                        bytes.putFloat(0).putFloat(0).putFloat(0);
                        putVertex(bytes, radius, band, sector);
                        putVertex(bytes, radius, band + 1, sector + half);
                        putVertex(bytes, radius, band + 1 - half, sector + 1);
                        bytes.putShort((short) 0);
                    }
                }
            }
        }
        return bytes.array();
    }

    private static void putVertex(ByteBuffer bytes, double radius, int band, int sector) {
        double fromAxis = band == BANDS ? 0 : radius / SCALE * StrictMath.sin(Math.PI * band / BANDS);
        double longitude = Math.PI * (sector % (2 * BANDS)) / BANDS;
        bytes.putFloat((float) (fromAxis * StrictMath.cos(longitude)))
                .putFloat((float) (fromAxis * StrictMath.sin(longitude)))
                .putFloat((float) (radius / SCALE * StrictMath.cos(Math.PI * band / BANDS)));
    }
}
