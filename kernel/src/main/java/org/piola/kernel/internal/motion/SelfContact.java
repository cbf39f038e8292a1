package org.piola.kernel.internal.motion;

import java.nio.DoubleBuffer;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.runtime.Strips;
import org.piola.kernel.internal.solid.Given;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.touch.Meetings;
import org.piola.kernel.internal.touch.SkinExchange;
import org.piola.kernel.internal.touch.SkinLayer;
import org.piola.kernel.internal.touch.Step;

/**
 * The body's contact with itself, on the leader. While its surfaces are apart, it only keeps count of how much of the gap their speeds
 * could have used up. While they are near, it is engaged: a block is then one step, which it corrects.
 */
public final class SelfContact {
    /** In cells: an overlap that makes a result untrustworthy. */
    public static final double TOO_DEEP = 0.5;

    /** The steps between two readings of the speeds. */
    private static final int GLANCE = Pacer.LONGEST_BLOCK;

    /** In cells: the most room that a look gives, since a surface can also fold. */
    private static final double MOST_ROOM = 1.5;

    /** Until the next reading, faces may close this much faster than they were seen to, and faster by so many cells per first step. */
    private static final double HASTE = 1.5;

    private static final double SUDDEN_SPEED = 0.03;

    private static final int SCALARS = 4;

    /** The deepest overlap in cells, and the case's time and the node at which it was seen, or first was too deep. */
    public record Overlap(double depth, double time, long node) {}

    private final Solid solid;
    private final Strips strips;
    private final SkinExchange exchange;
    private final Meetings meetings;
    private final Instant now = new Instant(0);
    private final Step step = new Step();
    private double damping;

    /** In cells: how much nearer any two faces can come before they touch. */
    private double room;

    private double deepest;
    private double deepestTime;
    private long deepestNode;

    /** Every process must have numbered the faces of these layers. */
    public SelfContact(SolidStrips local, Strips strips, List<SkinLayer> layers) {
        this.strips = strips;
        solid = local.solid();
        exchange = local.exchange();
        Grid grid = solid.model().grid();
        double[] periods = new double[9];
        for (int entry = 0; entry < periods.length; entry++) {
            int axis = entry / 3;
            int k = entry % 3;
            if (Math.max(axis, k) < grid.dimensions() && grid.isPeriodic(axis)) {
                periods[entry] = grid.cells(axis)
                        * ((axis == k ? 1 : 0) + solid.meanGradient().get(k, axis).value);
            }
        }
        meetings = new Meetings(solid.order(), layers, periods, solid.model().selfFriction(), exchange);
        damping = solid.damping().rate() * solid.units().time();
        strips.touch(SkinExchange.Use.PLACES);
        meetings.lookAtStart(MOST_ROOM);
        note(0);
    }

    public boolean isEngaged() {
        return exchange.isEngaged;
    }

    public Overlap overlap() {
        return new Overlap(deepest, deepestTime, deepestNode);
    }

    public void damp(double rate) {
        damping = rate;
    }

    /** Returns the most steps that can be taken from one before {@link #glance} is due. */
    public static int stepsToPlan(long from) {
        return (int) (GLANCE - from % GLANCE);
    }

    /** Call it before a step that follows no block, as the first does. */
    public void lookAfresh(Clock clock, long at) {
        room = Math.min(room, 0);
        decide(clock, at, false);
    }

    /** Call it after each block, with the number of the coming step. */
    public void glance(Clock clock, long at) {
        if (at % GLANCE == 0) {
            decide(clock, at, true);
        }
    }

    /** Call it while engaged, when the strips have taken a block. */
    public void correct(Clock clock, Block block) {
        now.set(clock, block.step(0), damping, true);
        strips.touch(SkinExchange.Use.STEP);
        meetings.follow();
        if (solid.model().hasSelfContact()) {
            step.mobility = now.kick() * now.after / (1 + damping * now.before / 2);
            step.damping = damping * now.after;
            step.remembersSlip = solid.damping().isStaged();
            step.forgetsSlip = now.given[Given.COMMITS] != 0;
            step.spareEnergy = 0;
            for (double loss : exchange.losses) {
                step.spareEnergy += loss;
            }
            meetings.resolve(step);
            strips.touch(SkinExchange.Use.CORRECT);
        }
        note(now.time);
    }

    /** Returns all that it remembers. */
    public double[] memory() {
        DoubleBuffer out = DoubleBuffer.allocate(SCALARS + meetings.savedLength());
        meetings.save(out.put(room).put(deepest).put(deepestTime).put((double) deepestNode));
        return out.array();
    }

    /** Returns the memory of a run that knows nothing of its surface, and so looks at the next glance. */
    public static double[] blankMemory() {
        return new double[SCALARS + Meetings.LEAST_SAVED];
    }

    public void recall(DoubleBuffer memory) {
        room = memory.get();
        deepest = memory.get();
        deepestTime = memory.get();
        deepestNode = (long) memory.get();
        meetings.load(memory);
        strips.touch(SkinExchange.Use.PREDICT);
    }

    private void decide(Clock clock, long at, boolean hasMoved) {
        if (!solid.model().hasSelfContact() && deepest > TOO_DEEP) {
            // It has nothing more to tell.
            engage(false);
            return;
        } else if (exchange.count > 0) {
            return;
        }
        strips.touch(SkinExchange.Use.SPEEDS);
        double travel = GLANCE * clock.length() * exchange.relativeSpeed();
        double needed = HASTE * travel + GLANCE * clock.length() * SUDDEN_SPEED;
        room -= exchange.isEngaged ? 0 : travel;
        boolean isKnownNear = hasMoved && exchange.isEngaged && room < Meetings.REACH;
        if (room < needed && !isKnownNear) {
            strips.touch(SkinExchange.Use.PLACES);
            meetings.look(Math.max(MOST_ROOM, Math.min(2 * needed, 2 * MOST_ROOM)), hasMoved ? room : 0);
            note(clock.caseTime((double) clock.firstPartOf(at)));
        }
        engage(room < needed);
    }

    private void engage(boolean isNear) {
        if (isNear != exchange.isEngaged) {
            exchange.isEngaged = isNear;
            meetings.forget();
            strips.touch(SkinExchange.Use.PREDICT);
        }
    }

    private void note(double time) {
        room = meetings.leastGap();
        if (-room > deepest && deepest <= TOO_DEEP) {
            deepestTime = time;
            deepestNode = meetings.nearestNode();
        }
        deepest = Math.max(deepest, -room);
    }
}
