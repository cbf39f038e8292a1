package org.piola.kernel.simulation;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.motion.RigidBodies;
import org.piola.kernel.internal.motion.SelfContact;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Strips;

/** The loop that plans a block of steps, has the strips take it, and judges what they saw. */
final class Stepping {
    static final Recorder NO_SAMPLES = new Recorder() {
        @Override
        public boolean isDue(long step) {
            return false;
        }

        @Override
        public void record(Sample sample) {}
    };

    final Station station;
    final LocalStrips local;
    final Strips strips;
    final Watch watch;
    final @Nullable Pacer pacer;
    final @Nullable RestSearch rest;
    final @Nullable RigidBodies bodies;
    final @Nullable SelfContact touch;
    final Tally total;

    Clock clock;
    long step;

    /** All that the leader knows of a run at one step. */
    @SuppressWarnings("ArrayRecordComponent") // It is only kept and recalled.
    record Memory(
            long step,
            Optional<Ramp> ramp,
            double[] watch,
            double[] pace,
            double[] rest,
            double[] bodies,
            double[] touch) {}

    /** The station's simulation must have been started. Without a pacer, the step never changes. */
    Stepping(
            Station station,
            double timeStep,
            Watch watch,
            @Nullable Pacer pacer,
            @Nullable RestSearch rest,
            Map<Integer, RigidMass> masses) {
        this.station = station;
        this.pacer = pacer;
        this.rest = rest;
        this.watch = watch;
        local = station.local();
        strips = station.strips();
        clock = Clock.start(timeStep);
        total = new Tally(local.layout(), local.probes());
        bodies = masses.isEmpty() ? null : new RigidBodies((SolidStrips) local, strips, masses);
        touch = Skins.start(station);
        passOnDamping();
        if (touch != null) {
            touch.glance(clock, 0);
        }
        try {
            keepPace();
        } catch (Fault hopeless) {
            // It is raised again by the first step or sample, where a caller expects it.
        }
    }

    /** Takes some steps. It returns early if their length changes, or if a check finds that the body seems to be at rest. */
    void advance(long steps, Recorder recorder) {
        strips.expect(pacer == null ? steps : Math.max(steps, pacer.stepsLeft(step)));
        keepPace();
        for (long end = Math.addExact(step, steps); step < end && !recorder.wantsPause(); ) {
            double length = clock.length();
            takeSome(end - step, recorder);
            if (clock.length() != length || seemsToRest()) {
                return;
            }
        }
    }

    /** Returns whether the run is to stop at rest, and the step just taken has found it quiet. */
    boolean seemsToRest() {
        return rest != null && rest.end().isPresent() && rest.hasJustChecked(step) && rest.isQuiet();
    }

    /** Takes steps until one is at a multiple of {@link RestSearch#INTERVAL}, where a check may be made. */
    void advanceInterval() {
        keepPace();
        do {
            takeSome(RestSearch.INTERVAL, NO_SAMPLES);
        } while (step == 1 || (step - 1) % RestSearch.INTERVAL != 0);
    }

    /** Takes the steps of one block, and no more than some. A step that is taken in parts is never left half done. */
    void takeSome(long most, Recorder recorder) {
        int count = clock.parts() > 1 ? 1 : evenShare((int) Math.min(stepsToPlan(), most));
        for (int done = 0, parts; done < count * clock.parts(); done += parts) {
            // A check of the search for rest changes the damping of the very next part.
            boolean checks = done == 0 && rest != null && rest.checks(step);
            parts = checks ? 1 : Math.min(depth(), count * clock.parts() - done);
            take(done, parts, recorder);
        }
        step += count;
        keepPace();
        if (touch != null) {
            touch.glance(clock, step);
        }
    }

    /** Takes some more parts, after some that have been done, with nothing measured. The state must be put back afterwards. */
    void coast(int done, int parts) {
        for (int taken = 0, some; taken < parts; taken += some) {
            some = Math.min(depth(), parts - taken);
            take(done + taken, some, null);
        }
    }

    private int depth() {
        return touch != null && touch.isEngaged() ? 1 : local.tuning().depth();
    }

    /** Call it when the faces have been moved, or the steps are numbered afresh. */
    void lookAfresh() {
        if (touch != null) {
            touch.lookAfresh(clock, step);
        }
    }

    /** Takes one block of parts, after some that have been done since the present step began. */
    private void take(int done, int parts, @Nullable Recorder recorder) {
        byte[] measures = new byte[parts];
        for (int level = 0; level < parts; level++) {
            measures[level] = withBodies(
                    recorder != null && (done + level) % clock.parts() == 0
                            ? measuresAt(step + (done + level) / clock.parts(), recorder)
                            : 0);
        }
        Block block = new Block(clock.firstPartOf(step) + done, measures);
        if (bodies != null) {
            bodies.predict(block, true);
        }
        strips.advance(block);
        for (int level = 0; level < parts; level++) {
            long own = step + (done + level) / clock.parts();
            judge(block, level, own);
            if (recorder != null && block.measures(level, Block.PROBES)) {
                recorder.record(Measured.of(this, own, clock.userTime(own), block.measures(level, Block.ENERGY)));
            }
        }
        if (bodies != null) {
            bodies.finish();
        }
        if (touch != null && touch.isEngaged()) {
            touch.correct(clock, block);
        }
    }

    /** Shortens the step, if the present state is due to be looked at and needs that. */
    void keepPace() {
        if (pacer != null && pacer.isDue(step)) {
            measure(Block.PACE);
            if (pacer.judge(step, total)) {
                follow(clock.ramp());
            } else {
                watch.noteRanges(total);
            }
        }
    }

    /** Passes on the pacer's clock, with the case's time on a ramp or on the steps. */
    void follow(Optional<Ramp> ramp) {
        clock = (pacer == null ? clock : pacer.clock()).along(ramp);
        strips.pace(clock);
        if (bodies != null) {
            bodies.pace(clock);
        }
        if (rest != null) {
            rest.follow(ramp);
        }
    }

    /** Sets the clock back to zero, at the first step's length, and sends the case's time along a ramp. */
    void restart(Ramp ramp) {
        step = 0;
        if (pacer != null) {
            pacer.forget();
        }
        Objects.requireNonNull(rest).restart();
        Trial.wake(station);
        follow(Optional.of(ramp));
        passOnDamping();
        lookAfresh();
    }

    /** Measures the present state into the total, and judges it. */
    void measure(int flags) {
        judge(look(flags), 0, step);
    }

    /** Has the strips measure the present state, and judges nothing. */
    Block look(int flags) {
        Block block =
                new Block(clock.firstPartOf(step), new byte[] {flags == Block.PACE ? Block.PACE : withBodies(flags)});
        if (bodies != null) {
            bodies.predict(block, false);
        }
        strips.measure(block);
        return block;
    }

    /** A run with a damping of its own has the automatic one only while its time stands still. */
    void passOnDamping() {
        if (rest != null) {
            Damping given = local.damping();
            damp(given.isAutomatic() || clock.ramp().isPresent() ? rest.damping() : given.rate() * clock.unit());
        }
    }

    void damp(double rate) {
        strips.damp(rate);
        if (bodies != null) {
            bodies.damp(rate);
        }
        if (touch != null) {
            touch.damp(rate);
        }
    }

    Memory memory() {
        return new Memory(
                step,
                clock.ramp(),
                watch.memory(),
                pacer == null ? new double[1] : pacer.memory(),
                rest == null ? new double[0] : rest.memory(),
                bodies == null ? new double[0] : bodies.memory(),
                touch == null ? new double[0] : touch.memory());
    }

    void recall(Memory memory) {
        step = memory.step;
        watch.recall(memory.watch);
        if (pacer != null) {
            pacer.recall(DoubleBuffer.wrap(memory.pace).position(1));
        }
        if (rest != null) {
            rest.recall(DoubleBuffer.wrap(memory.rest));
        }
        if (bodies != null) {
            bodies.recall(DoubleBuffer.wrap(memory.bodies));
        }
        if (touch != null) {
            touch.recall(DoubleBuffer.wrap(memory.touch));
        }
        follow(memory.ramp);
        passOnDamping();
    }

    private byte withBodies(int flags) {
        return (byte) (flags | (bodies == null ? 0 : bodies.measures()));
    }

    private int measuresAt(long own, Recorder recorder) {
        int flags = watch.inspects(own) ? Block.HEALTH : 0;
        if (recorder.isDue(own)) {
            flags |= Block.PROBES | (recorder.needsEnergy(own) ? Block.ENERGY : 0);
        }
        return flags | (rest != null && rest.checks(own) ? Block.UNREST : 0);
    }

    /** What is seen at the last of these steps, or after it, may change the plan. */
    private int stepsToPlan() {
        int toCheck = 1 + Math.floorMod(-step, rest == null ? Watch.INTERVAL : RestSearch.INTERVAL);
        int toLook = touch == null ? toCheck : Math.min(toCheck, SelfContact.stepsToPlan(step));
        return pacer == null ? toLook : Math.min(toLook, pacer.stepsToPlan(step));
    }

    /** Returns the length of the first of the fewest blocks, of nearly equal lengths, that take these steps. */
    private int evenShare(int steps) {
        int blocks = (steps + depth() - 1) / depth();
        return (steps + blocks - 1) / blocks;
    }

    private void judge(Block block, int level, long own) {
        boolean seen = strips.gather(block, level, total);
        if (bodies != null && !block.measures(level, Block.PACE)) {
            bodies.solve(block, total);
        }
        if (seen) {
            watch.judge(own, total, block.measures(level, Block.HEALTH));
            if (pacer != null && total.hasJolt()) {
                pacer.noteJolt();
            }
            if (rest != null && block.measures(level, Block.UNREST)) {
                rest.check(own, clock.timeAt((double) block.step(level)), total);
                passOnDamping();
            }
        }
    }
}
