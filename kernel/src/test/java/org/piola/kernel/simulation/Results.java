package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.internal.codegen.VectorSupport;
import org.piola.kernel.model.Model;

/** Runs a scenario and lists every number that a user can read from it. */
final class Results implements Recorder {
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final Model model;

    private Results(Model model) {
        this.model = model;
    }

    /** Calls {@code advance} once for each count of steps. */
    static double[] of(Scenario scenario, Execution execution, int... steps) {
        return of(scenario.model(), scenario.scheme(), execution, steps);
    }

    /** If the execution names its lanes, this also asserts that the steps took that path. */
    static double[] of(Model model, Scheme scheme, Execution execution, int... steps) {
        Simulation simulation = Simulation.start(model, scheme, execution);
        Results results = new Results(model);
        try (simulation) {
            for (int count : steps) {
                simulation.advance(count, results);
            }
            execution.lanes().ifPresent(lanes -> assertPath(simulation, model, scheme, lanes));
            return results.endWith(simulation);
        }
    }

    /** Lists the present state alone. */
    static double[] now(Simulation simulation, Model model) {
        return new Results(model).endWith(simulation);
    }

    /** Returns the execution that is on vectors from its first step. */
    static Execution onVectors() {
        return Execution.automatic().withLanes(VectorSupport.lanes(OptionalInt.empty()));
    }

    /** On the paper's lattice, a row that is shorter than a vector is all scalar. */
    private static void assertPath(Simulation simulation, Model model, Scheme scheme, int lanes) {
        assertThat(simulation.execution().lanes()).hasValue(lanes);
        boolean fits =
                scheme.lattice() == Scheme.Lattice.COMPACT || model.grid().cells(Axis.X) >= lanes;
        assertThat(simulation.vectorShare() > 0).as("the steps ran on vectors").isEqualTo(lanes > 1 && fits);
    }

    @Override
    public boolean isDue(long step) {
        return step % 4 != 2;
    }

    @Override
    public boolean needsEnergy() {
        return true;
    }

    @Override
    public void record(Sample sample) {
        values.add(sample.time());
        for (int probe = 0; probe < model.probes().size(); probe++) {
            Sample.PointState state = sample.probe(probe);
            for (int i = 0; i < model.grid().dimensions(); i++) {
                values.add(state.displacement().get(i)).add(state.velocity().get(i));
                for (int k = 0; k < model.grid().dimensions(); k++) {
                    values.add(state.cauchyStress().get(i, k));
                }
            }
        }
        Sample.Energy energy = sample.energy().orElseThrow();
        values.add(energy.kinetic())
                .add(energy.strain())
                .add(energy.work())
                .add(energy.dissipated())
                .add(energy.lattice());
        for (int boundary = 0; boundary < model.boundaries().size(); boundary++) {
            if (model.boundaries().get(boundary).reportsForce()) {
                values.add(sample.force(boundary).x())
                        .add(sample.force(boundary).y())
                        .add(sample.force(boundary).z());
            }
        }
    }

    private double[] endWith(Simulation simulation) {
        record(simulation.sample());
        simulation.forEachRow(this::addRow);
        return values.build().toArray();
    }

    private void addRow(Row row) {
        add(row.jacobian());
        for (int i = 0; i < model.grid().dimensions(); i++) {
            add(row.displacement(i));
            add(row.velocity(i));
            for (int k = 0; k < model.grid().dimensions(); k++) {
                add(row.gradient(i, k));
                add(row.piolaStress(i, k));
                add(row.cauchyStress(i, k));
            }
        }
    }

    private void add(double[] row) {
        Arrays.stream(row).forEach(values);
    }
}
