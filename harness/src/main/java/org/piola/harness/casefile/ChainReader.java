package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.OgdenConvention;

/** Reads the constants of Ogden's law and of Arruda and Boyce's, which take no moduli but that of their volume. */
record ChainReader(Section section, PropertyReader properties, Incompressibility volume) {
    static final List<String> KEYS = List.of("mu", "alpha", "convention", "lambda_m");

    private static final List<String> VOLUME_KEYS = List.of("bulk_modulus", "d1", "poisson_ratio");

    static boolean reads(Law law) {
        return law == Law.OGDEN || law == Law.ARRUDA_BOYCE;
    }

    /** Returns the shear modulus at rest of Arruda and Boyce's law. */
    static double shearOfChains(double mu, double locking) {
        Tensor rest = Tensor.ofRows(Vector.of(0, 0), Vector.of(0, 0));
        return Material.of(Laws.arrudaBoyce(mu, locking, mu), 1)
                .tangent(rest, Tensor.ofRows(Vector.of(0, 1), Vector.of(0, 0)))
                .get(0, 1);
    }

    Optional<IsotropicLaw> read(Law law) {
        List<String> own = law == Law.OGDEN ? List.of("convention", "mu", "alpha") : List.of("mu", "lambda_m");
        List<Value> strays = section.values().stream()
                .filter(value -> DataSheetReader.isStiffness(value.key())
                        && !own.contains(value.key())
                        && !VOLUME_KEYS.contains(value.key()))
                .toList();
        strays.forEach(stray -> stray.reject(
                "is not a parameter of the " + law + " law",
                "Give " + String.join(", ", own) + ", and one of " + String.join(", ", VOLUME_KEYS) + "."));
        return (law == Law.OGDEN ? ogden() : arrudaBoyce()).filter(sound -> strays.isEmpty());
    }

    private Optional<IsotropicLaw> ogden() {
        Optional<OgdenConvention> convention = section.optional("convention")
                .or(
                        () -> section.lacks(
                                List.of("convention"),
                                "'convention', since programs mean different things by mu",
                                "Add convention = \"ogden\" for mu / alpha, \"abaqus\" for the 2 mu / alpha^2 of Abaqus and CalculiX, or \"febio\" for mu / alpha^2."))
                .flatMap(Choices.of(OgdenConvention.class)::read);
        Optional<List<Double>> mu = terms("mu", "[0.63, 0.0012, -0.01]");
        Optional<List<Double>> alpha = terms("alpha", "[1.3, 5, -2]");
        if (convention.isEmpty() || mu.isEmpty() || alpha.isEmpty()) {
            return Optional.empty();
        } else if (mu.get().size() != alpha.get().size()) {
            return section.reject(
                    "has " + mu.get().size() + " values of mu, but "
                            + alpha.get().size() + " of alpha",
                    "Give one of each for every term.");
        }
        double shear = IntStream.range(0, mu.get().size())
                .mapToDouble(term -> convention
                        .get()
                        .shearModulus(mu.get().get(term), alpha.get().get(term)))
                .sum();
        if (!(shear > 0)) {
            return section.reject(
                    "has constants that give a shear modulus of " + Numbers.brief(shear),
                    "Check their signs and the convention: only in \"ogden\" does a negative alpha go with a negative mu.");
        }
        return bulk(shear).map(bulk -> Laws.ogden(convention.get(), mu.get(), alpha.get(), bulk));
    }

    private Optional<IsotropicLaw> arrudaBoyce() {
        Optional<Double> mu = section.required("mu", "mu = 0.27e6")
                .flatMap(properties::uniform)
                .flatMap(Value::positive);
        Optional<Double> locking = section.required("lambda_m", "lambda_m = 5")
                .flatMap(properties::uniform)
                .flatMap(value ->
                        value.number(stretch -> stretch >= 1, "1 or more", "Give the stretch at which a chain locks."));
        return mu.flatMap(modulus -> locking.flatMap(stretch ->
                bulk(shearOfChains(modulus, stretch)).map(bulk -> Laws.arrudaBoyce(modulus, stretch, bulk))));
    }

    /** A lone number is one term. */
    private Optional<List<Double>> terms(String key, String example) {
        Function<Value, Optional<Double>> number =
                value -> properties.uniform(value).flatMap(Value::number);
        return section.required(key, key + " = " + example)
                .flatMap(value -> value.content() instanceof Node.Items
                        ? value.notEmpty().flatMap(list -> list.list(number))
                        : number.apply(value).map(List::of));
    }

    private Optional<Double> bulk(double shear) {
        List<Value> given = VOLUME_KEYS.stream()
                .flatMap(key -> section.optional(key).stream())
                .toList();
        if (given.isEmpty()) {
            return section.lacks(
                    VOLUME_KEYS,
                    "its resistance to a change of volume",
                    "Give one of " + String.join(", ", VOLUME_KEYS) + ".");
        } else if (given.size() > 1) {
            return given.get(1).reject("says again what '" + given.get(0).key() + "' does", "Give only one of them.");
        } else if (volume.isAsked()) {
            return Optional.of(Incompressibility.NOMINAL_BULK * shear);
        }
        return properties.uniform(given.get(0)).flatMap(value -> switch (given.get(0)
                .key()) {
            case "d1" ->
                value.number(d1 -> d1 > 0, "positive", volume.cure("0", "2 over the bulk modulus"))
                        .map(d1 -> 2 / d1);
            case "poisson_ratio" ->
                value.number(
                                ratio -> ratio > -1 && ratio < 0.5,
                                "above -1 and below 0.5",
                                volume.cure("0.5", "a smaller ratio, such as 0.49"))
                        .map(ratio -> 2 * shear * (1 + ratio) / (3 - 6 * ratio));
            default -> value.positive();
        });
    }
}
