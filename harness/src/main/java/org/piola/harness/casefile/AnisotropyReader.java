package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Stiffness;

/** Reads the stiffness of the anisotropic law, and how it is turned. */
final class AnisotropyReader {
    static final String LAW = "anisotropic";
    static final List<String> KEYS = List.of("stiffness", "angle", "axes");

    private static final String EXAMPLE = "stiffness = { c11 = 4e10, c22 = 20e10, c12 = 3.8e10, c66 = 2e10 }";
    private static final String AXES_CURE = "Give the material's first two axes, as in axes = [[1, 1, 0], [-1, 1, 0]].";
    private static final List<String> ENTRIES = IntStream.rangeClosed(1, 6)
            .boxed()
            .flatMap(row -> IntStream.rangeClosed(row, 6).mapToObj(column -> "c" + row + column))
            .toList();

    private final Section section;
    private final PropertyReader properties;

    AnisotropyReader(Section section, PropertyReader properties) {
        this.section = section;
        this.properties = properties;
    }

    Optional<Material> read(Optional<Double> density, Plane plane) {
        Optional<UnaryOperator<Stiffness>> turn = turn();
        return section.required("stiffness", EXAMPLE)
                .flatMap(value -> stiffness(value, plane)
                        .flatMap(given -> turn.map(turning -> turning.apply(given)))
                        .flatMap(turned -> density.flatMap(known -> material(value, turned, known))));
    }

    private static Optional<Material> material(Value value, Stiffness stiffness, double density) {
        try {
            return Optional.of(Material.ofStiffness(stiffness, density));
        } catch (IllegalArgumentException e) {
            return value.reject(
                    "is impossible: " + e.getMessage(),
                    "Check its entries, whose indices 1 to 6 mean xx, yy, zz, yz, xz and xy: c12^2 must be below"
                            + " c11 c22, for example.");
        }
    }

    private Optional<Stiffness> stiffness(Value value, Plane plane) {
        Optional<Section> table = value.table("'stiffness'", EXAMPLE);
        if (table.isEmpty()) {
            return Optional.empty();
        }
        Stiffness stiffness = Stiffness.zero();
        boolean sound = true;
        for (Value entry : table.get().values()) {
            Optional<Property> modulus = entry(entry);
            sound &= modulus.isPresent();
            if (modulus.isPresent()) {
                stiffness = stiffness.with(
                        index(entry, 1), index(entry, 2), modulus.get().profile());
            }
        }
        List<String> missing = new ArrayList<>(needed(plane));
        missing.removeIf(table.get()::has);
        if (sound && !missing.isEmpty()) {
            return value.reject(
                    "lacks " + String.join(", ", missing),
                    "What is left out is 0, and this case needs a positive " + String.join(", ", needed(plane)) + ".");
        }
        return sound ? Optional.of(stiffness) : Optional.empty();
    }

    /** Axes may turn any of the material's planes into that of a 2D case. */
    private List<String> needed(Plane plane) {
        if (properties.dimensions() > 2) {
            return List.of("c11", "c22", "c33", "c44", "c55", "c66");
        }
        if (section.has("axes")) {
            return List.of();
        }
        return plane != Plane.STRAIN ? List.of("c11", "c22", "c33", "c66") : List.of("c11", "c22", "c66");
    }

    private Optional<Property> entry(Value entry) {
        if (ENTRIES.contains(entry.key())) {
            return index(entry, 1) == index(entry, 2)
                    ? properties.within(entry, modulus -> modulus >= 0, "zero or more", "Check its sign.")
                    : properties.finite(entry);
        }
        return entry.key().matches("c[1-6]{2}")
                ? entry.reject(
                        "lies below the diagonal of a symmetric stiffness",
                        "Give it once, as c" + index(entry, 2) + index(entry, 1) + ".")
                : entry.reject(
                        "is not an entry of a stiffness",
                        "Use c11, c12, ... c66, whose indices 1 to 6 mean xx, yy, zz, yz, xz and xy.");
    }

    private static int index(Value entry, int place) {
        return entry.key().charAt(place) - '0';
    }

    private Optional<UnaryOperator<Stiffness>> turn() {
        Optional<Value> angle = section.optional("angle");
        Optional<Value> axes = section.optional("axes");
        if (axes.isPresent()) {
            return angle.isPresent()
                    ? axes.get().reject("cannot stand beside 'angle'", "Keep one of them.")
                    : byAxes(axes.get());
        }
        return angle.isPresent() ? byAngle(angle.get()) : Optional.of(UnaryOperator.identity());
    }

    private Optional<UnaryOperator<Stiffness>> byAngle(Value value) {
        return properties.uniform(value).flatMap(Value::number).map(angle -> {
            if (Math.abs(angle) > 2 * Math.PI) {
                String number = Numbers.brief(angle);
                value.warn(
                        "is in radians, so " + number + " is more than a full turn",
                        "For degrees, write angle = \"" + number + " * pi / 180\".");
            }
            return stiffness -> stiffness.turned(angle);
        });
    }

    private Optional<UnaryOperator<Stiffness>> byAxes(Value value) {
        if (!value.isListOfLists() || value.elements().size() != 2) {
            return value.mistyped("a list of two directions", AXES_CURE);
        }
        return value.list(this::axis).flatMap(axes -> {
            UnaryOperator<Stiffness> turn = stiffness -> stiffness.turned(axes.get(0), axes.get(1));
            return areAtRightAngles(axes.get(0), axes.get(1))
                    ? Optional.of(turn)
                    : value.reject("has directions that are not at right angles", AXES_CURE);
        });
    }

    /** The kernel's own test, so that the two cannot differ. */
    private static boolean areAtRightAngles(Vector first, Vector second) {
        try {
            Stiffness.zero().turned(first, second);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private Optional<Vector> axis(Value value) {
        return value.direction(
                        properties.dimensions(),
                        part -> properties.uniform(part).flatMap(Value::number))
                .map(Value::toVector)
                .flatMap(axis -> axis.length() > 0
                        ? Optional.of(axis)
                        : value.reject("has a direction of zero length", AXES_CURE));
    }
}
