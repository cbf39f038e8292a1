package org.piola.harness.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.formats.formula.Scope;
import org.piola.formats.input.Numbers;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Material;

/** Reads one {@code [[material]]}. */
final class MaterialReader {
    private static final List<Law> ALL = List.of(Law.values());
    private static final Choices<Law> LAWS = new Choices<>(
            ALL,
            ALL.stream()
                    .flatMap(law -> law.aliases.stream().map(alias -> Map.entry(alias, law)))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));

    private static final List<String> KEYS = Stream.of(
                    List.of("name", "law", "density"),
                    ModuliReader.KEYS,
                    OptionReader.KEYS,
                    AnisotropyReader.KEYS,
                    DataSheetReader.KEYS,
                    ChainReader.KEYS,
                    ALL.stream()
                            .flatMap(law -> law.extras.stream())
                            .map(Law.Extra::key)
                            .toList(),
                    ShapeReader.KEYS)
            .flatMap(List::stream)
            .toList();

    private final Section section;
    private final PropertyReader properties;
    private final CompactOnly compactOnly;
    private final Plane plane;
    private final boolean isStatic;
    private final Map<String, Double> extras = new HashMap<>();

    MaterialReader(Section section, Scope scope, Plane plane, boolean isStatic, CompactOnly compactOnly) {
        this.isStatic = isStatic;
        this.section = section;
        this.plane = plane;
        this.compactOnly = compactOnly;
        properties = new PropertyReader(scope, compactOnly);
    }

    Optional<Located<Material>> read() {
        Optional<Value> named = section.optional("law").filter(value -> !Choices.isWord(value, AnisotropyReader.LAW));
        Optional<Law> isotropic =
                named.flatMap(value -> LAWS.readBeside(value, AnisotropyReader.LAW, RigidReader.WORD));
        if (named.isPresent() && isotropic.isEmpty()) {
            // What the other keys should be depends on it.
            return Optional.empty();
        }
        section.takes(KEYS).optional("name").ifPresent(Value::text);
        Optional<Value> law = section.required("law", "law = \"neo-hookean\"");
        Optional<Property> density =
                section.required("density", "density = 1000").flatMap(properties::positive);
        try {
            Optional<Material> elastic = law.filter(value -> Choices.isWord(value, AnisotropyReader.LAW))
                    .map(value -> anisotropic(value, density))
                    .orElseGet(() -> isotropic(isotropic, density));
            return new OptionReader(section, properties, compactOnly)
                    .read()
                    .flatMap(options -> elastic.map(options))
                    .flatMap(material -> density.map(
                            known -> known.uniform().isPresent() ? material : material.withDensity(known.profile())))
                    .map(material -> plane == Plane.STRESS ? material.inPlaneStress() : material)
                    .map(material -> new Located<>(material, section.place()));
        } catch (IllegalArgumentException e) {
            return section.reject("is impossible: " + e.getMessage(), "Check the size and units of its values.");
        }
    }

    /** What the formulas that have been read must satisfy at the material's nodes. */
    List<Requirement> requirements() {
        return properties.pending();
    }

    /** A graded density replaces this once the material is made. */
    private static double nominal(Property density) {
        return density.uniform().orElse(1);
    }

    private Optional<Material> anisotropic(Value law, Optional<Property> density) {
        compactOnly.add(law, "anisotropy");
        section.values().stream()
                .filter(value -> DataSheetReader.isStiffness(value.key()))
                .forEach(stray -> stray.reject(
                        "is not a parameter of the anisotropic law", "Remove it: 'stiffness' holds all the moduli."));
        return new AnisotropyReader(section, properties).read(density.map(MaterialReader::nominal), plane);
    }

    private Optional<Material> isotropic(Optional<Law> law, Optional<Property> density) {
        law.ifPresent(known -> AnisotropyReader.KEYS.stream()
                .flatMap(key -> section.optional(key).stream())
                .forEach(stray -> stray.reject(
                        "is not a parameter of the " + known + " law",
                        "Remove it, or use law = \"anisotropic\". Fibres have a 'direction' of their own.")));
        if (section.has("stiffness")) {
            // The law is at fault, so missing moduli are no second mistake.
            return Optional.empty();
        }
        Incompressibility volume = Incompressibility.of(section, properties, isStatic);
        return constants(law, density, volume)
                .flatMap(whole -> density.map(known -> Material.of(whole, nominal(known))))
                .map(material -> volume.isAsked() ? material.incompressible() : material);
    }

    private Optional<IsotropicLaw> constants(Optional<Law> law, Optional<Property> density, Incompressibility volume) {
        Optional<Value> ofChains = ChainReader.KEYS.stream()
                .flatMap(key -> section.optional(key).stream())
                .findFirst();
        if (law.filter(ChainReader::reads).isPresent()) {
            return new ChainReader(section, properties, volume).read(law.get());
        } else if (ofChains.isPresent()) {
            return law.flatMap(known -> ofChains.get()
                    .reject(
                            "is not a parameter of the " + known + " law",
                            "Its shear modulus is 'shear_modulus'. Or use law = \"ogden\" or \"arruda-boyce\"."));
        }
        return DataSheetReader.applies(section)
                ? law.flatMap(known -> DataSheetReader.read(section, properties, volume, known))
                : fromModuli(law, density, volume);
    }

    private Optional<IsotropicLaw> fromModuli(Optional<Law> law, Optional<Property> density, Incompressibility volume) {
        for (Law owner : ALL) {
            for (Law.Extra extra : owner.extras) {
                section.optional(extra.key()).ifPresent(value -> readExtra(owner, extra, value, law));
            }
        }
        return new ModuliReader(section, properties, volume)
                .read(density)
                .filter(lame -> density.isPresent())
                .flatMap(lame -> law.flatMap(known -> withExtras(known, lame)));
    }

    private void readExtra(Law owner, Law.Extra extra, Value value, Optional<Law> law) {
        if (law.isPresent() && law.get() != owner) {
            value.reject(
                    "is not a parameter of the " + law.get() + " law", "Remove it, or use law = \"" + owner + "\".");
        } else {
            properties
                    .uniform(
                            value,
                            "Give a number, or a formula of constants."
                                    + (owner == Law.GENT
                                            ? ""
                                            : " To grade every constant, give c10 and d1 in place of the moduli."))
                    .flatMap(given -> extra.sign() == Law.Sign.POSITIVE ? given.positive() : given.number())
                    .ifPresent(number -> extras.put(extra.key(), number));
        }
    }

    private Optional<IsotropicLaw> withExtras(Law law, ModuliReader.Lame lame) {
        double shear = lame.shear().uniform().orElse(Double.NaN);
        for (Law.Extra extra : law.extras) {
            if (!section.has(extra.key())) {
                takeDefault(extra, extra.typical().applyAsDouble(shear));
            }
        }
        return law.extras.stream().allMatch(extra -> extras.containsKey(extra.key()))
                ? Optional.of(law.with(lame.moduli(), extra -> Objects.requireNonNull(extras.get(extra.key()))))
                : Optional.empty();
    }

    /** A default is only a guess at the user's material, so it is never taken silently. */
    private void takeDefault(Law.Extra extra, double typical) {
        if (Double.isNaN(typical)) {
            section.lacks(
                    List.of(extra.key()),
                    "'" + extra.key() + "', which has no default where the shear modulus varies",
                    "Add it, or give c10 and d1 in place of the moduli.");
            return;
        }
        section.warn(
                "has no '" + extra.key() + "', so it gets " + Numbers.brief(typical),
                "Give the value for your material if strains are large.");
        extras.put(extra.key(), typical);
    }
}
