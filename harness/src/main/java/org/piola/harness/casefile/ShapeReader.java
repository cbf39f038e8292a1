package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.piola.harness.formula.Scope;
import org.piola.harness.formula.Variable;
import org.piola.harness.shape.FormulaRegion;
import org.piola.harness.shape.Picture;
import org.piola.harness.shape.PictureException;
import org.piola.harness.shape.PngFile;
import org.piola.harness.shape.Polygon;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** Reads the keys that say where a part lies. */
final class ShapeReader {
    static final List<String> KEYS = List.of("where", "polygon", "image", "color");

    private static final List<String> WAYS = List.of("where", "polygon", "image");
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    private final Scope scope;
    private final Optional<Grid> box;

    /** Pictures are stretched over {@code box}, which is empty if the domain is faulty. */
    ShapeReader(Scope scope, Optional<Grid> box) {
        this.scope = scope;
        this.box = box;
    }

    /** The region of a section that must name one. */
    Optional<Region> required(Section section) {
        return WAYS.stream().anyMatch(section::has)
                ? orEverywhere(section)
                : section.lacks(WAYS, "a shape", "Add 'where', 'polygon' or 'image', as in where = \"x < 0.5\".");
    }

    Optional<Region> orEverywhere(Section section) {
        List<Value> ways = section.values().stream()
                .filter(value -> WAYS.contains(value.key()))
                .toList();
        if (ways.size() > 1) {
            return ways.get(1)
                    .reject(
                            "cannot be used with " + Value.quote(ways.get(0).key()),
                            "Keep one, and give the other an entry of its own.");
        }
        Optional<Value> color = section.optional("color");
        if (section.has("image")) {
            return image(ways.get(0), color);
        }
        if (color.isPresent()) {
            return color.get().reject("has no meaning without 'image'", "Remove it, or add image = \"part.png\".");
        }
        return section.has("polygon") ? polygon(ways.get(0)) : where(section, scope);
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
                                        "Use only x and y. To move a load, put the test in its value.")
                                : Optional.of(new FormulaRegion(test))));
    }

    private static Optional<Region> polygon(Value value) {
        return value.points()
                .flatMap(corners -> corners.size() < 3
                        ? value.reject("has fewer than 3 corners", "Write polygon = [[0, 0], [1, 0], [0, 1]].")
                        : Optional.of(new Polygon(corners)));
    }

    private Optional<Region> image(Value image, Optional<Value> color) {
        Optional<Integer> paint = color.flatMap(ShapeReader::color);
        Optional<Path> file = image.file();
        if (file.isEmpty() || paint.isPresent() != color.isPresent()) {
            return Optional.empty();
        }
        try {
            Picture picture = PngFile.read(file.get());
            if (box.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(paint.isPresent() ? picture.painted(paint.get(), box.get()) : picture.dark(box.get()));
        } catch (PictureException e) {
            return image.reject("names " + file.get() + ", which " + e.reason(), e.cure());
        }
    }

    private static Optional<Integer> color(Value value) {
        return value.text()
                .flatMap(text -> COLOR.matcher(text).matches()
                        ? Optional.of(Integer.parseInt(text.substring(1), 16))
                        : value.reject(
                                "cannot be " + Value.quote(text), "Write it as \"#rrggbb\", such as \"#ff0000\"."));
    }
}
