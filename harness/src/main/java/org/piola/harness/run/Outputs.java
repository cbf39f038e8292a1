package org.piola.harness.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Case;
import org.piola.harness.checkpoint.Checkpoint;
import org.piola.harness.checkpoint.CheckpointSeries;
import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.fields.FieldSeries;
import org.piola.harness.output.Columns;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
import org.piola.harness.output.EnergyRow;
import org.piola.harness.output.Output;
import org.piola.harness.output.ProbeRow;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Schedule;
import org.piola.harness.output.Stops;
import org.piola.harness.output.Summary;
import org.piola.harness.output.Tables;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** All that is written while a run advances, and when. */
final class Outputs implements Closeable {
    final EnergyBalance balance = new EnergyBalance();
    final CheckpointSeries checkpoints;

    private final Course course;
    private final Columns columns;
    private final Schedule probeRows;
    private final Schedule energyRows;
    private final Tables tables;
    private final FieldSeries fields;
    private final List<Output> all;
    private long lastState = -1;

    /** Begins in an empty folder, or cuts the folder back to a checkpoint. */
    Outputs(RunPlan plan, Course course, RunRecord run, ResultFolder folder, Report report, @Nullable Checkpoint from)
            throws IOException {
        Case.Intervals asked = plan.definition().output();
        this.course = course;
        Ending ending = plan.ending(course);
        boolean isStaged = plan.definition().isStaged();
        probeRows = isStaged
                ? new Schedule(0, course)
                : asked.probesEvery()
                        .map(course::every)
                        .orElse(new Schedule((double) run.defaultStepsPerRow(), course));
        energyRows = asked.energyEvery()
                .filter(every -> !isStaged)
                .map(course::every)
                .orElse(probeRows);
        columns = Columns.of(plan.definition(), run.hasMoments());
        long step = from == null ? 0 : from.step();
        folder.checkpoints().remove(later -> later > step);
        Stops fieldStops = new Stops(asked.fieldsEvery().map(course::every), ending);
        fields = FieldSeries.from(step, folder, plan.definition(), plan.setup(), course, fieldStops);
        tables = from == null
                ? Tables.create(folder, columns)
                : Tables.reopen(
                        folder,
                        from.marksNarrowEnergy() ? from.tables().widenEnergyIn(folder) : from.tables(),
                        List.of(report, balance));
        checkpoints = new CheckpointSeries(
                folder.checkpoints(),
                run,
                step,
                new Stops(asked.checkpointEvery().map(course::every), ending),
                tables,
                fields,
                report::gathered);
        // The checkpoint comes first, so that a resumed run repeats the rest.
        all = List.of(checkpoints, tables, report, fields, balance);
    }

    int fieldFiles() {
        return fields.count();
    }

    boolean hasWritten(long step) {
        return step == lastState;
    }

    boolean wantsProbes(long step) {
        return probeRows.isDue(step);
    }

    boolean wantsEnergy(long step) {
        return energyRows.isDue(step);
    }

    /**
     * Adds the rows that are due, unless they are not finite. Returns whether it did. A load that is not finite can reach a
     * sample a step before it reaches the state that the kernel watches.
     */
    boolean writeRows(Sample sample) throws IOException {
        return writeRows(sample, wantsProbes(sample.step()), wantsEnergy(sample.step()));
    }

    /** Does the same at the end of the run, where both tables get a row. */
    boolean writeLastRows(Sample sample) throws IOException {
        return writeRows(sample, true, true);
    }

    private boolean writeRows(Sample sample, boolean withProbes, boolean withEnergy) throws IOException {
        double time = course.timeAt(sample.step());
        ProbeRow probes = withProbes ? columns.read(time, sample) : null;
        EnergyRow energy = withEnergy ? EnergyRow.of(time, sample.energy().orElseThrow()) : null;
        if ((probes != null && !isFinite(probes.values())) || (energy != null && !isFinite(energy.values()))) {
            return false;
        }
        for (Output output : all) {
            if (probes != null) {
                output.addProbes(probes);
            }
            if (energy != null) {
                output.addEnergy(energy);
            }
        }
        return true;
    }

    private static boolean isFinite(List<Double> values) {
        return values.stream().allMatch(Double::isFinite);
    }

    long nextStop(long step) {
        return all.stream().mapToLong(output -> output.nextStop(step)).reduce(course.steps(), Math::min);
    }

    void writeState(Simulation simulation) throws IOException {
        lastState = simulation.step();
        for (Output output : all) {
            output.addState(simulation);
        }
    }

    void finish(Summary summary) throws IOException {
        for (Output output : all) {
            output.finish(summary);
        }
    }

    @Override
    public void close() throws IOException {
        tables.close();
    }
}
