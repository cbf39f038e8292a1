package org.piola.kernel.simulation;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.piola.kernel.internal.measure.Creeping;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Rocking;
import org.piola.kernel.internal.motion.Trials;

/**
 * Takes a body through its states of rest at a list of times. A stage is one or more increments. Each moves the loads along a
 * {@link Ramp}, waits for rest, and is cut in half if that fails.
 */
final class Stages {
    /** An increment may be halved so often before its stage has failed, and so often to place a jump. */
    private static final int MOST_CUTS = 6;

    private static final int CUTS_AT_A_JUMP = 3;

    /** In units of one over the damping: the shortest ramp, which is too slow to set the slowest mode ringing. */
    private static final double RAMP_TIME = 4;

    /** In cells per first step: about a quarter of the speed of a shear wave. A ramp that moves a face twice as fast is taken again. */
    private static final double FASTEST = 0.015;

    /** The imbalance at which the hinges forget the stresses that the way there has had. */
    private static final double NEARLY_THERE = 0.01;

    /** For each cell of the grid's longest side: the fewest steps that a stage is likely to take. */
    private static final long STEPS_PER_CELL = 100;

    private static final int MOST_SLOWINGS = 3;

    /** A body has jumped if it has gone this share of an increment's way against a negative stiffness, and of its whole way. */
    private static final double JUMP_IN_INCREMENT = 0.1;

    private static final double JUMP_IN_ALL = 0.01;

    /** Over the square of the damping: a stiffness that is more negative than that of a free flight. */
    private static final double NEGATIVE = 0.002;

    /** A body that has moved by no more tolerances than this since its last test needs no other. */
    private static final double UNMOVED = 100;

    private enum Outcome {
        AT_REST,
        JUMPED,
        TOO_FAST,
        PAUSED
    }

    private final Stepping stepping;
    private final Settler settler;
    private final RestSearch rest;
    private final List<Double> times;
    private final Increments increments;

    /** The stages that have been begun, and the instant of the last state of rest. See {@link Ramp}. */
    private int begun;

    private double reached;

    /** How often the next increment is halved, and the duration that a ramp needs for each unit of the case's time. */
    private int cuts;

    private double slowness;
    private double aim;

    // What the increment in hand has seen.
    private double fastest;
    private double unstableTravel;
    private long unstableNode;
    private double strainBeforeFall;
    private boolean hasForgotten;

    Stages(Stepping stepping, Settler settler, RestSearch rest, List<Double> times) {
        this.stepping = stepping;
        this.settler = settler;
        this.rest = rest;
        this.times = times;
        increments = Increments.of(stepping.local.layout().model(), rest.loads, times.get(times.size() - 1));

        reached = Ramp.UNLOADED;
        stepping.restart(Ramp.heldAt(reached));
    }

    int begun() {
        return begun;
    }

    double time() {
        return Math.max(0, reached);
    }

    /** Returns the time that the last increment was to reach. */
    double aim() {
        return Math.max(0, aim);
    }

    boolean isMidway() {
        return begun > 0 && reached < times.get(begun - 1);
    }

    /** Finishes any stage that was paused, and takes some more. A sample is recorded before each but the first of the run. */
    void advance(long count, Recorder recorder, Supplier<Sample> sample) {
        stepping.strips.expect(
                STEPS_PER_CELL * RestSearch.longest(stepping.local.layout().grid()) * (times.size() - begun));
        long end = Math.min(times.size(), begun + Math.min(count, times.size()));
        while (finish(recorder) && begun < end && !recorder.wantsPause()) {
            if (begun > 0 && recorder.isDue(begun)) {
                recorder.record(sample.get());
            }
            begun++;
        }
    }

    /** Returns false if it has been paused. Either way, the body is left at rest. */
    private boolean finish(Recorder recorder) {
        while (isMidway()) {
            Trial last = Trial.keep(stepping, Trials.Copy.LAST_REST);
            double[] known = settler.memory();
            if (!takeIncrement(last, known, recorder)) {
                return false;
            }
        }
        return true;
    }

    private boolean takeIncrement(Trial last, double[] known, Recorder recorder) {
        double start = reached == Ramp.UNLOADED && times.get(0) > 0 && !rest.loads.mayActAtStart() ? 0 : reached;
        double whole = start < 0 ? 0 : increments.after(start, times.get(begun - 1));
        int halvings = cuts;
        double perTime = start < 0 ? 0 : slowness;
        for (int slowings = 0; ; ) {
            aim = halvings == 0 ? whole : start + Math.scalb(whole - start, -halvings);
            Ramp ramp = new Ramp(
                    start, aim, Math.max(RAMP_TIME / rest.damping(), perTime * (aim - start)), Ramp.Phase.SETTLING);
            Outcome outcome;
            try {
                outcome = relax(ramp, last, slowings < MOST_SLOWINGS, recorder);
            } catch (Fault fault) {
                Fault explained = stepping.pacer == null ? fault : stepping.pacer.explain(fault);
                boolean mayBeHasty = !rest.loadsAreSteady() && slowings < MOST_SLOWINGS - 1;
                goBack(last, known, true);
                if (mayBeHasty) {
                    slowings++;
                    perTime = 4 * ramp.duration() / (aim - start);
                } else if (++halvings > MOST_CUTS
                        || aim - start < Math.scalb(stageLength(), -2 * MOST_CUTS)
                        || fault.kind == Fault.Kind.UNHELD) {
                    throw explained;
                }
                continue;
            }
            double needed = ramp.duration() / (aim - start) * fastest / FASTEST;
            if (outcome == Outcome.AT_REST
                    || (outcome == Outcome.JUMPED
                            && aim - start <= Math.scalb(stageLength(), -CUTS_AT_A_JUMP) * (1 + 1e-9))) {
                accept(ramp, outcome == Outcome.JUMPED);
                slowness = start < 0 || outcome == Outcome.JUMPED ? slowness : 1.25 * needed;
                cuts = aim == whole ? 0 : Math.max(0, halvings - 1);
                return true;
            }
            goBack(last, known, outcome != Outcome.PAUSED);
            if (outcome == Outcome.PAUSED) {
                return false;
            } else if (outcome == Outcome.JUMPED) {
                halvings++;
            } else {
                slowings++;
                perTime = 2 * needed;
            }
        }
    }

    private double stageLength() {
        return reached < 0 && aim <= 0 ? -Ramp.UNLOADED : times.get(begun - 1) - (begun > 1 ? times.get(begun - 2) : 0);
    }

    private Outcome relax(Ramp ramp, Trial last, boolean mayBeTooFast, Recorder recorder) {
        fastest = 0;
        unstableTravel = 0;
        hasForgotten = false;
        int events = settler.events.size();
        boolean isFirst = reached == Ramp.UNLOADED;
        stepping.restart(ramp);
        if (!isFirst) {
            rest.keepDamping(ramp.duration());
        }
        boolean rests = settler.settle(
                recorder,
                () -> observe(ramp) || !mayBeTooFast,
                () -> isFirst || last.distance() > UNMOVED * rest.tolerances.rest() * rest.size());
        if (!rests) {
            return mayBeTooFast && fastest > 2 * FASTEST ? Outcome.TOO_FAST : Outcome.PAUSED;
        }
        boolean hasJumped = settler.events.size() == events
                && !Rocking.isSameState(rest.strain(), strainBeforeFall)
                && unstableTravel > Math.max(JUMP_IN_INCREMENT * last.distance(), JUMP_IN_ALL * rest.size());
        return hasJumped ? Outcome.JUMPED : Outcome.AT_REST;
    }

    /** Takes note of a check, and returns whether the ramp is slow enough. */
    private boolean observe(Ramp ramp) {
        Creeping motion = rest.motion();
        if (!rest.loadsAreSteady()) {
            fastest = Math.max(fastest, motion.speed());
        } else if (motion.stiffness() < -NEGATIVE * rest.damping() * rest.damping() && rest.isMoving()) {
            unstableNode = motion.travel() > JUMP_IN_INCREMENT * unstableTravel ? motion.node() : unstableNode;
            strainBeforeFall = unstableTravel == 0 ? rest.strain() : strainBeforeFall;
            unstableTravel += motion.travel();
        }
        if (!hasForgotten && rest.loadsAreSteady() && rest.imbalance() < NEARLY_THERE) {
            hasForgotten = true;
            takeOneStep(ramp.in(Ramp.Phase.FORGETTING), ramp);
            rest.unsettle();
        }
        return fastest <= 2 * FASTEST;
    }

    /** One more step has the materials and the contacts take the state as their past. */
    private void accept(Ramp ramp, boolean hasJumped) {
        reached = aim;
        takeOneStep(ramp.in(Ramp.Phase.COMMITTING), Ramp.heldAt(reached));
        if (hasJumped) {
            settler.events.add(new Settler.Event(Instability.Kind.SNAP_THROUGH, time(), unstableNode));
        }
    }

    private void takeOneStep(Ramp during, Ramp after) {
        stepping.follow(Optional.of(during));
        stepping.takeSome(1, Stepping.NO_SAMPLES);
        stepping.follow(Optional.of(after));
    }

    private void goBack(Trial last, double[] known, boolean countsSteps) {
        long steps = settler.steps;
        last.revert();
        settler.recall(DoubleBuffer.wrap(known));
        settler.steps = countsSteps ? steps : settler.steps;
    }

    /** Returns all that it remembers. */
    double[] memory() {
        return new double[] {begun, reached, cuts, slowness};
    }

    void recall(DoubleBuffer memory) {
        begun = (int) memory.get();
        reached = memory.get();
        cuts = (int) memory.get();
        slowness = memory.get();
        stepping.follow(Optional.of(Ramp.heldAt(reached)));
    }
}
