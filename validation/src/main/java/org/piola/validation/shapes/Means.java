package org.piola.validation.shapes;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;

/** Sums over a body, in which each node counts for the volume of its fitted cell. */
final class Means {
    private Means() {}

    static double of(Simulation simulation, Function<Row, double[]> field) {
        return sum(simulation, row -> {
                    double[] fill = row.fill();
                    double[] values = field.apply(row);
                    return IntStream.range(0, fill.length).mapToDouble(x -> fill[x] * values[x]);
                })
                / volumeInCells(simulation);
    }

    static double volumeInCells(Simulation simulation) {
        return sum(simulation, row -> Arrays.stream(row.fill()));
    }

    private static double sum(Simulation simulation, Function<Row, DoubleStream> terms) {
        return simulation.mapRows(row -> terms.apply(row).sum()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
