package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.piola.formats.formula.Scope;
import org.piola.formats.formula.Variable;
import org.piola.formats.shape.FormulaRegion;
import org.piola.formats.shape.Mesh;
import org.piola.formats.shape.Polygon;
import org.piola.formats.shape.Trimmed;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** Reads the keys that say where a part lies. */
final class ShapeReader {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("where", "polygon", "image", "mesh", "scale", "solid", "enclosed"),
                    ImageKeys.KEYS.stream())
            .toList();

    static final List<String> KEYS_OF_FACES = List.of("where", "mesh", "scale", "solid");

    private static final List<String> WAYS = List.of("where", "polygon", "image", "mesh");
    private final Scope scope;
    private final Optional<Grid> box;

    /** Pictures are stretched over {@code box}, which is empty if the domain is faulty. */
    ShapeReader(Scope scope, Optional<Grid> box) {
        this.scope = scope;
        this.box = box;
    }

    /** The region of a hole, which must name one. */
    Optional<Region> required(Section section) {
        return WAYS.stream().anyMatch(section::has)
                ? shape(section, Mesh.Use.HOLE)
                : section.lacks(
                        WAYS,
                        "a shape",
                        "Add 'where', 'polygon', 'image' or, in 3D, 'mesh', as in where = \"x < 0.5\".");
    }

    /** The region of a material. */
    Optional<Region> orEverywhere(Section section) {
        return shape(section, Mesh.Use.MATERIAL);
    }

    private Optional<Region> shape(Section section, Mesh.Use use) {
        // In space, 'where' may trim another shape. That is how a polygon or a picture is limited in z.
        boolean mayTrim = scope.dimensions() == 3;
        List<Value> ways = section.values().stream()
                .filter(value ->
                        WAYS.contains(value.key()) && !(mayTrim && value.key().equals("where")))
                .toList();
        if (ways.size() > 1) {
            return ways.get(1)
                    .reject(
                            "cannot be used with " + Value.quote(ways.get(0).key()),
                            "Keep one, and give the other an entry of its own.");
        }
        if (ImageKeys.KEYS.stream().anyMatch(key -> isStray(section, key, "image", "part.png"))
                || hasStrayOfMesh(section)) {
            return Optional.empty();
        }
        Optional<Region> where = where(section, scope);
        if (ways.isEmpty() || ways.get(0).key().equals("where")) {
            return where;
        }
        Value way = ways.get(0);
        Optional<Region> shape = switch (way.key()) {
            case "image" -> PictureReader.read(way, section, scope.dimensions(), box, use);
            case "mesh" -> MeshReader.body(way, section, box, use);
            default -> polygon(way);
        };
        return trimmed(shape, where);
    }

    /** The places of a boundary's faces. */
    Optional<Region> faces(Section section) {
        Optional<Region> where = where(section, scope);
        return hasStrayOfMesh(section)
                ? Optional.empty()
                : section.optional("mesh")
                        .map(mesh -> trimmed(MeshReader.faces(mesh, section, box), where))
                        .orElse(where);
    }

    private static Optional<Region> trimmed(Optional<Region> shape, Optional<Region> where) {
        return where.flatMap(
                limit -> shape.map(whole -> limit instanceof FormulaRegion test ? new Trimmed(whole, test) : whole));
    }

    private static boolean hasStrayOfMesh(Section section) {
        return Stream.of("scale", "solid", "enclosed")
                .filter(key -> !(key.equals("scale") && section.has("image")))
                .anyMatch(key -> isStray(section, key, "mesh", "part.stl"));
    }

    /** Reports an option that stands without the key that it belongs to. */
    private static boolean isStray(Section section, String option, String owner, String example) {
        Optional<Value> stray = section.optional(option).filter(value -> !section.has(owner));
        stray.ifPresent(value -> value.reject(
                "has no meaning without '" + owner + "'", "Remove it, or add " + owner + " = \"" + example + "\"."));
        return stray.isPresent();
    }

    /** The region of the key {@code where}, or the whole plane without it. */
    static Optional<Region> where(Section section, Scope scope) {
        if (!section.has("where")) {
            return Optional.of(Region.everywhere());
        }
        return section.optional("where")
                .flatMap(value -> value.formula(scope)
                        .flatMap(test -> test.dependsOn(Variable.T)
                                ? value.reject(
                                        "uses t, but a region cannot change",
                                        "Take t out. To move a load, put the test in its value.")
                                : Optional.of(new FormulaRegion(test))));
    }

    private static Optional<Region> polygon(Value value) {
        return value.points()
                .flatMap(corners -> corners.size() < 3
                        ? value.reject("has fewer than 3 corners", "Write polygon = [[0, 0], [1, 0], [0, 1]].")
                        : Optional.of(new Polygon(corners)));
    }

    /** The value of {@code scale}, which may be left out; or nothing, if it is faulty. */
    static Optional<OptionalDouble> factor(Optional<Value> scale) {
        return scale.isEmpty()
                ? Optional.of(OptionalDouble.empty())
                : scale.flatMap(Value::positive).map(OptionalDouble::of);
    }

    static String names(Path file, String reason) {
        return "names " + file + ", which " + reason;
    }
}
