package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.piola.formats.shape.Mesh;
import org.piola.formats.shape.MeshFaces;
import org.piola.formats.shape.ShapeException;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** Reads {@code mesh}, with the keys that say how to take it. */
final class MeshReader {
    @FunctionalInterface
    private interface Reading {
        Region from(Path file, Mesh.Options options, Grid box) throws ShapeException;
    }

    private MeshReader() {}

    /** What a mesh encloses. The box is empty if the domain is faulty. */
    static Optional<Region> body(Value mesh, Section section, Optional<Grid> box, Mesh.Use use) {
        return read(mesh, section, box, "'polygon' or 'image'", (file, options, grid) -> {
            Mesh solid = Mesh.read(file, options, grid, use);
            solid.remarks().forEach(remark -> mesh.warn(ShapeReader.names(file, remark.reason()), remark.cure()));
            return solid;
        });
    }

    /** The faces that lie on a mesh. */
    static Optional<Region> faces(Value mesh, Section section, Optional<Grid> box) {
        return read(mesh, section, box, "'where'", MeshFaces::read);
    }

    private static Optional<Region> read(
            Value mesh, Section section, Optional<Grid> box, String inPlane, Reading reading) {
        Optional<OptionalDouble> scale = ShapeReader.factor(section.optional("scale"));
        Optional<List<String>> solids =
                section.optional("solid").flatMap(Value::notEmpty).flatMap(value -> value.list(Value::text));
        Optional<Mesh.Enclosed> enclosed = section.optional("enclosed").flatMap(Choices.of(Mesh.Enclosed.class)::read);
        Optional<Path> file = mesh.file();
        if (file.isEmpty()
                || scale.isEmpty()
                || solids.isPresent() != section.has("solid")
                || enclosed.isPresent() != section.has("enclosed")
                || box.isEmpty()) {
            return Optional.empty();
        }
        if (box.get().dimensions() == 2) {
            return mesh.reject("needs a 3D case", "Give 'size' three lengths, or use " + inPlane + ".");
        }
        try {
            return Optional.of(reading.from(
                    file.get(), new Mesh.Options(scale.get(), solids.orElse(List.of()), enclosed), box.get()));
        } catch (ShapeException e) {
            return mesh.reject(ShapeReader.names(file.get(), e.reason()), e.cure());
        }
    }
}
