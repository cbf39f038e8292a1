package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.lattice.Damping;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.step.Block;
import org.piola.kernel.internal.step.FieldRow;
import org.piola.kernel.internal.store.SavedState;
import org.piola.kernel.internal.store.SavedValues;
import org.piola.kernel.internal.sweep.LocalStrips;
import org.piola.kernel.internal.sweep.Strips;

/** The loop that plans a block of steps, has the strips take it, and judges what they saw. */
final class Driver implements AutoCloseable {
    private final Station station;
    final LocalStrips local;
    final Watch watch;
    private final @Nullable RestSearch rest;
    private final Strips strips;
    private final ShownRows rows;
    private final Tally total;
    private long step;

    private @Nullable Sample latest;

    /** The station's simulation must have been started. */
    Driver(Station station, Watch watch, @Nullable RestSearch rest) {
        this.station = station;
        this.rest = rest;
        local = station.local();
        strips = station.strips();
        this.watch = watch;
        rows = new ShownRows(local.layout);
        total = new Tally(local.layout, local.probes);
        passOnDamping();
    }

    void advance(long steps, Recorder recorder) {
        strips.expect(steps);
        for (long end = Math.addExact(step, steps); step < end && !recorder.wantsPause(); ) {
            Block block = plan(evenShare((int) Math.min(stepsToPlan(), end - step)), recorder);
            strips.advance(block);
            for (int level = 0; level < block.steps(); level++) {
                judge(block, level);
                if (block.measures(level, Block.PROBES)) {
                    recorder.record(Measured.of(local, step + level, total, block.measures(level, Block.ENERGY)));
                }
            }
            step += block.steps();
            if (rest != null && rest.stopsAfter(step)) {
                return;
            }
        }
    }

    Optional<Settling> settling() {
        Damping given = local.lattice.media().damping();
        return Optional.ofNullable(rest)
                .map(search -> new Settling(
                        search.imbalance(),
                        search.tolerance(),
                        search.loadsAreSteady(),
                        given.isAutomatic() ? search.damping() / timeStep() : given.rate()));
    }

    void awaitWarmUp() {
        strips.awaitWarmUp();
    }

    Sample sample() {
        Sample sample = latest;
        if (sample == null || sample.step() != step) {
            Block block = new Block(step, new byte[] {Block.PROBES | Block.HEALTH});
            strips.measure(block);
            judge(block, 0);
            sample = Measured.of(local, step, total, true);
            latest = sample;
        }
        return sample;
    }

    void forEachRow(IntPredicate wantedY, IntPredicate wantedZ, Consumer<Row> visitor) {
        FieldRow fields = fieldRow();
        int height = local.layout.grid().cells(1);
        rows.forEach(
                0,
                rows.count(),
                row -> wantedZ.test(row / height) && wantedY.test(row % height),
                row -> strips.read(row, step, fields),
                visitor);
    }

    <T> List<T> mapRows(Function<Row, T> function) {
        return rows.map(strips, step, fieldRow(), function);
    }

    <A extends Serializable> List<A> onEveryShare(Share.Job<A> job) throws IOException {
        return station.errands.runOnAll(new Station.RunJob<>(job, step));
    }

    Share asOneShare() {
        return new WholeShare(this, station.share(step));
    }

    long stateBytes() {
        return station.errands.askAll(new Station.RunJob<>(Share::stateBytes, step)).stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    void saveHead(OutputStream out) throws IOException {
        savedState().writeHeader(new SavedState.Header(local.lattice.flags(), step), watch.memory(), out);
        double[] memory = rest == null ? new double[0] : rest.memory();
        new SavedValues().write(memory.length, values -> values.put(memory), out);
    }

    void saveRows(OutputStream out) throws IOException {
        new StateRelay(station, step).save(out);
    }

    /** Returns whether the rows that follow must be migrated. */
    boolean restoreHead(InputStream in) throws IOException {
        double[] memory = watch.memory();
        SavedState.Header header = savedState().readHeader(memory, in);
        boolean migrates = header.flags() == new FilteredState(local.lattice).flags();
        if (!migrates && header.flags() != local.lattice.flags()) {
            throw SavedState.misfit();
        }
        step = header.step();
        watch.recall(memory);
        if (rest != null) {
            rest.recall(new SavedValues().read(rest.memory().length, in).array());
            passOnDamping();
        }
        latest = null;
        return migrates;
    }

    void restoreRows(boolean migrates, InputStream in) throws IOException {
        new StateRelay(station, step).restore(migrates, in);
    }

    private void passOnDamping() {
        if (rest != null) {
            strips.damp(rest.damping());
        }
    }

    private FieldRow fieldRow() {
        return new FieldRow(local.layout, local.lattice.media().rowFormat());
    }

    long step() {
        return step;
    }

    double timeStep() {
        return local.lattice.media().timeStep();
    }

    @Override
    public void close() {
        station.close();
    }

    private SavedState savedState() {
        return new SavedState(local.layout, timeStep());
    }

    private Block plan(int steps, Recorder recorder) {
        byte[] measures = new byte[steps];
        for (int level = 0; level < steps; level++) {
            int flags = watch.inspects(step + level) ? Block.HEALTH : 0;
            if (recorder.isDue(step + level)) {
                flags |= Block.PROBES | (recorder.needsEnergy(step + level) ? Block.ENERGY : 0);
            }
            if (rest != null) {
                flags |= (RestSearch.checks(step + level + 1) ? Block.NOTE_VELOCITY : 0)
                        | (RestSearch.checks(step + level) ? Block.UNREST : 0);
            }
            measures[level] = (byte) flags;
        }
        return new Block(step, measures);
    }

    /** What is seen at the last of these steps may change the plan. */
    private int stepsToPlan() {
        return 1 + Math.floorMod(-step, rest == null ? Watch.INTERVAL : RestSearch.INTERVAL);
    }

    /** Returns the length of the first of the fewest blocks, of nearly equal lengths, that take these steps. */
    private int evenShare(int steps) {
        int blocks = (steps + local.tuning.depth() - 1) / local.tuning.depth();
        return (steps + blocks - 1) / blocks;
    }

    private void judge(Block block, int level) {
        if (strips.gather(block, level, total)) {
            watch.judge(block.step(level), total, block.measures(level, Block.HEALTH));
            if (rest != null && block.measures(level, Block.UNREST)) {
                rest.check(block.step(level), total);
                passOnDamping();
            }
        }
    }
}
