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
import org.piola.kernel.internal.legacy.Accounts;
import org.piola.kernel.internal.legacy.Migration;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.paper.FilteredState;
import org.piola.kernel.internal.paper.PaperStrips;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.runtime.SavedValues;
import org.piola.kernel.internal.runtime.Strips;

/** The loop that plans a block of steps, has the strips take it, and judges what they saw. */
final class Driver implements AutoCloseable {
    private final Station station;
    final LocalStrips local;
    final Watch watch;
    private final @Nullable Pacer pacer;
    private final @Nullable RestSearch rest;
    private final Strips strips;
    private final ShownRows rows;
    private final Tally total;
    private Clock clock;
    private long step;
    private @Nullable Sample latest;

    /** Whether the present rows can be read. */
    private boolean hasFields;

    /** From the head of a saved state until the next step. */
    private boolean isBeingRestored;

    /** The station's simulation must have been started. Without a pacer, the step never changes. */
    Driver(Station station, double timeStep, Watch watch, @Nullable Pacer pacer, @Nullable RestSearch rest) {
        this.station = station;
        this.pacer = pacer;
        this.rest = rest;
        this.watch = watch;
        local = station.local();
        strips = station.strips();
        clock = Clock.start(timeStep);
        rows = new ShownRows(local.layout());
        total = new Tally(local.layout(), local.probes());
        passOnDamping();
        try {
            keepPace();
        } catch (Fault hopeless) {
            // It is raised again by the first step or sample, where a caller expects it.
        }
    }

    void advance(long steps, Recorder recorder) {
        strips.expect(pacer == null ? steps : Math.max(steps, pacer.stepsLeft(step)));
        keepPace();
        for (long end = Math.addExact(step, steps); step < end && !recorder.wantsPause(); ) {
            // A step that is taken in parts is never left half done.
            int count = clock.parts() > 1 ? 1 : evenShare((int) Math.min(stepsToPlan(), end - step));
            for (int done = 0, parts; done < count * clock.parts(); done += parts) {
                // A check of the search for rest changes the damping of the very next part.
                boolean checks = done == 0 && rest != null && RestSearch.checks(step);
                parts = checks ? 1 : Math.min(local.tuning().depth(), count * clock.parts() - done);
                take(done, parts, recorder);
            }
            step += count;
            hasFields = false;
            isBeingRestored = false;
            double length = clock.length();
            keepPace();
            if (clock.length() != length || (rest != null && rest.stopsAfter(step))) {
                return;
            }
        }
    }

    /** Takes one block of parts, after some that have been done since the present step began. */
    private void take(int done, int parts, Recorder recorder) {
        byte[] measures = new byte[parts];
        for (int level = 0; level < parts; level++) {
            measures[level] = (done + level) % clock.parts() == 0
                    ? measuresAt(step + (done + level) / clock.parts(), recorder)
                    : 0;
        }
        Block block = new Block(clock.firstPartOf(step) + done, measures);
        strips.advance(block);
        for (int level = 0; level < parts; level++) {
            long own = step + (done + level) / clock.parts();
            judge(block, level, own);
            if (block.measures(level, Block.PROBES)) {
                recorder.record(
                        Measured.of(local, own, clock.userTime(own), total, block.measures(level, Block.ENERGY)));
            }
        }
    }

    /** Shortens the step, if the present state is due to be looked at and needs that. */
    private void keepPace() {
        if (pacer != null && pacer.isDue(step)) {
            measure(Block.PACE);
            if (pacer.judge(step, total)) {
                follow(pacer);
            } else {
                watch.noteRanges(total);
            }
        }
    }

    private void follow(Pacer changed) {
        clock = changed.clock();
        strips.pace(clock);
    }

    private Block presentLevel(int flags) {
        return new Block(clock.firstPartOf(step), new byte[] {(byte) flags});
    }

    private void measure(int flags) {
        Block block = presentLevel(flags);
        strips.measure(block);
        judge(block, 0, step);
    }

    /** It judges nothing, since a preview may show a state that has gone wrong. */
    private void findFields() {
        if (!hasFields && local.ghostsToMeasure() > 0) {
            strips.measure(presentLevel(Block.FIELDS));
        }
        hasFields = true;
    }

    Clock clock() {
        return clock;
    }

    List<Pacer.Change> changes() {
        return pacer == null ? List.of() : pacer.changes();
    }

    Fault explain(Fault fault) {
        return pacer == null ? fault : pacer.explain(fault);
    }

    Optional<Settling> settling() {
        Damping given = local.damping();
        return Optional.ofNullable(rest)
                .map(search -> new Settling(
                        search.imbalance(),
                        search.tolerance(),
                        search.loadsAreSteady(),
                        given.isAutomatic() ? search.damping() / clock.unit() : given.rate()));
    }

    String loopSource() {
        return station.local().loopSource();
    }

    void awaitWarmUp() {
        strips.awaitWarmUp();
    }

    Sample sample() {
        Sample sample = latest;
        if (sample == null || sample.step() != step) {
            keepPace();
            measure(Block.PROBES | Block.HEALTH);
            sample = Measured.of(local, step, clock.userTime(step), total, true);
            latest = sample;
        }
        return sample;
    }

    void forEachRow(IntPredicate wantedY, IntPredicate wantedZ, Consumer<Row> visitor) {
        findFields();
        FieldRow fields = new FieldRow(local.layout());
        int height = local.layout().grid().cells(1);
        rows.forEach(
                0,
                rows.count(),
                row -> wantedZ.test(row / height) && wantedY.test(row % height),
                row -> strips.read(row, step, fields),
                visitor);
    }

    <T> List<T> mapRows(Function<Row, T> function) {
        findFields();
        return rows.map(strips, step, new FieldRow(local.layout()), function);
    }

    <A extends Serializable> List<A> onEveryShare(Share.Job<A> job) throws IOException {
        // The job may read rows, and it may restore them.
        findFields();
        hasFields = !isBeingRestored;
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
        savedState()
                .writeHeader(
                        SolidStrips.wrote(local.flags()) ? SavedState.VERSION : SavedState.OF_POPULATIONS,
                        local.flags(),
                        step,
                        watch.memory(),
                        out);
        double[] memory = rest == null ? new double[0] : rest.memory();
        new SavedValues().write(memory.length, values -> values.put(memory), out);
        double[] pace = pacer != null ? pacer.memory() : new double[SolidStrips.wrote(local.flags()) ? 1 : 0];
        new SavedValues().write(pace.length, values -> values.put(pace), out);
    }

    void saveRows(OutputStream out) throws IOException {
        new StateRelay(station, step).save(out);
    }

    /** Returns the header if the state is of an earlier release's lattice. It must then go on to {@link #migrate}. */
    Optional<SavedState.Header> restoreHead(InputStream in) throws IOException {
        double[] memory = watch.memory();
        SavedState.Header header = savedState().readHeader(memory, in);
        step = header.step();
        watch.recall(memory);
        latest = null;
        hasFields = false;
        isBeingRestored = true;
        if (local instanceof SolidStrips && header.version() < SavedState.VERSION) {
            return Optional.of(header);
        }
        boolean isFiltered =
                local instanceof PaperStrips paper && header.flags() == new FilteredState(paper.lattice).flags();
        if ((!isFiltered && header.flags() != local.flags()) || !savedState().hasTheCellsOf(header)) {
            throw SavedState.misfit();
        }
        if (rest != null) {
            rest.recall(new SavedValues().read(rest.memory().length, in).array());
            passOnDamping();
        }
        if (SolidStrips.wrote(header.flags())) {
            restorePace(in);
        }
        return Optional.of(header).filter(unused -> isFiltered);
    }

    /** An old state goes on with its own time step, which has never changed. */
    void migrate(SavedState.Header header, InputStream in) throws IOException {
        if (!(local instanceof SolidStrips solid)) {
            new StateRelay(station, step).restore(true, in);
            return;
        }
        if (rest != null) {
            rest.recallAtFirstStep(new SavedValues().read(RestSearch.MEMORY_AT_FIRST_STEP, in));
            passOnDamping();
        }
        if (pacer != null) {
            pacer.forget();
            follow(pacer);
        }
        Migration migration = Migration.read(
                solid.solid(),
                local.layout().census().hasFittedCells(),
                header,
                in,
                local.tuning().threads());
        new StateRelay(station, step).adopt(migration);
        Accounts accounts = migration.accounts();
        solid.book(accounts.work(), accounts.dissipated(), accounts.contactLoss(), accounts.stiffening());
        measureEnergies();
        station.errands.askAll(new StateRelay.CountOnce());
        // The two lattices hold a little more or less in the same motion, and that is neither work nor loss.
        measureEnergies();
        double gain = step == 0
                ? 0
                : watch.gainSinceInspection(total) / solid.solid().units().energy();
        solid.book(0, 0, 0, Double.isFinite(gain) ? gain : 0);
    }

    /** It judges nothing. */
    private void measureEnergies() {
        Block block = presentLevel(Block.ENERGY);
        strips.measure(block);
        strips.gather(block, 0, total);
    }

    private void restorePace(InputStream in) throws IOException {
        double count = new SavedValues().read(1, in).get();
        if (!(count >= 0 && count < 1 << 16) || (count > 0) != (pacer != null)) {
            throw SavedState.misfit();
        }
        if (pacer != null) {
            pacer.recall(new SavedValues().read((int) count, in));
            follow(pacer);
        }
    }

    void restoreRows(InputStream in) throws IOException {
        new StateRelay(station, step).restore(false, in);
    }

    private void passOnDamping() {
        if (rest != null) {
            strips.damp(rest.damping());
        }
    }

    long step() {
        return step;
    }

    @Override
    public void close() {
        station.close();
    }

    private SavedState savedState() {
        return new SavedState(local.layout(), clock.unit());
    }

    private byte measuresAt(long own, Recorder recorder) {
        int flags = watch.inspects(own) ? Block.HEALTH : 0;
        if (recorder.isDue(own)) {
            flags |= Block.PROBES | (recorder.needsEnergy(own) ? Block.ENERGY : 0);
        }
        return (byte) (flags | (rest != null && RestSearch.checks(own) ? Block.UNREST : 0));
    }

    /** What is seen at the last of these steps, or after it, may change the plan. */
    private int stepsToPlan() {
        int toCheck = 1 + Math.floorMod(-step, rest == null ? Watch.INTERVAL : RestSearch.INTERVAL);
        return pacer == null ? toCheck : Math.min(toCheck, pacer.stepsToPlan(step));
    }

    /** Returns the length of the first of the fewest blocks, of nearly equal lengths, that take these steps. */
    private int evenShare(int steps) {
        int blocks = (steps + local.tuning().depth() - 1) / local.tuning().depth();
        return (steps + blocks - 1) / blocks;
    }

    private void judge(Block block, int level, long own) {
        if (strips.gather(block, level, total)) {
            watch.judge(own, total, block.measures(level, Block.HEALTH));
            if (pacer != null && total.hasJolt()) {
                pacer.noteJolt();
            }
            if (rest != null && block.measures(level, Block.UNREST)) {
                rest.check(own, clock.timeAt(block.step(level)), total);
                passOnDamping();
            }
        }
    }
}
