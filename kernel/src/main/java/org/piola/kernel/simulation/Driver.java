package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.LocalStrips;

/** A run as the leader has it: its steps or its stages, and the samples and rows that they give. */
final class Driver implements AutoCloseable {
    /** In lengths of the run. */
    private static final int OVERTIME_AFTER_A_TEST = 10;

    final Stepping stepping;
    final LocalStrips local;
    final @Nullable Settler settler;
    final @Nullable Stages stages;

    private final Station station;
    private final ShownRows rows;

    /** How many more steps the true materials would have taken to the end. */
    private final long slowerInertia;

    private @Nullable Sample latest;

    /** Whether the present rows can be read. */
    private boolean hasFields;

    /** From the head of a saved state until the next step. */
    private boolean isBeingRestored;

    Driver(Stepping stepping, List<Double> times, long slowerInertia) {
        this.stepping = stepping;
        this.slowerInertia = slowerInertia;
        station = stepping.station;
        local = stepping.local;
        rows = new ShownRows(local.layout());
        RestSearch rest = stepping.rest;
        if (rest != null && (rest.end().isPresent() || !times.isEmpty())) {
            settler = new Settler(stepping, rest);
            stages = times.isEmpty() ? null : new Stages(stepping, settler, rest, times);
        } else {
            settler = null;
            stages = null;
        }
    }

    void advance(long steps, Recorder recorder) {
        try {
            if (stages != null) {
                stages.advance(steps, recorder, this::inspect);
            } else if (settler != null) {
                advanceUntilRest(steps, recorder, settler, Objects.requireNonNull(stepping.rest));
            } else {
                stepping.advance(steps, recorder);
            }
        } finally {
            forgetState(false);
        }
    }

    private void advanceUntilRest(long steps, Recorder recorder, Settler own, RestSearch rest) {
        long end = Math.addExact(stepping.step, steps);
        double length = stepping.clock.length();
        // A test that was paused comes first.
        boolean hasMoved = false;
        do {
            if (own.verdict == Settler.Verdict.UNTESTED && stepping.seemsToRest()) {
                own.confirm(recorder);
                hasMoved = true;
            }
            if (hasMoved && stepping.seemsToRest()) {
                return;
            }
            long first = stepping.step;
            stepping.advance(end - first, recorder);
            hasMoved = stepping.step > first;
            own.verdict = rest.isQuiet() ? own.verdict : Settler.Verdict.UNTESTED;
        } while (hasMoved && stepping.seemsToRest() && stepping.clock.length() == length);
        boolean isAtEnd = stepping.clock.userTime(stepping.step) + stepping.clock.unit() * length / 2
                >= rest.end().orElseThrow();
        if (hasMoved
                && isAtEnd
                && own.verdict == Settler.Verdict.UNTESTED
                && rest.loadsAreSteady()
                && overtime(own) > 0) {
            workOvertime(recorder, own, rest);
        }
    }

    /** A scaled inertia, or the way from a false rest to a true one, must not make a run miss the rest that its end was chosen for. */
    private long overtime(Settler own) {
        return slowerInertia + (own.hasTested() ? OVERTIME_AFTER_A_TEST * stepping.step : 0);
    }

    /** Goes on with the case's time stopped. */
    private void workOvertime(Recorder recorder, Settler own, RestSearch rest) {
        Stepping.Memory onRecord = stepping.memory();
        long last = own.steps + overtime(own);
        stepping.follow(Optional.of(own.heldRamp()));
        Trial.wake(station);
        try {
            own.settle(recorder, () -> own.steps < last, () -> true);
        } catch (Fault fault) {
            if (fault.kind != Fault.Kind.UNSETTLED && fault.kind != Fault.Kind.UNHELD) {
                throw new Fault(fault.kind, onRecord.step(), fault.node);
            }
        } finally {
            Stepping.Memory settled = stepping.memory();
            rest.rewind(onRecord.step(), stepping.clock.timeAt((double) stepping.clock.firstPartOf(onRecord.step())));
            stepping.recall(new Stepping.Memory(
                    onRecord.step(),
                    onRecord.ramp(),
                    settled.watch(),
                    onRecord.pace(),
                    rest.memory(),
                    settled.bodies(),
                    settled.touch()));
            Trial.wake(station);
        }
    }

    /** Call it whenever the state changes. */
    void forgetState(boolean isRestored) {
        latest = null;
        hasFields = false;
        isBeingRestored = isRestored;
    }

    /** Returns the steps that have been taken, or the stages that have been begun. */
    long step() {
        return stages == null ? stepping.step : stages.begun();
    }

    double time() {
        return stages == null ? stepping.clock.userTime(stepping.step) : stages.time();
    }

    /** The steps of a stage are no part of the case's time. */
    List<Pacer.Change> changes() {
        return stepping.pacer == null || stages != null ? List.of() : stepping.pacer.changes();
    }

    DivergenceException diverged(Fault seen) {
        Fault fault = stepping.pacer == null || stages != null ? seen : stepping.pacer.explain(seen);
        return new DivergenceException(
                DivergenceException.Kind.valueOf(fault.kind.name()),
                stages == null ? fault.step : step(),
                stages == null ? stepping.clock.userTime(fault.step) : stages.aim(),
                positionOf(fault.node));
    }

    Vector positionOf(long node) {
        Nodes nodes = local.layout().nodes();
        return nodes.position(nodes.place(node));
    }

    /** A body that has yet to be tested has no imbalance to speak of. */
    Optional<Settling> settling() {
        Damping given = local.damping();
        boolean isUnproven = settler != null && settler.verdict == Settler.Verdict.UNTESTED;
        return Optional.ofNullable(stepping.rest)
                .map(search -> new Settling(
                        isUnproven && search.isQuiet() ? Double.POSITIVE_INFINITY : search.imbalance(),
                        search.tolerances.rest(),
                        stages == null ? search.loadsAreSteady() : stages.begun() > 0 && !stages.isMidway(),
                        given.isAutomatic() ? search.damping() / stepping.clock.unit() : given.rate()));
    }

    Sample sample() {
        if (latest == null) {
            latest = inspect();
        }
        return latest;
    }

    private Sample inspect() {
        stepping.keepPace();
        stepping.measure(Block.PROBES | Block.HEALTH);
        return Measured.of(stepping, step(), time(), true);
    }

    /** It judges nothing, since a preview may show a state that has gone wrong. */
    private void findFields() {
        if (!hasFields && local.ghostsToMeasure() > 0) {
            stepping.look(Block.FIELDS);
        }
        hasFields = true;
    }

    void forEachRow(IntPredicate wantedY, IntPredicate wantedZ, Consumer<Row> visitor) {
        findFields();
        FieldRow fields = new FieldRow(local.layout());
        int height = local.layout().grid().cells(1);
        rows.forEach(
                0,
                rows.count(),
                row -> wantedZ.test(row / height) && wantedY.test(row % height),
                row -> stepping.strips.read(row, stepping.step, fields),
                visitor);
    }

    List<ContactPressure> contactPressures() {
        findFields();
        return Skins.pressures(station);
    }

    <T> List<T> mapRows(Function<Row, T> function) {
        findFields();
        return rows.map(stepping.strips, stepping.step, new FieldRow(local.layout()), function);
    }

    <A extends Serializable> List<A> onEveryShare(Share.Job<A> job) throws IOException {
        // The job may read rows, and it may restore them.
        findFields();
        hasFields = !isBeingRestored;
        return station.errands.runOnAll(new Station.RunJob<>(job, stepping.step));
    }

    Share asOneShare() {
        return new WholeShare(this, station.share(stepping.step));
    }

    long stateBytes() {
        return station.errands.askAll(new Station.RunJob<>(Share::stateBytes, stepping.step)).stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    void saveRows(OutputStream out) throws IOException {
        new StateRelay(station, stepping.step).save(out);
    }

    void restoreRows(InputStream in) throws IOException {
        new StateRelay(station, stepping.step).restore(false, in);
    }

    @Override
    public void close() {
        station.close();
    }
}
