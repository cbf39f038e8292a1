package org.piola.kernel.internal.measure;

import org.piola.kernel.internal.measure.Fault.Kind;

/** Decides when a run is inspected, judges its tallies, and keeps the ranges that it has seen. */
public final class Watch {

    /** Wave speeds and energy are inspected at multiples of this step. J and finiteness are checked at every step. */
    public static final int INTERVAL = 128;

    /** The interval while the wave speed is swinging near its limit. */
    private static final int CLOSE_INTERVAL = 16;

    /** Shares of all the energy put in: an excess that may not keep growing, and one that may never be seen. */
    private static final double SUSPECT_EXCESS = 0.5;

    private static final double CERTAIN_EXCESS = 10;

    /** Work below this share of the energy is rounding. */
    private static final double NO_WORK = 1e-5;

    private final int dimensions;
    private final boolean enforcesStepLimit;
    private final double energyNoise;
    private Ranges ranges = new Ranges(Double.MAX_VALUE, 0, Double.MAX_VALUE, 0);
    private double initialEnergy;
    private double largestInput;
    private double lastExcess;

    /** Whether a swing half as large again as those seen would cross the limit. */
    private boolean nearLimit;

    private long lastNoted = -1;
    private double lastCompression;
    private double heldCompression;
    private double largestStretch;
    private double contactLoss;

    /** What has been seen at the inspections. */
    public record Ranges(
            double smallestJacobian, double largestJacobian, double smallestSpeedRatio, double largestSpeedRatio) {}

    /** Rounding alone may make as much energy as {@code energyNoise}. If that is infinite, the energy is not judged. */
    public Watch(int dimensions, boolean enforcesStepLimit, double energyNoise) {
        this.dimensions = dimensions;
        this.enforcesStepLimit = enforcesStepLimit;
        this.energyNoise = energyNoise;
    }

    /** The scheme is stable while no wave crosses more than this much of a cell in a step. */
    public static double speedRatioLimit(int dimensions) {
        return 1.0 / dimensions;
    }

    /** A step chosen at the limit must not be refused for its rounding. */
    public static boolean breaksLimit(int dimensions, double speedRatio) {
        return speedRatio > speedRatioLimit(dimensions) * (1 + 1e-12);
    }

    public Ranges ranges() {
        return ranges;
    }

    /** Returns the largest compression that has lasted from one inspection to the next. */
    public double heldCompression() {
        return heldCompression;
    }

    /** Returns the largest strain seen. */
    public double largestStretch() {
        return largestStretch;
    }

    /** Returns the share of all the energy put in that obstacles had taken at the last inspection. */
    public double contactLoss() {
        return contactLoss;
    }

    /** Takes what the next inspection finds unaccounted for as put in. A nudge can hold more energy than a small load has given. */
    public void allowForNudge() {
        lastExcess = Double.NaN;
    }

    public boolean inspects(long step) {
        return step % (nearLimit ? CLOSE_INTERVAL : INTERVAL) == 0;
    }

    /** Raises a fault if the state before a step is bad. */
    public void judge(long step, Tally tally, boolean inspected) {
        raiseIfSeen(Kind.NOT_FINITE, step, tally.notFinite);
        raiseIfSeen(Kind.INVERTED, step, tally.inversion);
        raiseIfSeen(Kind.LAW_LIMIT, step, tally.overstrain);
        raiseIfSeen(Kind.PENETRATION, step, tally.penetration);
        if (inspected) {
            // A step past the limit makes energy too, and is the better thing to report.
            judgeSpeed(step, tally);
            if (Double.isFinite(energyNoise)) {
                judgeEnergy(step, tally);
            }
            noteStrain(step, tally);
        }
    }

    /** Returns all that the watch remembers, bar what the next inspection finds again. */
    public double[] memory() {
        return new double[] {
            ranges.smallestJacobian,
            ranges.largestJacobian,
            ranges.smallestSpeedRatio,
            ranges.largestSpeedRatio,
            initialEnergy,
            largestInput,
            lastExcess,
            nearLimit ? 1 : 0,
            lastCompression,
            heldCompression,
            largestStretch,
            (double) lastNoted
        };
    }

    public void recall(double[] memory) {
        ranges = new Ranges(memory[0], memory[1], memory[2], memory[3]);
        initialEnergy = memory[4];
        largestInput = memory[5];
        lastExcess = memory[6];
        nearLimit = memory[7] != 0;
        lastCompression = memory[8];
        heldCompression = memory[9];
        largestStretch = memory[10];
        lastNoted = (long) memory[11];
    }

    private void noteStrain(long step, Tally tally) {
        largestStretch = Math.max(largestStretch, tally.stretch.value);
        // A step that is both sampled and then taken is inspected twice, and must not pass for two.
        if (step % INTERVAL == 0 && step != lastNoted) {
            heldCompression = Math.max(heldCompression, Math.min(lastCompression, tally.compression.value));
            lastCompression = Math.max(0, tally.compression.value);
            lastNoted = step;
        }
    }

    /** Returns how much more the reported energies hold than the balance did at the last regular inspection. */
    public double gainSinceInspection(Tally tally) {
        return excess(tally) - tally.stagger().value() - lastExcess;
    }

    private static double held(Tally tally) {
        return tally.energy(EnergyIndex.KINETIC).value()
                + tally.energy(EnergyIndex.STRAIN).value()
                + tally.energy(EnergyIndex.LATTICE).value()
                + tally.stagger().value();
    }

    private double excess(Tally tally) {
        return held(tally)
                + tally.energy(EnergyIndex.DISSIPATED).value()
                - tally.energy(EnergyIndex.WORK).value()
                - initialEnergy;
    }

    private void judgeEnergy(long step, Tally tally) {
        double work = tally.energy(EnergyIndex.WORK).value();
        if (step == 0) {
            initialEnergy = held(tally);
        }
        if (Double.isNaN(lastExcess)) {
            initialEnergy += excess(tally);
            lastExcess = 0;
        }
        double input = Math.max(largestInput, Math.abs(initialEnergy) + Math.abs(work)) + energyNoise;
        double excess = excess(tally);
        contactLoss = tally.contactLoss().value() / input;
        boolean regular = step % INTERVAL == 0;
        boolean growing = regular && lastExcess > SUSPECT_EXCESS * input && excess > lastExcess;
        // A pressure that starts on a body at rest moves it a step before its work can be counted.
        boolean justLoaded = largestInput == 0 && Math.abs(work) < NO_WORK * excess;
        if (!Double.isFinite(excess)) {
            raiseIfSeen(Kind.NOT_FINITE, step, tally.kinetic);
        } else if (growing || (excess > CERTAIN_EXCESS * input && !justLoaded)) {
            raiseIfSeen(Kind.ENERGY_GROWTH, step, tally.kinetic);
        } else if (regular) {
            largestInput = input - energyNoise;
            lastExcess = excess;
        }
    }

    /** Widens the ranges by those of a measurement, and returns its speed ratio. */
    public double noteRanges(Tally tally) {
        double speedRatio = Math.sqrt(Math.max(0, tally.speedRatioSquared.value));
        ranges = new Ranges(
                Math.min(ranges.smallestJacobian, -tally.negatedJacobian.value),
                Math.max(ranges.largestJacobian, tally.jacobian.value),
                Math.min(ranges.smallestSpeedRatio, speedRatio),
                Math.max(ranges.largestSpeedRatio, speedRatio));
        return speedRatio;
    }

    private void judgeSpeed(long step, Tally tally) {
        double speedRatio = noteRanges(tally);
        if (enforcesStepLimit && breaksLimit(dimensions, speedRatio)) {
            raiseIfSeen(Kind.STEP_LIMIT, step, tally.speedRatioSquared);
        }
        if (step % INTERVAL == 0) {
            double swing = ranges.largestSpeedRatio - ranges.smallestSpeedRatio;
            nearLimit = enforcesStepLimit && breaksLimit(dimensions, ranges.largestSpeedRatio + swing / 2);
        }
    }

    private static void raiseIfSeen(Kind kind, long step, Peak worst) {
        if (!worst.isEmpty()) {
            throw new Fault(kind, step, worst.node);
        }
    }
}
