package org.piola.harness.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Case;
import org.piola.harness.checkpoint.Checkpoint;
import org.piola.harness.checkpoint.CheckpointFile;
import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.fields.FieldSeries;
import org.piola.harness.output.Columns;
import org.piola.harness.output.Reading;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Schedule;
import org.piola.harness.output.Tables;
import org.piola.harness.report.Animation;
import org.piola.harness.report.Traces;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** All that is written while a run advances, and when. */
final class Outputs implements Closeable {
    final Traces traces;
    final Animation animation;
    final EnergyBalance balance = new EnergyBalance();

    private final ResultFolder folder;
    private final RunRecord run;
    private final Columns columns;
    private final Schedule rows;
    private final Optional<Schedule> fieldTimes;
    private final Optional<Schedule> checkpointTimes;
    private final Tables tables;
    private final FieldSeries fields;
    private long lastCheckpoint;
    private long lastState = -1;

    /** Begins in an empty folder, or cuts the folder back to a checkpoint. */
    Outputs(RunPlan plan, RunRecord run, ResultFolder folder, Animation animation, @Nullable Checkpoint from)
            throws IOException {
        this.folder = folder;
        this.run = run;
        this.animation = animation;
        Case.Output asked = plan.definition().output();
        rows = plan.schedule(asked.probesEvery()).orElse(new Schedule((double) run.defaultStepsPerRow()));
        fieldTimes = plan.schedule(asked.fieldsEvery());
        checkpointTimes = plan.schedule(asked.checkpointEvery());
        columns = Columns.of(plan.definition());
        traces = new Traces(columns);
        long step = from == null ? 0 : from.step();
        lastCheckpoint = step;
        folder.checkpoints().remove(later -> later > step);
        fields = FieldSeries.from(step, folder, plan.setup().model().grid(), run.timeline());
        Consumer<Reading> listener = ((Consumer<Reading>) traces::add).andThen(balance::add);
        tables = from == null ? Tables.create(folder, columns) : Tables.reopen(folder, from.tables(), listener);
    }

    int fieldFiles() {
        return fields.count();
    }

    boolean hasWritten(long step) {
        return step == lastState;
    }

    boolean wantsRow(long step) {
        return rows.isDue(step);
    }

    /** Adds a row to the tables, unless it is not finite. Returns whether it did. */
    boolean writeRow(Sample sample) throws IOException {
        Reading reading = columns.read(run.timeline().timeAt(sample.step()), sample);
        if (!reading.isFinite()) {
            return false;
        }
        tables.write(reading);
        traces.add(reading);
        balance.add(reading);
        return true;
    }

    /** The next step at which something needs the whole state. */
    long nextStop(long step) {
        return Stream.concat(fieldTimes.stream(), checkpointTimes.stream())
                .map(schedule -> schedule.after(step))
                .reduce(Math.min(run.timeline().steps(), animation.nextAfter(step)), Math::min);
    }

    /** Writes what is due of the present state. The checkpoint comes first, so that a resumed run repeats the rest. */
    void writeState(Simulation simulation) throws IOException {
        long step = simulation.step();
        lastState = step;
        boolean last = step == run.timeline().steps();
        if (step > lastCheckpoint && isDue(checkpointTimes, step)) {
            writeCheckpoint(simulation);
        }
        if (last || animation.isDue(step)) {
            animation.add(simulation, run.timeline().timeAt(step));
        }
        if (isDue(fieldTimes, step)) {
            fields.add(simulation);
        }
    }

    /** Nothing about the present step may have been written. */
    void writeCheckpoint(Simulation simulation) throws IOException {
        Checkpoint header = new Checkpoint(run, simulation.step(), tables.mark(), fields.count());
        CheckpointFile.write(folder.checkpoints(), header, animation.toBytes(), simulation);
        lastCheckpoint = simulation.step();
    }

    private boolean isDue(Optional<Schedule> schedule, long step) {
        return schedule.filter(times -> step == run.timeline().steps() || times.isDue(step))
                .isPresent();
    }

    @Override
    public void close() throws IOException {
        tables.close();
    }
}
