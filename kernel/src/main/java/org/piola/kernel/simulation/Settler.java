package org.piola.kernel.simulation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.piola.kernel.internal.measure.Creeping;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.Patience;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Rocking;
import org.piola.kernel.internal.motion.Trials;

/**
 * Confirms a state of rest. A body that seems to be at rest may still be creeping in a soft mode that the stiff ones have hidden,
 * or may be in an unstable balance. So it is nudged while the case's time stands still, watched, and put back as it was.
 */
final class Settler {

    /** In cells. A larger nudge could tip a stable body into another state. */
    private static final double LARGEST_NUDGE = 0.3;

    /** A body has come back once it is within so many tolerances of the state, and has left once it is so many nudges away. */
    private static final double BACK = 1;

    private static final double AWAY = 10;

    /** In units of one over the damping: the time that a nudge takes to move the soft modes. */
    private static final double NUDGE_TIME = 2;

    /** Once its speed has fallen to this share of the nudge's, what is left of a motion is its slowest mode. */
    private static final double TAIL = 0.01;

    /** The checks in a row at which a motion must quicken against a negative stiffness. */
    private static final int SIGNS_OF_INSTABILITY = 3;

    /** A body that keeps coming to unstable states is left in the last of so many. */
    private static final int MOST_UNSTABLE = 8;

    /** A search that can get no nearer to rest is accepted within so many tolerances. */
    private static final double NEAR_ENOUGH = 100;

    /** In lengths of the grid. */
    private static final double FAR_AWAY = 100;

    /** A saved state has their places in this list. */
    private static final List<Instability.Kind> STORED_KINDS =
            List.of(Instability.Kind.UNSTABLE_REST, Instability.Kind.SNAP_THROUGH, Instability.Kind.ROCKING);

    private enum Finding {
        CAME_BACK,
        /** It has stopped a little way off, as a free body does, or one with friction or with a hidden mode. */
        STOPPED,
        LEFT,
        GREW,
        PAUSED
    }

    /** What is known of the present state. */
    enum Verdict {
        UNTESTED,
        STABLE,
        UNSTABLE
    }

    /** An {@link Instability} at a node. */
    record Event(Instability.Kind kind, double time, long node) {}

    final List<Event> events = new ArrayList<>();
    Verdict verdict = Verdict.UNTESTED;

    /** The steps that have been taken outside the case's time. */
    long steps;

    private final Stepping stepping;
    private final RestSearch rest;
    private long tests;
    private int unstableInARow;

    /** The strain of the first unstable state since the last verdict, or NaN if there has been none. */
    private double unstableStrain = Double.NaN;

    // What the test in hand has seen.
    private double slowest;
    private long node;

    Settler(Stepping stepping, RestSearch rest) {
        this.stepping = stepping;
        this.rest = rest;
    }

    /**
     * Steps, along the clock's ramp, until rest is confirmed.
     *
     * @param afterCheck returns whether to go on, and to test the body if it is quiet
     * @return false if it was paused or told to stop
     * @throws Fault if the body does not come to rest
     */
    boolean settle(Recorder recorder, BooleanSupplier afterCheck, BooleanSupplier needsTest) {
        Patience patience = new Patience();
        verdict = Verdict.UNTESTED;
        Rocking rocking = new Rocking();
        while (verdict == Verdict.UNTESTED) {
            if (!toCheck(recorder) || !afterCheck.getAsBoolean()) {
                return false;
            }
            boolean isStuck = patience.isSpent(rest, rest.imbalance());
            if (rest.size()
                    > FAR_AWAY * RestSearch.longest(stepping.local.layout().grid())) {
                throw new Fault(Fault.Kind.UNHELD, stepping.step, rest.motion().node());
            } else if (rocking.isSeen(rest)) {
                events.add(new Event(
                        Instability.Kind.ROCKING, caseTime(), rest.motion().node()));
                conclude(Verdict.UNSTABLE);
            } else if (isStuck && !(rest.imbalance() < NEAR_ENOUGH * rest.tolerances.rest())) {
                throw new Fault(
                        Fault.Kind.UNSETTLED, stepping.step, rest.motion().node());
            } else if (isStuck || (rest.isQuiet() && !needsTest.getAsBoolean())) {
                conclude(Verdict.STABLE);
            } else if (rest.isQuiet()) {
                confirm(recorder);
                patience = new Patience();
            }
        }
        return true;
    }

    /** Tests a body that is quiet. Unless that gives a verdict, or is paused, the search must go on. */
    void confirm(Recorder recorder) {
        double nudge = Math.min(LARGEST_NUDGE, rest.tolerances.nudge() * rest.size());
        Finding finding = nudge == 0 ? Finding.CAME_BACK : test(nudge, recorder);
        if (finding == Finding.PAUSED) {
            return;
        }
        if (finding != Finding.CAME_BACK && Double.isFinite(slowest)) {
            rest.allowFor(slowest);
        }
        if (finding == Finding.GREW || (finding == Finding.LEFT && rest.isQuiet())) {
            leave(nudge, finding == Finding.GREW);
        } else if (rest.isQuiet()) {
            conclude(Verdict.STABLE);
        }
        tests++;
    }

    private void conclude(Verdict found) {
        // A round body that has only rolled on its facets has not buckled.
        if (found == Verdict.STABLE && Rocking.isSameState(rest.strain(), unstableStrain)) {
            events.remove(events.size() - 1);
        }
        verdict = found;
        unstableInARow = 0;
        unstableStrain = Double.NaN;
    }

    private void leave(double nudge, boolean isUnstable) {
        if (isUnstable && Double.isNaN(unstableStrain)) {
            unstableStrain = rest.strain();
            events.add(new Event(Instability.Kind.UNSTABLE_REST, caseTime(), node));
        }
        if (++unstableInARow > MOST_UNSTABLE) {
            conclude(Verdict.UNSTABLE);
        } else {
            push(nudge);
            rest.unsettle();
        }
    }

    private Finding test(double nudge, Recorder recorder) {
        Trial trial = Trial.keep(stepping, Trials.Copy.BEFORE_TEST);
        try {
            stepping.follow(Optional.of(heldRamp().in(Ramp.Phase.TESTING)));
            stepping.passOnDamping();
            Trial.wake(stepping.station);
            return watch(trial, nudge, recorder);
        } catch (Fault fault) {
            // The search meets it again, if the body does go that way.
            return Finding.LEFT;
        } finally {
            trial.revert();
        }
    }

    private Finding watch(Trial trial, double nudge, Recorder recorder) {
        double back = BACK * rest.tolerances.rest() * rest.size();
        double speed = nudge * rest.damping();
        double shown = rest.time() + NUDGE_TIME / rest.damping();
        Patience patience = new Patience();
        slowest = Double.POSITIVE_INFINITY;
        push(nudge);
        int signs = 0;
        for (Creeping last = rest.motion(); toCheck(recorder); last = rest.motion()) {
            Creeping motion = rest.motion();
            double distance = trial.distance();
            node = motion.node();
            signs = motion.stiffness() < 0 && motion.speed() > last.speed() && rest.isMoving() ? signs + 1 : 0;
            if (rest.isMoving() && (motion.speed() < TAIL * speed || distance > nudge)) {
                slowest = Math.min(slowest, Math.abs(motion.lasting()));
            }
            if (rest.time() < shown) {
                signs = 0;
            } else if (signs >= SIGNS_OF_INSTABILITY) {
                slowest = motion.stiffness();
                return Finding.GREW;
            } else if (distance < back) {
                return Finding.CAME_BACK;
            } else if (distance > AWAY * nudge) {
                return motion.stiffness() < 0 ? Finding.GREW : Finding.LEFT;
            } else if (rest.mostRemaining() < back || patience.isSpent(rest, motion.speed())) {
                return Finding.STOPPED;
            }
        }
        return Finding.PAUSED;
    }

    /** The damping stops a soft mode after it has gone about as far as the nudge. */
    private void push(double nudge) {
        Trial.nudge(stepping.station, nudge * rest.damping(), tests);
        stepping.watch.allowForNudge();
        rest.keepDamping(NUDGE_TIME / rest.damping());
    }

    /** Takes steps until one has made a check. Returns false if the run is to pause first. */
    private boolean toCheck(Recorder recorder) {
        do {
            if (recorder.wantsPause()) {
                return false;
            }
            long first = stepping.clock.firstPartOf(stepping.step);
            stepping.advanceInterval();
            steps += stepping.clock.firstPartOf(stepping.step) - first;
            recorder.settling(steps, caseTime(), rest.imbalance());
        } while (!rest.hasJustChecked(stepping.step));
        return true;
    }

    boolean hasTested() {
        return tests > 0;
    }

    /** Returns a ramp on which the case's time stays where it is. */
    Ramp heldRamp() {
        return stepping.clock.ramp().orElseGet(() -> Ramp.heldAt(caseTime()));
    }

    private double caseTime() {
        return stepping.clock.caseTime((double) stepping.clock.firstPartOf(stepping.step));
    }

    /** Returns all that it remembers. */
    double[] memory() {
        return DoubleStream.concat(
                        DoubleStream.of(
                                List.of(Verdict.values()).indexOf(verdict),
                                (double) tests,
                                unstableInARow,
                                unstableStrain,
                                (double) steps),
                        events.stream()
                                .flatMapToDouble(event -> DoubleStream.of(
                                        STORED_KINDS.indexOf(event.kind), event.time, (double) event.node)))
                .toArray();
    }

    /** It takes all that is left of the buffer. */
    void recall(DoubleBuffer memory) {
        verdict = Verdict.values()[(int) memory.get()];
        tests = (long) memory.get();
        unstableInARow = (int) memory.get();
        unstableStrain = memory.get();
        steps = (long) memory.get();
        events.clear();
        while (memory.hasRemaining()) {
            events.add(new Event(STORED_KINDS.get((int) memory.get()), memory.get(), (long) memory.get()));
        }
    }
}
