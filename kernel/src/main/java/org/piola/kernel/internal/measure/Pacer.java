package org.piola.kernel.internal.measure;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Shortens the step as a body stiffens. It looks at the stiffness seldom while that is steady, and as often as every step while
 * it rises towards the limit. A step never grows again, since one that followed a vibration could drive it.
 */
public final class Pacer {
    /** In steps: how long a jolt can go unseen. No block passes a multiple of this. */
    public static final int LONGEST_BLOCK = 8;

    private static final int LONGEST_INTERVAL = 64;

    /** Shares of the stable limit: that at which the step is shortened, and that to which it is. */
    private static final double CEILING = 0.96;

    private static final double TARGET = 0.85;

    /** A body that is stopped dead is strained by its speed over that of a wave, and that wave quickens by about this times as much. */
    private static final double STIFFENING_OF_A_BLOW = 1.5;

    /** A run that needs a smaller share of its first step than this is on its way to no answer. */
    private static final double LEAST_LENGTH = 1.0 / 64;

    /**
     * A cell that is squeezed to under this share of its thickness explains any fault that follows. One that has lost its volume
     * too ends the run, since cells that are so flat can turn over without passing through a volume of zero.
     */
    private static final double FLAT = 0.1;

    private final int dimensions;
    private final OptionalDouble end;
    private final List<Change> changes = new ArrayList<>();
    private Clock clock;
    private long inspected = -1;
    private long interval = 1;
    private double share;
    private boolean jolted;
    private double thickness = 1;
    private long thinnestNode;

    /** The clock from a change on, and the node that called for it. */
    public record Change(Clock clock, long node) {}

    /** With an end, steps are shortened so that one still ends there. Without, they keep their length and are divided. */
    public Pacer(int dimensions, double unit, OptionalDouble end) {
        this.dimensions = dimensions;
        this.end = end;
        clock = Clock.start(unit);
    }

    public Clock clock() {
        return clock;
    }

    public List<Change> changes() {
        return List.copyOf(changes);
    }

    /** Returns about the steps that are left to the end, or 0 if there is none. */
    public long stepsLeft(long step) {
        return end.isEmpty()
                ? 0
                : (long) ((end.getAsDouble() - clock.userTime(step)) / (clock.unit() * clock.length()));
    }

    public void noteJolt() {
        jolted = true;
    }

    /** Returns whether the state before a step must be judged. */
    public boolean isDue(long step) {
        return step > inspected && (inspected < 0 || step % interval == 0 || (jolted && step % LONGEST_BLOCK == 0));
    }

    /** Returns the most steps that can be taken from one before that is asked again. */
    public int stepsToPlan(long step) {
        long gap = Math.min(interval, LONGEST_BLOCK);
        return (int) (gap - step % gap);
    }

    /** Returns whether the clock has changed. */
    public boolean judge(long step, Tally tally) {
        double present = dimensions * Math.sqrt(Math.max(0, tally.speedRatioSquared.value));
        double rise = inspected < 0 ? 0 : Math.max(0, present - share) / (double) (step - inspected);
        double blow = end.isPresent() ? dimensions * STIFFENING_OF_A_BLOW * Math.max(0, tally.fastestTravel.value) : 0;
        double thinning =
                inspected < 0 ? 0 : Math.max(0, thickness + tally.negatedThickness.value) / (double) (step - inspected);
        thickness = -tally.negatedThickness.value;
        thinnestNode = tally.negatedThickness.node;
        if (thickness <= 0 || (thickness < FLAT && -tally.negatedJacobian.value < FLAT)) {
            throw new Fault(Fault.Kind.CRUSHED, step, thinnestNode);
        }
        double before = clock.partLength();
        if (present + rise + blow > CEILING) {
            shorten(step, TARGET / (present + rise + blow), tally.speedRatioSquared.node);
        }
        double kept = clock.partLength() / before;
        share = kept * present;
        double safeSteps = Math.min((1 - share) / (2 * rise), thickness / (4 * thinning)) / kept;
        long longest = inspected < 0 ? 1 : Math.min(2 * interval, LONGEST_INTERVAL);
        interval = Long.highestOneBit((long) Math.max(1, Math.min(safeSteps, (double) longest)));
        inspected = step;
        jolted = false;
        return kept != 1;
    }

    /** Returns the fault that best describes what went wrong. */
    public Fault explain(Fault fault) {
        boolean isCrushed =
                thickness < FLAT && fault.kind != Fault.Kind.PENETRATION && fault.kind != Fault.Kind.LAW_LIMIT;
        return isCrushed ? new Fault(Fault.Kind.CRUSHED, fault.step, thinnestNode) : fault;
    }

    /** Returns all that it remembers. The first number is the count of the rest. */
    public double[] memory() {
        DoubleStream.Builder values = DoubleStream.builder().add(6 + 4 * changes.size());
        DoubleStream.of((double) inspected, (double) interval, share, jolted ? 1 : 0, thickness, (double) thinnestNode)
                .forEach(values);
        for (Change change : changes) {
            values.add((double) change.clock.step())
                    .add(change.clock.length())
                    .add(change.clock.parts())
                    .add((double) change.node);
        }
        return values.build().toArray();
    }

    /** Takes up such a memory, less its count. */
    public void recall(DoubleBuffer memory) {
        inspected = (long) memory.get();
        interval = (long) memory.get();
        share = memory.get();
        jolted = memory.get() != 0;
        thickness = memory.get();
        thinnestNode = (long) memory.get();
        changes.clear();
        clock = Clock.start(clock.unit());
        while (memory.hasRemaining()) {
            clock = clock.changedAt((long) memory.get(), memory.get(), (int) memory.get());
            changes.add(new Change(clock, (long) memory.get()));
        }
    }

    /** Goes back to the first step, and knows nothing of the state. */
    public void forget() {
        recall(DoubleBuffer.wrap(new Pacer(dimensions, clock.unit(), end).memory())
                .position(1));
    }

    private void shorten(long step, double factor, long node) {
        if (!(factor * clock.partLength() >= LEAST_LENGTH)) {
            throw new Fault(Fault.Kind.STEP_LIMIT, step, node);
        }
        if (end.isEmpty()) {
            clock = clock.changedAt(step, clock.length(), (int) Math.ceil(clock.parts() / factor));
        } else {
            double left = (end.getAsDouble() - clock.userTime(step)) / clock.unit();
            double wanted = factor * clock.length();
            if (Math.abs(left) < clock.length() / 2) {
                return;
            }
            clock = clock.changedAt(step, left > 0 ? left / Math.ceil(left / wanted) : wanted, 1);
        }
        changes.add(new Change(clock, node));
    }
}
