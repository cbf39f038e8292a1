package org.piola.harness.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.harness.input.Numbers;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;

/** Reads one {@code [[material]]}. */
final class MaterialReader {
    private enum Law {
        SAINT_VENANT_KIRCHHOFF,
        NEO_HOOKEAN,
        LOG_NEO_HOOKEAN,
        MOONEY_RIVLIN,
        YEOH,
        GENT
    }

    private static final Choices<Law> LAWS = new Choices<>(
            List.of(Law.values()),
            Map.of(
                    "svk", Law.SAINT_VENANT_KIRCHHOFF,
                    "stvk", Law.SAINT_VENANT_KIRCHHOFF,
                    "st-venant-kirchhoff", Law.SAINT_VENANT_KIRCHHOFF,
                    "nh", Law.NEO_HOOKEAN,
                    "log-nh", Law.LOG_NEO_HOOKEAN,
                    "mr", Law.MOONEY_RIVLIN));

    /** A parameter that only one law has. */
    private record Extra(String key, Law law) {}

    private static final List<Extra> EXTRAS = List.of(
            new Extra("c01", Law.MOONEY_RIVLIN),
            new Extra("c2", Law.YEOH),
            new Extra("c3", Law.YEOH),
            new Extra("jm", Law.GENT));

    private static final List<String> KEYS = Stream.of(
                    List.of("name", "law", "density"),
                    ModuliReader.KEYS,
                    EXTRAS.stream().map(Extra::key).toList(),
                    ShapeReader.KEYS)
            .flatMap(List::stream)
            .toList();

    private final Section section;
    private final Map<String, Double> extras = new HashMap<>();

    private MaterialReader(Section section) {
        this.section = section;
    }

    static Optional<Material> read(Section section) {
        return new MaterialReader(section.takes(KEYS)).material();
    }

    private Optional<Material> material() {
        section.optional("name").ifPresent(Value::text);
        Optional<Law> law = section.required("law", "law = \"neo-hookean\"").flatMap(LAWS::read);
        Optional<Double> density = section.required("density", "density = 1000").flatMap(Value::positive);
        EXTRAS.forEach(extra -> section.optional(extra.key()).ifPresent(value -> readExtra(extra, value, law)));
        try {
            Optional<Moduli> moduli = ModuliReader.read(section, density);
            if (law.isEmpty() || density.isEmpty() || moduli.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(Material.of(law(law.get(), moduli.get()), density.get()));
        } catch (IllegalArgumentException e) {
            return section.reject("is impossible: " + e.getMessage(), "Check the size and units of its values.");
        }
    }

    private void readExtra(Extra extra, Value value, Optional<Law> law) {
        if (law.isPresent() && law.get() != extra.law()) {
            value.reject(
                    "is not a parameter of the " + Choices.word(law.get()) + " law",
                    "Remove it, or use law = \"" + Choices.word(extra.law()) + "\".");
        } else {
            (extra.law() == Law.GENT ? value.positive() : value.number())
                    .ifPresent(number -> extras.put(extra.key(), number));
        }
    }

    private IsotropicLaw law(Law law, Moduli moduli) {
        double shear = moduli.shear();
        return switch (law) {
            case SAINT_VENANT_KIRCHHOFF -> Laws.saintVenantKirchhoff(moduli);
            case NEO_HOOKEAN -> Laws.neoHookean(moduli);
            case LOG_NEO_HOOKEAN -> Laws.logNeoHookean(moduli);
            case MOONEY_RIVLIN -> Laws.mooneyRivlin(moduli, extra("c01", shear / 10));
            case YEOH -> Laws.yeoh(moduli, extra("c2", -shear / 20), extra("c3", shear / 200));
            case GENT -> Laws.gent(moduli, extra("jm", 100));
        };
    }

    /** A default is only a guess at the user's material, so it is never taken silently. */
    private double extra(String key, double typical) {
        if (!section.has(key)) {
            section.warn(
                    "has no '" + key + "', so it gets " + Numbers.brief(typical),
                    "Give the value for your material if strains are large.");
        }
        return extras.getOrDefault(key, typical);
    }
}
