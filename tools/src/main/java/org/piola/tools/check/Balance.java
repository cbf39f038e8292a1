package org.piola.tools.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.material.Material;

/** A state of a material under a loading, in which the free entries of the gradient carry no stress. */
final class Balance {
    private static final int MOST_ITERATIONS = 20;
    private static final double TOLERANCE = 1e-10;

    /** A bar of no width carries no lateral stress either, and is not a solution. */
    private static final double LEAST_STRETCH = 1e-3;

    private final Material material;
    private final Loading loading;
    private final double[] gradient;
    private final double[] stress;
    private final Tangent tangent;

    private Balance(Material material, Loading loading, double[] gradient) {
        this.material = material;
        this.loading = loading;
        this.gradient = gradient;
        Tensor tensor = Tangent.tensor(gradient);
        stress = Tangent.flat(material.stress(tensor));
        tangent = new Tangent(material, tensor);
    }

    static Balance atRest(Material material, Loading loading) {
        return new Balance(material, loading, new double[loading.dimensions() * loading.dimensions()]);
    }

    double strain() {
        return gradient[loading.led()];
    }

    double stress() {
        return stress[loading.led()];
    }

    /** The derivative of the stress by the strain, as the free entries follow. */
    double slope() {
        double[] moduli = tangent.along(loading.led());
        double[] rates = rates();
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> moduli[i] * rates[i])
                .sum();
    }

    Optional<Onset.Cause> instability() {
        if (!(slope() > 0)) {
            return Optional.of(Onset.Cause.STRESS_FALLS);
        }
        return tangent.hasRealWaveSpeeds() ? Optional.empty() : Optional.of(Onset.Cause.IMAGINARY_SPEED);
    }

    /** The balance at a nearby strain, by Newton's method; or nothing if that finds none. */
    Optional<Balance> at(double strain) {
        double[] guess = moved(gradient, rates(), strain - strain());
        for (int iteration = 0; iteration < MOST_ITERATIONS && isPossible(guess); iteration++) {
            Balance trial = new Balance(material, loading, guess);
            if (!Arrays.stream(trial.stress).allMatch(Double::isFinite)) {
                break;
            }
            double[] correction = trial.tangent.cancelling(trial.stress, loading.free());
            if (Arrays.stream(correction).allMatch(part -> Math.abs(part) < TOLERANCE)) {
                return Optional.of(trial);
            }
            guess = moved(guess, correction, 1);
        }
        return Optional.empty();
    }

    private double[] rates() {
        double[] rates = tangent.cancelling(tangent.along(loading.led()), loading.free());
        rates[loading.led()] = 1;
        return rates;
    }

    private boolean isPossible(double[] entries) {
        return Arrays.stream(entries).allMatch(Double::isFinite)
                && IntStream.range(0, loading.dimensions())
                        .allMatch(axis -> 1 + entries[axis * (loading.dimensions() + 1)] > LEAST_STRETCH);
    }

    private static double[] moved(double[] from, double[] change, double times) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + times * change[i])
                .toArray();
    }
}
