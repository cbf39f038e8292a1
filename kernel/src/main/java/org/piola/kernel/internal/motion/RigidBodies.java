package org.piola.kernel.internal.motion;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.internal.runtime.Strips;
import org.piola.kernel.internal.solid.Solid;

/** The rigid bodies of a run, on the leader. While there are any, a block is one step, which it brackets. */
public final class RigidBodies {
    private final Solid solid;
    private final Strips strips;
    private final RigidBody[] bodies;
    private final boolean isAnyFree;
    private final Instant now = new Instant(0);
    private Clock clock;
    private double damping;

    /** Sets them to time zero. The masses are by the bodies' numbers among the {@link Parts}. */
    public RigidBodies(SolidStrips local, Strips strips, Map<Integer, RigidMass> masses) {
        this.strips = strips;
        solid = local.solid();
        bodies = new TreeMap<>(masses)
                .entrySet().stream()
                        .map(body -> new RigidBody(
                                solid,
                                body.getKey(),
                                body.getValue(),
                                local.poses().of(body.getKey()),
                                local.layout().census().solidCells()))
                        .toArray(RigidBody[]::new);
        isAnyFree = Arrays.stream(bodies).anyMatch(body -> body.free.length > 0);
        damping = solid.damping().rate() * solid.units().time();
        clock = Clock.start(solid.units().time());
        pace(clock);
        now.set(clock, 0, damping, false);
        for (RigidBody body : bodies) {
            body.start(Objects.requireNonNull(masses.get(body.part)), now);
        }
        strips.steer(Poses.Use.START);
    }

    List<RigidBody> all() {
        return List.of(bodies);
    }

    public void pace(Clock next) {
        clock = next;
        Arrays.stream(bodies).forEach(body -> body.pace(next));
    }

    public void damp(double rate) {
        damping = rate;
    }

    /** Returns what a block must measure for them. */
    public int measures() {
        return isAnyFree ? Block.RIGID : 0;
    }

    /** Call it before the strips take or measure a block. */
    public void predict(Block block, boolean advances) {
        now.set(clock, block.step(0), damping, advances);
        for (RigidBody body : bodies) {
            body.predict(now);
        }
        strips.steer(Poses.Use.PREDICT);
    }

    /** Call it with what the strips have then seen, to which it adds the bodies' own part. */
    public void solve(Block block, Tally tally) {
        for (RigidBody body : bodies) {
            body.solve(now, tally, block);
        }
    }

    /** Call it last, if the strips have taken the step. */
    public void finish() {
        for (RigidBody body : bodies) {
            body.finish(now);
        }
        if (isAnyFree) {
            strips.steer(Poses.Use.CORRECT);
        }
    }

    /** Returns a body's displacement, in the user's units, and then its rotation vector, or nothing if a part is not rigid. */
    public Optional<double[]> coordinates(int part) {
        return Arrays.stream(bodies)
                .filter(body -> body.part == part)
                .findFirst()
                .map(body -> IntStream.range(0, Resultant.WAYS)
                        .mapToDouble(way ->
                                body.coordinate(way) * (way < 3 ? solid.units().length() : 1) + 0.0)
                        .toArray());
    }

    /** Returns all that they remember. */
    public double[] memory() {
        return Arrays.stream(bodies)
                .flatMap(RigidBody::memory)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public void recall(DoubleBuffer memory) {
        Arrays.stream(bodies).flatMap(RigidBody::memory).forEach(memory::get);
    }
}
