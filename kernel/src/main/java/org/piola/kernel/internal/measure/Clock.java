package org.piola.kernel.internal.measure;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * How a run's steps lie in time, from its last change of pace on. The steps that a user counts may each be taken in several
 * equal parts. Times and lengths are in units of the run's first step.
 *
 * @param unit that first step, in the user's units
 * @param step the one from which this holds
 * @param part the number of that step's first part, among all that the run has taken
 * @param time at which that step starts
 * @param length of a step
 * @param parts of a step
 * @param lengthBefore of the part before that step, or 0 at the start
 * @param ramp what the case's time follows, if not the steps
 */
public record Clock(
        double unit,
        long step,
        long part,
        double time,
        double length,
        int parts,
        double lengthBefore,
        Optional<Ramp> ramp) {
    private static final List<Ramp.Phase> PHASES = List.of(Ramp.Phase.values());

    public static Clock start(double unit) {
        return new Clock(unit, 0, 0, 0, 1, 1, 0, Optional.empty());
    }

    public static Clock readFrom(ByteBuffer in) {
        return new Clock(
                in.getDouble(),
                in.getLong(),
                in.getLong(),
                in.getDouble(),
                in.getDouble(),
                in.getInt(),
                in.getDouble(),
                in.get() == 0
                        ? Optional.empty()
                        : Optional.of(new Ramp(in.getDouble(), in.getDouble(), in.getDouble(), PHASES.get(in.get()))));
    }

    public void writeTo(ByteBuffer out) {
        out.putDouble(unit)
                .putLong(step)
                .putLong(part)
                .putDouble(time)
                .putDouble(length)
                .putInt(parts)
                .putDouble(lengthBefore)
                .put((byte) (ramp.isPresent() ? 1 : 0));
        ramp.ifPresent(path -> out.putDouble(path.from())
                .putDouble(path.to())
                .putDouble(path.duration())
                .put((byte) PHASES.indexOf(path.phase())));
    }

    public Clock along(Optional<Ramp> path) {
        return new Clock(unit, step, part, time, length, parts, lengthBefore, path);
    }

    /** Returns the clock that goes on from a step at another pace. */
    public Clock changedAt(long first, double newLength, int newParts) {
        long firstPart = firstPartOf(first);
        return new Clock(
                unit, first, firstPart, timeAt((double) firstPart), newLength, newParts, lengthBefore(firstPart), ramp);
    }

    public long firstPartOf(long later) {
        return part + (later - step) * parts;
    }

    /** Returns the time at which a part starts. */
    public double timeAt(double laterPart) {
        return time + (laterPart - (double) part) / parts * length;
    }

    /** Returns the time that the case's formulas are given there, in the user's units. */
    public double caseTime(double laterPart) {
        return ramp.isEmpty()
                ? unit * timeAt(laterPart)
                : Math.max(0, ramp.get().instantAt(timeAt(laterPart)));
    }

    /** Returns the share of the loads that acts there. */
    public double loadShare(double laterPart) {
        return ramp.isEmpty() ? 1 : Math.min(1, ramp.get().instantAt(timeAt(laterPart)) - Ramp.UNLOADED);
    }

    /** Returns the time at which a step starts, in the user's units. */
    public double userTime(long later) {
        return unit * timeAt((double) firstPartOf(later));
    }

    public double partLength() {
        return length / parts;
    }

    public double lengthBefore(long laterPart) {
        return laterPart == part ? lengthBefore : partLength();
    }
}
