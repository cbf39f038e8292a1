package org.piola.tools.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.Law;

/** A law for a solid that keeps its volume, with the constants that a case file gives it. Only Ogden's has several terms. */
record Form(Law law, int terms) {
    /** The largest size of an exponent that is tried, and the least. */
    private static final double GREATEST_ALPHA = 20;

    private static final double LEAST_ALPHA = 0.05;

    private static final List<Double> CHAINS = List.of(1.0 / 2, 1.0 / 20, 11.0 / 1050, 19.0 / 7000, 519.0 / 673750);

    /** At a Poisson ratio of 0.5, this law keeps the trace of Green's strain at zero, where the others keep the volume. */
    boolean keepsTrace() {
        return law == Law.SAINT_VENANT_KIRCHHOFF;
    }

    String name() {
        return law + (law == Law.OGDEN ? ", " + terms + (terms == 1 ? " term" : " terms") : "");
    }

    /** Returns the count of the constants in which the stress is linear. They come first. */
    int moduli() {
        return switch (law) {
            case MOONEY_RIVLIN -> 2;
            case YEOH -> 3;
            case OGDEN -> terms;
            default -> 1;
        };
    }

    /** Returns the count of the others. */
    int shapes() {
        return switch (law) {
            case GENT, ARRUDA_BOYCE -> 1;
            case OGDEN -> terms;
            default -> 0;
        };
    }

    /** Returns one of those from a number that may have any value. {@code reach} is the largest first invariant of the tests, less 3. */
    double shape(double free, double reach) {
        double share = (1 + Math.tanh(free / 2)) / 2;
        return switch (law) {
            case GENT -> reach / (1e-3 + 0.998 * share);
            case ARRUDA_BOYCE -> 1 / (0.01 + 0.99 * share);
            default -> Math.copySign(Math.max(LEAST_ALPHA, Math.abs(GREATEST_ALPHA * Math.tanh(free / 4))), free);
        };
    }

    /** Returns the stretch times the derivative of the energy by it. {@code invariant} is the sum of the squares of all three. */
    double stress(double[] constants, double stretch, double invariant) {
        double square = stretch * stretch;
        double excess = invariant - 3;
        return switch (law) {
            case SAINT_VENANT_KIRCHHOFF -> constants[0] * square * (square - 1);
            case NEO_HOOKEAN -> 2 * constants[0] * square;
            case LOG_NEO_HOOKEAN -> constants[0] * square;
            case MOONEY_RIVLIN -> 2 * (constants[0] * square - constants[1] / square);
            case YEOH -> 2 * square * (constants[0] + excess * (2 * constants[1] + 3 * excess * constants[2]));
            case GENT -> excess < constants[1] ? constants[0] * square / (1 - excess / constants[1]) : Double.NaN;
            case ARRUDA_BOYCE ->
                2
                        * constants[0]
                        * square
                        * IntStream.range(0, CHAINS.size())
                                .mapToDouble(n ->
                                        (n + 1) * CHAINS.get(n) * Math.pow(invariant / constants[1] / constants[1], n))
                                .sum();
            case OGDEN ->
                IntStream.range(0, terms)
                        .mapToDouble(term -> 2
                                * constants[term]
                                / constants[terms + term]
                                * Math.pow(stretch, constants[terms + term]))
                        .sum();
        };
    }

    /** Returns the pressure at a volume ratio, for a bulk modulus of 1. */
    double pressure(double volume) {
        return switch (law) {
            case GENT -> -Math.log(volume) / volume;
            case ARRUDA_BOYCE -> (1 / volume - volume) / 2;
            default -> 1 - volume;
        };
    }

    /** Returns the lines of a {@code [[material]]} that follow its law. With no bulk modulus it is incompressible. */
    List<String> keys(double[] constants, OptionalDouble bulk) {
        IntFunction<String> at = index -> Numbers.rounded(constants[index], 8);
        String asModulus =
                bulk.isPresent() ? "bulk_modulus = " + Numbers.rounded(bulk.getAsDouble(), 6) : "poisson_ratio = 0.5";
        String asD1 = "d1 = " + (bulk.isPresent() ? Numbers.rounded(2 / bulk.getAsDouble(), 6) : "0");
        return switch (law) {
            case SAINT_VENANT_KIRCHHOFF, LOG_NEO_HOOKEAN -> List.of("shear_modulus = " + at.apply(0), asModulus);
            case NEO_HOOKEAN -> List.of("c10 = " + at.apply(0), asD1);
            case MOONEY_RIVLIN -> List.of("c10 = " + at.apply(0), "c01 = " + at.apply(1), asD1);
            case YEOH -> List.of("c10 = " + at.apply(0), "c20 = " + at.apply(1), "c30 = " + at.apply(2), asD1);
            case GENT -> List.of("shear_modulus = " + at.apply(0), "jm = " + at.apply(1), asModulus);
            case ARRUDA_BOYCE -> List.of("mu = " + at.apply(0), "lambda_m = " + at.apply(1), asD1);
            case OGDEN ->
                List.of(
                        "convention = \"abaqus\"",
                        "mu = " + IntStream.range(0, terms).mapToObj(at).toList(),
                        "alpha = "
                                + IntStream.range(terms, 2 * terms).mapToObj(at).toList(),
                        asD1);
        };
    }
}
