package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;

/** Reads a rubber's law from its constants as a data sheet or an Abaqus deck gives them, in place of moduli. */
final class DataSheetReader {
    /** The keys that mean this way of giving a law. It also takes c01, which the other way has too. */
    static final List<String> KEYS = List.of("c10", "c20", "c30", "d1");

    /** The bulk modulus over the shear modulus, at a Poisson ratio of 0.49. */
    private static final double NEARLY_INCOMPRESSIBLE = 2 * 1.49 / (3 * 0.02);

    private final Section section;

    private final PropertyReader properties;
    private final Incompressibility volume;

    private DataSheetReader(Section section, PropertyReader properties, Incompressibility volume) {
        this.volume = volume;
        this.properties = properties;
        this.section = section;
    }

    static boolean applies(Section section) {
        return KEYS.stream().anyMatch(section::has);
    }

    static Optional<IsotropicLaw> read(Section section, PropertyReader properties, Incompressibility volume, Law law) {
        List<String> own = switch (law) {
            case NEO_HOOKEAN -> List.of("c10", "d1");
            case MOONEY_RIVLIN -> List.of("c10", "c01", "d1");
            case YEOH -> KEYS;
            default -> List.of();
        };
        if (own.isEmpty()) {
            return section.reject(
                    "has the constants of a rubber, which the " + law + " law does not take",
                    "Give two moduli in their place, or use the law neo-hookean, mooney-rivlin or yeoh.");
        }
        List<Value> strays = section.values().stream()
                .filter(value -> isStiffness(value.key()) && !own.contains(value.key()))
                .toList();
        strays.forEach(stray -> stray.reject(
                "cannot stand beside the constants of the " + law + " law, which are " + String.join(", ", own),
                "Give only those, or give two moduli and remove c10 and d1."));
        return strays.isEmpty() ? new DataSheetReader(section, properties, volume).law(law) : Optional.empty();
    }

    /** Whether a key gives part of the stiffness of an isotropic law. */
    static boolean isStiffness(String key) {
        return KEYS.contains(key)
                || ModuliReader.KEYS.contains(key)
                || ChainReader.KEYS.contains(key)
                || Stream.of(Law.values())
                        .flatMap(law -> law.extras.stream())
                        .anyMatch(extra -> extra.key().equals(key));
    }

    private Optional<IsotropicLaw> law(Law law) {
        Optional<Property> none = Optional.of(Property.constant(0));
        Optional<Property> c10 = constant("c10", "0.5e6");
        Optional<Property> second = law == Law.YEOH
                ? constant("c20", "0")
                : section.optional("c01").map(properties::finite).orElse(none);
        Optional<Property> c30 = law == Law.YEOH ? constant("c30", "0") : none;
        if (c10.isEmpty() || second.isEmpty() || c30.isEmpty()) {
            return Optional.empty();
        }
        Property shear = c10.get().with(law == Law.YEOH ? none.get() : second.get(), (a, b) -> 2 * (a + b));
        if (!properties.require(new Requirement(
                List.of(shear),
                at -> at[0] > 0,
                section::reject,
                at -> "has constants that give a shear modulus of " + Numbers.brief(at[0]),
                "Check their signs: " + (law == Law.YEOH ? "c10" : "c10 + c01") + " must be positive."))) {
            return Optional.empty();
        }
        return compressibility(shear)
                .map(d1 -> law == Law.YEOH
                        ? yeoh(c10.get(), second.get(), c30.get(), d1)
                        : mooneyRivlin(c10.get(), second.get(), d1));
    }

    private static IsotropicLaw yeoh(Property c10, Property c20, Property c30, Property d1) {
        return Property.areUniform(c10, c20, c30, d1)
                ? Laws.yeohOfConstants(c10.value(), c20.value(), c30.value(), d1.value())
                : Laws.yeohOfConstants(c10.profile(), c20.profile(), c30.profile(), d1.profile());
    }

    private static IsotropicLaw mooneyRivlin(Property c10, Property c01, Property d1) {
        return Property.areUniform(c10, c01, d1)
                ? Laws.mooneyRivlinOfConstants(c10.value(), c01.value(), d1.value())
                : Laws.mooneyRivlinOfConstants(c10.profile(), c01.profile(), d1.profile());
    }

    private Optional<Property> compressibility(Property shear) {
        if (volume.isAsked()) {
            return Optional.of(
                    shear.with(Property.constant(Incompressibility.NOMINAL_BULK), (mu, ratio) -> 2 / (ratio * mu)));
        }
        String example = "d1 = "
                + (shear.uniform().isPresent()
                        ? Numbers.brief(2 / (NEARLY_INCOMPRESSIBLE * shear.value()))
                        : Numbers.rounded(2 / NEARLY_INCOMPRESSIBLE, 3) + " over the shear modulus");
        return section.required("d1", example + ", which is a Poisson ratio of 0.49")
                .flatMap(value -> properties.within(
                        value,
                        d1 -> d1 > 0,
                        "positive",
                        volume.cure("0", "2 over the bulk modulus: " + example + " is a Poisson ratio of 0.49")));
    }

    private Optional<Property> constant(String key, String example) {
        return section.required(key, key + " = " + example).flatMap(properties::finite);
    }
}
