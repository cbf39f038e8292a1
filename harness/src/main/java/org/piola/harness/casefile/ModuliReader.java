package org.piola.harness.casefile;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.material.Moduli;

/** Reads a material's small-strain stiffness from any two moduli, or from its wave speeds. */
final class ModuliReader {
    /** Of those given, the first two in this order fix the stiffness, and the rest are checked against it. */
    private enum Modulus {
        SHEAR_MODULUS,
        YOUNGS_MODULUS,
        POISSON_RATIO,
        BULK_MODULUS,
        LAME_LAMBDA;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String P_SPEED = "p_wave_speed";
    private static final String S_SPEED = "s_wave_speed";

    static final List<String> KEYS = Stream.concat(
                    Stream.of(Modulus.values()).map(Modulus::key), Stream.of(P_SPEED, S_SPEED))
            .toList();

    /** Data sheets round their figures, so a third modulus need only agree this well. */
    private static final double AGREEMENT = 1e-3;

    /** The stiffness as Lame's constants. */
    record Lame(Property lambda, Property shear) {
        Moduli moduli() {
            return Property.areUniform(lambda, shear)
                    ? Moduli.lame(lambda.value(), shear.value())
                    : Moduli.graded(lambda.profile(), shear.profile());
        }
    }

    private final Section section;
    private final PropertyReader properties;
    private final Incompressibility volume;
    private final Map<Modulus, Property> given = new EnumMap<>(Modulus.class);

    ModuliReader(Section section, PropertyReader properties, Incompressibility volume) {
        this.volume = volume;
        this.section = section;
        this.properties = properties;
    }

    Optional<Lame> read(Optional<Property> density) {
        List<Modulus> named = Stream.of(Modulus.values())
                .filter(modulus -> section.has(modulus.key()))
                .toList();
        if (!section.has(P_SPEED) && !section.has(S_SPEED)) {
            return fromModuli(named);
        }
        return named.isEmpty()
                ? fromSpeeds(density)
                : section.reject("has both wave speeds and moduli", "Give two moduli, or the two speeds.");
    }

    private Optional<Lame> fromSpeeds(Optional<Property> density) {
        Optional<Property> pressure =
                section.required(P_SPEED, P_SPEED + " = 3200").flatMap(properties::positive);
        Optional<Property> shear =
                section.required(S_SPEED, S_SPEED + " = 1850").flatMap(properties::positive);
        if (pressure.isEmpty() || shear.isEmpty() || !areInOrder(pressure.get(), shear.get()) || density.isEmpty()) {
            return Optional.empty();
        }
        DoubleBinaryOperator modulus = (rho, speed) -> rho * speed * speed;
        Property mu = density.get().with(shear.get(), modulus);
        Property longitudinal = density.get().with(pressure.get(), modulus);
        return Optional.of(new Lame(longitudinal.with(mu, (m, g) -> m - 2 * g), mu));
    }

    private boolean areInOrder(Property pressure, Property shear) {
        double share = Math.sqrt(3) / 2;
        return properties.require(new Requirement(
                List.of(pressure, shear),
                at -> at[1] < share * at[0],
                section.optional(S_SPEED).orElseThrow()::reject,
                at -> "must be below " + Numbers.brief(share * at[0]) + " for this " + P_SPEED + ", not "
                        + Numbers.rounded(at[1], 12),
                "A higher one means a negative bulk modulus: check that the speeds are not swapped."));
    }

    private Optional<Lame> fromModuli(List<Modulus> named) {
        if (volume.isAsked()) {
            return incompressible(named);
        }
        named.forEach(modulus -> property(modulus, value(modulus)).ifPresent(read -> given.put(modulus, read)));
        if (named.size() < 2) {
            return section.lacks(
                    KEYS,
                    named.isEmpty() ? "its stiffness" : "a second modulus",
                    "Give two of youngs_modulus, shear_modulus, bulk_modulus, lame_lambda and poisson_ratio,"
                            + " or p_wave_speed and s_wave_speed.");
        }
        if (given.size() < named.size()) {
            return Optional.empty();
        }
        Modulus first = named.get(0);
        Modulus second = named.get(1);
        String pair = "'" + first.key() + "' and '" + second.key() + "'";
        Property mu = first == Modulus.SHEAR_MODULUS
                ? get(first)
                : get(first).with(get(second), (a, b) -> shear(first, a, second, b));
        Property lambda =
                second == Modulus.LAME_LAMBDA ? get(second) : get(second).with(mu, (b, g) -> lambda(second, b, g));
        if (!properties.require(new Requirement(
                List.of(lambda, mu),
                at -> at[1] > 0 && Double.isFinite(at[0]) && bulk(at[0], at[1]) > 0,
                section::reject,
                at -> "has values of " + pair + " that define no stable solid",
                "They must imply a positive shear modulus and a Poisson ratio between -1 and 0.5."))) {
            return Optional.empty();
        }
        Lame lame = new Lame(lambda, mu);
        named.stream().skip(2).forEach(extra -> checkAgreement(extra, lame, pair));
        return Optional.of(lame);
    }

    private Optional<Lame> incompressible(List<Modulus> named) {
        if (named.size() != 2 || named.get(1) != Modulus.POISSON_RATIO) {
            return section.reject(
                    "has a Poisson ratio of 0.5, which needs just one of shear_modulus and youngs_modulus beside it",
                    "Give one of those, and no other modulus.");
        }
        double share = named.get(0) == Modulus.SHEAR_MODULUS ? 1 : 3;
        return properties
                .positive(value(named.get(0)))
                .map(modulus -> modulus.with(Property.constant(share), (a, b) -> a / b))
                .map(mu -> new Lame(mu.with(Property.constant(Incompressibility.NOMINAL_BULK), (a, b) -> a * b), mu));
    }

    private Optional<Property> property(Modulus modulus, Value value) {
        return switch (modulus) {
            case LAME_LAMBDA -> properties.finite(value);
            case POISSON_RATIO ->
                properties.within(
                        value,
                        ratio -> ratio > -1 && ratio < 0.5,
                        "above -1 and below 0.5",
                        volume.cure("0.5", "a smaller ratio, such as 0.49"));
            default -> properties.positive(value);
        };
    }

    private static double bulk(double lambda, double mu) {
        return lambda + 2 * mu / 3;
    }

    private static double shear(Modulus first, double a, Modulus second, double b) {
        return switch (first) {
            case YOUNGS_MODULUS ->
                switch (second) {
                    case POISSON_RATIO -> a / (2 * (1 + b));
                    case BULK_MODULUS -> 3 * a * b / (9 * b - a);
                    default -> (a - 3 * b + Math.sqrt(a * a + 2 * a * b + 9 * b * b)) / 4;
                };
            case POISSON_RATIO -> b * (1 - 2 * a) / (second == Modulus.BULK_MODULUS ? 2 * (1 + a) / 3 : 2 * a);
            default -> 1.5 * (a - b);
        };
    }

    private static double lambda(Modulus second, double b, double mu) {
        return switch (second) {
            case YOUNGS_MODULUS -> mu * (b - 2 * mu) / (3 * mu - b);
            case POISSON_RATIO -> 2 * mu * b / (1 - 2 * b);
            case BULK_MODULUS -> b - 2 * mu / 3;
            default -> b;
        };
    }

    private void checkAgreement(Modulus extra, Lame lame, String pair) {
        // Compared through lambda, because near 0.5 close Poisson ratios are very different solids.
        properties.require(new Requirement(
                List.of(lame.lambda(), lame.shear(), get(extra)),
                at -> Math.abs(lambda(extra, at[2], at[1]) - at[0]) <= AGREEMENT * bulk(at[0], at[1]),
                value(extra)::reject,
                at -> "disagrees with " + pair + ", which imply " + Numbers.brief(implied(extra, at[0], at[1])),
                "Give only two."));
    }

    private static double implied(Modulus extra, double lambda, double mu) {
        return switch (extra) {
            case POISSON_RATIO -> lambda / (2 * (lambda + mu));
            case BULK_MODULUS -> bulk(lambda, mu);
            default -> lambda;
        };
    }

    private Value value(Modulus modulus) {
        return section.optional(modulus.key()).orElseThrow();
    }

    private Property get(Modulus modulus) {
        return Objects.requireNonNull(given.get(modulus));
    }
}
