package org.piola.harness.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Fibres;
import org.piola.kernel.material.Material;

/** Reads one entry of {@code fibres}. */
record FibreReader(PropertyReader properties) {
    private static final String FAMILY = "fibres = [{ direction = [1, 0, 0], k1 = 2e3, k2 = 0.8 }]";

    /** The sine of the least angle between 'direction' and 'across'. */
    private static final double PARALLEL = 1e-6;

    private enum Convention {
        PIOLA,
        ABAQUS,
        FEBIO
    }

    Optional<UnaryOperator<Material>> family(Value value) {
        return value.table("a family of fibres", FAMILY)
                .flatMap(family -> families(
                        family.takes(List.of("direction", "k1", "k2", "dispersion", "convention", "gamma", "across"))))
                .map(families -> plain -> {
                    Material material = plain;
                    for (Fibres fibres : families) {
                        material = material.withFibres(fibres);
                    }
                    return material;
                });
    }

    private Optional<List<Fibres>> families(Section family) {
        Optional<List<Property>> direction =
                family.required("direction", "direction = [1, 0, 0]").flatMap(this::direction);
        Optional<Fibres> given = fibres(family, direction);
        Optional<Convention> convention = family.optional("convention")
                .map(new Choices<>(List.of(Convention.values()), Map.of("calculix", Convention.ABAQUS))::read)
                .orElse(Optional.of(Convention.PIOLA));
        if (convention.equals(Optional.of(Convention.FEBIO))) {
            return given.flatMap(fibres -> pair(fibres.deviatoric(), direction.orElseThrow(), family));
        }
        Optional<Value> stray = family.optional("gamma").or(() -> family.optional("across"));
        if (stray.isPresent() && convention.isPresent()) {
            return stray.get()
                    .reject(
                            "belongs to FEBio's pair of families",
                            "Add convention = \"febio\", or give each family its own 'direction'.");
        }
        return convention.flatMap(
                known -> given.map(fibres -> List.of(known == Convention.PIOLA ? fibres : fibres.deviatoric())));
    }

    /** FEBio always has two families, at an angle to either side of the material's first axis. */
    private Optional<List<Fibres>> pair(Fibres fibres, List<Property> direction, Section family) {
        Optional<Double> gamma = family.required("gamma", "gamma = 30, in degrees")
                .flatMap(properties::uniform)
                .flatMap(Value::number);
        if (gamma.equals(Optional.of(0.0)) && !family.has("across")) {
            return Optional.of(List.of(fibres, fibres));
        }
        return gamma.flatMap(degrees -> family.required("across", "across = [0, 1, 0], the material's second axis")
                .flatMap(
                        value -> value.direction(properties.dimensions(), properties::finite)
                                .filter(
                                        across -> properties.require(
                                                new Requirement(
                                                        Stream.concat(direction.stream(), across.stream())
                                                                .toList(),
                                                        at -> areApart(
                                                                Arrays.copyOf(Arrays.copyOf(at, direction.size()), 3),
                                                                Arrays.copyOfRange(
                                                                        at, direction.size(), direction.size() + 3)),
                                                        value::reject,
                                                        at -> "is zero, or lies along 'direction'",
                                                        "Give the material's second axis, which spans the plane of the fibres with the first."))))
                .map(across -> across.stream().map(Property::profile).toList())
                .map(across -> List.of(
                        fibres.turned(across, Math.toRadians(degrees)),
                        fibres.turned(across, -Math.toRadians(degrees)))));
    }

    private static boolean areApart(double[] first, double[] second) {
        double cosine = IntStream.range(0, 3)
                        .mapToDouble(axis -> first[axis] * second[axis])
                        .sum()
                / Vector.of(first).length()
                / Vector.of(second).length();
        return 1 - cosine * cosine > PARALLEL * PARALLEL;
    }

    private Optional<Fibres> fibres(Section family, Optional<List<Property>> direction) {
        Optional<Property> k1 = family.required("k1", "k1 = 2e3")
                .flatMap(value -> properties.within(value, k -> k >= 0, "zero or more", "Check its sign."));
        Optional<Double> k2 = family.required("k2", "k2 = 0.8")
                .flatMap(properties::uniform)
                .flatMap(value -> value.number(k -> k >= 0, "zero or more", "Use 0 for fibres that do not stiffen."));
        Optional<Double> dispersion = family.optional("dispersion")
                .map(given -> properties
                        .uniform(given)
                        .flatMap(value -> value.number(
                                share -> share >= 0 && share <= 1.0 / 3,
                                "from 0 to 1/3",
                                "Use 0 for parallel fibres, and \"1/3\" for fibres in every direction.")))
                .orElse(Optional.of(0.0));
        if (Stream.of(direction, k1, k2, dispersion).anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(Fibres.of(
                        direction.orElseThrow().stream().map(Property::profile).toList(),
                        k1.orElseThrow().profile(),
                        k2.orElseThrow())
                .withDispersion(dispersion.orElseThrow()));
    }

    private Optional<List<Property>> direction(Value value) {
        return value.direction(properties.dimensions(), properties::finite)
                .filter(parts -> properties.require(new Requirement(
                        parts,
                        at -> Arrays.stream(at).anyMatch(part -> part != 0),
                        value::reject,
                        at -> "has zero length",
                        "Give a vector along the fibres, of any length but zero.")));
    }
}
