package org.piola.kernel.internal.measure;

import java.nio.ByteBuffer;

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
 */
public record Clock(double unit, long step, long part, double time, double length, int parts, double lengthBefore) {
    public static Clock start(double unit) {
        return new Clock(unit, 0, 0, 0, 1, 1, 0);
    }

    public static Clock readFrom(ByteBuffer in) {
        return new Clock(
                in.getDouble(),
                in.getLong(),
                in.getLong(),
                in.getDouble(),
                in.getDouble(),
                in.getInt(),
                in.getDouble());
    }

    public void writeTo(ByteBuffer out) {
        out.putDouble(unit)
                .putLong(step)
                .putLong(part)
                .putDouble(time)
                .putDouble(length)
                .putInt(parts)
                .putDouble(lengthBefore);
    }

    /** Returns the clock that goes on from a step at another pace. */
    public Clock changedAt(long first, double newLength, int newParts) {
        long firstPart = firstPartOf(first);
        return new Clock(unit, first, firstPart, timeAt(firstPart), newLength, newParts, lengthBefore(firstPart));
    }

    public long firstPartOf(long later) {
        return part + (later - step) * parts;
    }

    /** Returns the time at which a part starts. */
    public double timeAt(long laterPart) {
        return time + (double) (laterPart - part) / parts * length;
    }

    /** Returns the time at which a step starts, in the user's units. */
    public double userTime(long later) {
        return unit * timeAt(firstPartOf(later));
    }

    public double partLength() {
        return length / parts;
    }

    public double lengthBefore(long laterPart) {
        return laterPart == part ? lengthBefore : partLength();
    }
}
