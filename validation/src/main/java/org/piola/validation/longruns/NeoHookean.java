package org.piola.validation.longruns;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;

/** The neo-Hookean law as textbooks write it, for exact answers. It shares no code with the kernel. */
public record NeoHookean(double lambda, double mu) {
    public static NeoHookean of(double mu, double poissonRatio) {
        return new NeoHookean(2 * mu * poissonRatio / (1 - 2 * poissonRatio), mu);
    }

    /** Returns the energy of a unit volume, from {@code tr C - 3} and J. */
    double energy(double excess, double j) {
        return mu / 2 * excess + lambda / 4 * (j * j - 1) - (mu + lambda / 2) * StrictMath.log(j);
    }

    /** Returns its mean over the nodes of a body that fills its grid. */
    double meanEnergy(Simulation simulation) {
        return mean(simulation, this::energy);
    }

    /**
     * Returns the mean of {@code P : F} likewise, in a plane. By the virial theorem, its integral over a free body is on
     * average twice the kinetic energy about the centre of mass.
     */
    public double meanVirial(Simulation simulation) {
        return mean(simulation, (excess, j) -> mu * excess + lambda * (j * j - 1));
    }

    private static double mean(Simulation simulation, DoubleBinaryOperator ofInvariants) {
        return simulation
                .mapRows(row -> IntStream.range(0, row.points().count())
                        .mapToDouble(node -> ofInvariants.applyAsDouble(excess(row, node), row.jacobian()[node]))
                        .average()
                        .orElseThrow())
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    private static double excess(Row row, int node) {
        double sum = 0;
        for (int i = 0; i < row.points().dimensions(); i++) {
            for (int k = 0; k < row.points().dimensions(); k++) {
                double gradient = row.gradient(i, k)[node];
                sum += gradient * (i == k ? gradient + 2 : gradient);
            }
        }
        return sum;
    }
}
