package org.piola.harness.casefile;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.harness.input.Numbers;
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

    private final Section section;
    private final Map<Modulus, Double> given = new EnumMap<>(Modulus.class);

    private ModuliReader(Section section) {
        this.section = section;
    }

    static Optional<Moduli> read(Section section, Optional<Double> density) {
        List<Modulus> named = Stream.of(Modulus.values())
                .filter(modulus -> section.has(modulus.key()))
                .toList();
        if (!section.has(P_SPEED) && !section.has(S_SPEED)) {
            return new ModuliReader(section).fromModuli(named);
        }
        return named.isEmpty()
                ? fromSpeeds(section, density)
                : section.reject("has both wave speeds and moduli", "Give two moduli, or the two speeds.");
    }

    private static Optional<Moduli> fromSpeeds(Section section, Optional<Double> density) {
        Optional<Double> pressure =
                section.required(P_SPEED, P_SPEED + " = 3200").flatMap(Value::positive);
        double limit = pressure.orElse(Double.POSITIVE_INFINITY) * Math.sqrt(3) / 2;
        Optional<Double> shear = section.required(S_SPEED, S_SPEED + " = 1850")
                .filter(value -> value.positive().isPresent())
                .flatMap(value -> value.number(
                        speed -> speed < limit,
                        "below " + Numbers.brief(limit) + " for this " + P_SPEED,
                        "A higher one means a negative bulk modulus: check that the speeds are not swapped."));
        if (pressure.isEmpty() || shear.isEmpty() || density.isEmpty()) {
            return Optional.empty();
        }
        double mu = density.get() * shear.get() * shear.get();
        return Optional.of(Moduli.lame(density.get() * pressure.get() * pressure.get() - 2 * mu, mu));
    }

    private Optional<Moduli> fromModuli(List<Modulus> named) {
        named.forEach(modulus -> number(modulus, value(modulus)).ifPresent(number -> given.put(modulus, number)));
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
        double mu = shear(first, second);
        double lambda = lambda(second, mu);
        if (!(mu > 0 && Double.isFinite(lambda) && lambda + 2 * mu / 3 > 0)) {
            return section.reject(
                    "has values of " + pair + " that define no stable solid",
                    "They must imply a positive shear modulus and a Poisson ratio between -1 and 0.5.");
        }
        Moduli moduli = Moduli.lame(lambda, mu);
        named.stream().skip(2).forEach(extra -> checkAgreement(extra, moduli, pair));
        return Optional.of(moduli);
    }

    private static Optional<Double> number(Modulus modulus, Value value) {
        return switch (modulus) {
            case LAME_LAMBDA -> value.number();
            case POISSON_RATIO ->
                value.number(
                        ratio -> ratio > -1 && ratio < 0.5,
                        "above -1 and below 0.5",
                        "At 0.5 pressure waves are infinitely fast, so no time step is stable:"
                                + " for rubber or tissue use 0.45 to 0.49.");
            default -> value.positive();
        };
    }

    private double shear(Modulus first, Modulus second) {
        double a = get(first);
        double b = get(second);
        return switch (first) {
            case SHEAR_MODULUS -> a;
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

    private double lambda(Modulus second, double mu) {
        double b = get(second);
        return switch (second) {
            case YOUNGS_MODULUS -> mu * (b - 2 * mu) / (3 * mu - b);
            case POISSON_RATIO -> 2 * mu * b / (1 - 2 * b);
            case BULK_MODULUS -> b - 2 * mu / 3;
            default -> b;
        };
    }

    private void checkAgreement(Modulus extra, Moduli moduli, String pair) {
        double implied = switch (extra) {
            case POISSON_RATIO -> moduli.lambda() / (2 * (moduli.lambda() + moduli.shear()));
            case BULK_MODULUS -> moduli.bulk();
            default -> moduli.lambda();
        };
        // Compared through lambda, because near 0.5 close Poisson ratios are very different solids.
        if (Math.abs(lambda(extra, moduli.shear()) - moduli.lambda()) > AGREEMENT * moduli.bulk()) {
            value(extra).reject("disagrees with " + pair + ", which imply " + Numbers.brief(implied), "Give only two.");
        }
    }

    private Value value(Modulus modulus) {
        return section.optional(modulus.key()).orElseThrow();
    }

    private double get(Modulus modulus) {
        return Objects.requireNonNull(given.get(modulus));
    }
}
