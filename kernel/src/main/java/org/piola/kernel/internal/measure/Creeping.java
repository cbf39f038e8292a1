package org.piola.kernel.internal.measure;

/**
 * The motion that a check of a search for rest has found. Lengths are in cells, and times in first steps.
 *
 * @param travel the furthest that a face has gone since the check before, which was some {@code time} ago
 * @param stiffness Rayleigh's quotient of that travel, a squared frequency. It is negative where the body is unstable.
 * @param lasting the same with what the iterated pressures have yielded, which tells how slowly the motion dies
 * @param node where the travel was greatest
 */
public record Creeping(double travel, double time, double stiffness, double lasting, long node) {
    static final Creeping NONE = new Creeping(0, 1, 0, 0, 0);

    static Creeping of(Tally tally, double time) {
        double squares = tally.unrest(Unrest.TRAVEL).value();
        double resistance = tally.unrest(Unrest.RESISTANCE).value();
        return new Creeping(
                Math.max(0, tally.travel.value),
                time,
                (resistance - tally.unrest(Unrest.PRESSURE_CHANGE).value()) / squares,
                resistance / squares,
                tally.travel.node);
    }

    public double speed() {
        return travel / time;
    }
}
