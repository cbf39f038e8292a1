package org.piola.kernel.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Vectors;

/** Ogden's law against its closed form in the principal stretches, which the kernel never finds. */
class OgdenTest {
    private static final List<Double> MU = List.of(0.63, 0.0012, -0.01, 0.02, -0.003, 1e-5);
    private static final List<Double> ALPHA = List.of(1.3, 5.0, -2.0, 0.4, -3.7, 9.1);
    private static final double BULK = 3;
    private static final Material OGDEN = Material.of(Laws.ogden(OgdenConvention.OGDEN, MU, ALPHA, BULK), 1);
    private static final double SHEAR = IntStream.range(0, 6)
            .mapToDouble(term -> MU.get(term) * ALPHA.get(term) / 2)
            .sum();

    private static Tensor diagonal(double... entries) {
        return Tensor.ofRows(IntStream.range(0, entries.length)
                .mapToObj(row -> Vectors.of(entries.length, axis -> axis == row ? entries[row] : 0))
                .toArray(Vector[]::new));
    }

    /** Returns the sum over the terms and the stretches of mu, times a function of alpha and the volume-free stretch. */
    private static double sum(double[] stretches, int from, int to, DoubleBinaryOperator term) {
        double mean = Math.cbrt(stretches[0] * stretches[1] * stretches[2]);
        return IntStream.range(0, 6)
                .mapToDouble(p -> MU.get(p)
                        * Arrays.stream(stretches, from, to)
                                .map(s -> term.applyAsDouble(ALPHA.get(p), s / mean))
                                .sum())
                .sum();
    }

    private static double stress(double[] stretches, int axis) {
        double volume = stretches[0] * stretches[1] * stretches[2];
        DoubleBinaryOperator power = (alpha, s) -> Math.pow(s, alpha);
        return (sum(stretches, axis, axis + 1, power) - sum(stretches, 0, 3, power) / 3 + BULK * volume * (volume - 1))
                / stretches[axis];
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, 0.8, 1",
        "1.3, 1.3, 1",
        "2, 0.7, 0.7",
        "0.6, 1.3, 1.3",
        "1.1, 1.1, 1.1",
        "1.2, 1.2000001, 1.1999999",
        "3, 3, 0.11",
        "6, 0.4, 0.42"
    })
    void energyStressAndTangentAreThoseOfTheStretches(double first, double second, double third) {
        double[] stretches = {first, second, third};
        double volume = first * second * third;
        Tensor gradient = third == 1 ? diagonal(first - 1, second - 1) : diagonal(first - 1, second - 1, third - 1);
        double[] longer = {first + 1e-5, second, third};
        double[] shorter = {first - 1e-5, second, third};
        Tensor tangent = OGDEN.tangent(gradient, third == 1 ? diagonal(1, 0) : diagonal(1, 0, 0));

        assertThat(OGDEN.energy(gradient))
                .isCloseTo(
                        sum(stretches, 0, 3, (alpha, s) -> (Math.pow(s, alpha) - 1) / alpha)
                                + BULK * Math.pow(volume - 1, 2) / 2,
                        withinPercentage(2e-4));
        for (int axis = 0; axis < gradient.dimensions(); axis++) {
            double scale = SHEAR + Math.abs(stress(stretches, axis));
            assertThat(OGDEN.stress(gradient).get(axis, axis)).isCloseTo(stress(stretches, axis), within(2e-6 * scale));
            double slope = (stress(longer, axis) - stress(shorter, axis)) / 2e-5;
            assertThat(tangent.get(axis, axis)).isCloseTo(slope, within(1e-5 * (scale + Math.abs(slope))));
        }
    }

    @Test
    void aStrainOfABillionthKeepsItsDigits() {
        Tensor gradient = diagonal(1e-9, -1e-9, 0);

        assertThat(OGDEN.stress(gradient).get(0, 0)).isCloseTo(2e-9 * SHEAR, withinPercentage(1e-4));
        assertThat(OGDEN.energy(gradient)).isCloseTo(2e-18 * SHEAR, withinPercentage(1e-4));
    }

    /** With alpha = 2 each is neo-Hookean, and FEBio's has the volume term of Piola's own rubbers. */
    @Test
    void eachConventionHasItsOwnMeaningOfMu() {
        Tensor gradient = diagonal(0.4, -0.2, 0.1);
        ToDoubleFunction<IsotropicLaw> stress =
                law -> Material.of(law, 1).stress(gradient).get(0, 0);
        double ofDeck = stress.applyAsDouble(Laws.mooneyRivlinOfConstants(0.5, 0.25, 2 / BULK));

        assertThat(stress.applyAsDouble(
                        Laws.ogden(OgdenConvention.OGDEN, List.of(1.0, -0.5), List.of(2.0, -2.0), BULK)))
                .isCloseTo(ofDeck, within(1e-12));
        assertThat(stress.applyAsDouble(
                        Laws.ogden(OgdenConvention.ABAQUS, List.of(1.0, 0.5), List.of(2.0, -2.0), BULK)))
                .isCloseTo(ofDeck, within(1e-12));
        assertThat(stress.applyAsDouble(Laws.ogden(OgdenConvention.FEBIO, List.of(2.0, 1.0), List.of(2.0, -2.0), BULK)))
                .isCloseTo(stress.applyAsDouble(Laws.mooneyRivlin(Moduli.lame(BULK - 1, 1.5), 0.25)), within(1e-12));
    }

    @Test
    void arrudaAndBoycesLawIsItsSeries() {
        double[] series = {1.0 / 2, 1.0 / 20, 11.0 / 1050, 19.0 / 7000, 519.0 / 673750};
        DoubleUnaryOperator energy = stretch -> {
            double volume = stretch * 0.7 * 0.8;
            double invariant = (stretch * stretch + 0.49 + 0.64) / Math.cbrt(volume * volume);
            return 0.3
                            * IntStream.range(0, 5)
                                    .mapToDouble(n -> series[n]
                                            / Math.pow(2.5, 2 * n)
                                            * (Math.pow(invariant, n + 1) - Math.pow(3, n + 1)))
                                    .sum()
                    + BULK / 2 * ((volume * volume - 1) / 2 - Math.log(volume));
        };
        Material chains = Material.of(Laws.arrudaBoyce(0.3, 2.5, BULK), 1);
        Tensor gradient = diagonal(1.2, -0.3, -0.2);

        assertThat(chains.energy(gradient)).isCloseTo(energy.applyAsDouble(2.2), within(1e-12));
        assertThat(chains.stress(gradient).get(0, 0))
                .isCloseTo((energy.applyAsDouble(2.20001) - energy.applyAsDouble(2.19999)) / 2e-5, within(1e-8));
    }
}
