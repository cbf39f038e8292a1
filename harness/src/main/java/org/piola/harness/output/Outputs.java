package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Sample;

/** All that is written while a run advances. The run loop knows no file but through this. */
public final class Outputs implements Closeable {
    /** A boundary's name, and its index in a sample. */
    public record Force(String name, int boundary) {}

    private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

    private final Timeline timeline;
    private final int probeCount;
    private final List<Force> forces;
    private final CsvFile probes;
    private final CsvFile energy;

    /** Creates the files, in a folder that has just been prepared. */
    public Outputs(ResultFolder folder, Timeline timeline, List<String> probeNames, List<Force> forces)
            throws IOException {
        this.timeline = timeline;
        this.probeCount = probeNames.size();
        this.forces = forces;
        List<String> header = new ArrayList<>(List.of("t"));
        probeNames.forEach(name -> QUANTITIES.forEach(quantity -> header.add(name + "." + quantity.label())));
        forces.forEach(force -> header.addAll(List.of(force.name() + ".fx", force.name() + ".fy")));
        probes = new CsvFile(folder.probes(), header);
        try {
            energy = new CsvFile(folder.energy(), List.of("t", "kinetic", "strain", "work", "dissipated"));
        } catch (IOException e) {
            probes.close();
            throw e;
        }
    }

    /**
     * Adds a sample, which must hold the energies, to every file or to none. A load that is not finite can reach a
     * sample a step before it reaches the state that the kernel watches.
     *
     * @return false if the sample was left out for not being finite
     */
    public boolean write(Sample sample) {
        double time = timeline.timeAt(sample.step());
        List<Double> probeRow = probeRow(time, sample);
        Sample.Energy sums = sample.energy().orElseThrow();
        List<Double> energyRow = List.of(time, sums.kinetic(), sums.strain(), sums.work(), sums.dissipated());
        boolean finite = Stream.concat(probeRow.stream(), energyRow.stream()).allMatch(Double::isFinite);
        if (finite) {
            probes.write(probeRow);
            energy.write(energyRow);
        }
        return finite;
    }

    private List<Double> probeRow(double time, Sample sample) {
        List<Double> row = new ArrayList<>(List.of(time));
        for (int probe = 0; probe < probeCount; probe++) {
            Sample.PointState state = sample.probe(probe);
            QUANTITIES.forEach(quantity -> row.add(quantity.of(state)));
        }
        for (Force force : forces) {
            Vector total = sample.force(force.boundary());
            row.addAll(List.of(total.x(), total.y()));
        }
        return row;
    }

    @Override
    public void close() throws IOException {
        try (energy) {
            probes.close();
        }
    }
}
