package org.piola.kernel.internal.lattice;

import org.piola.kernel.simulation.DivergenceException.Kind;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;

/** Decides when a run is inspected, judges its tallies, and keeps the ranges that it has seen. */
public final class Watch {
    /** The scheme is stable while no wave crosses more than this much of a cell in a step. */
    public static final double SPEED_RATIO_LIMIT = 0.5;

    /** Wave speeds and energy are inspected at multiples of this step. J and finiteness are checked at every step. */
    static final int INTERVAL = 128;

    /** The interval while the wave speed is swinging near its limit. */
    private static final int CLOSE_INTERVAL = 16;

    /** Shares of all the energy put in: an excess that may not keep growing, and one that may never be seen. */
    private static final double SUSPECT_EXCESS = 0.5;

    private static final double CERTAIN_EXCESS = 10;

    private final boolean enforcesStepLimit;
    private final double energyNoise;
    private Ranges ranges = new Ranges(Double.MAX_VALUE, 0, Double.MAX_VALUE, 0);
    private double initialEnergy;
    private double largestInput;
    private double lastExcess;

    /** Whether a swing half as large again as those seen would cross the limit. */
    private boolean nearLimit;

    record Ranges(double smallestJacobian, double largestJacobian, double smallestSpeedRatio, double largestSpeedRatio)
            implements Extremes {}

    /** Rounding alone may make as much energy as {@code energyNoise}. */
    Watch(Scheme scheme, double energyNoise) {
        enforcesStepLimit = scheme.enforcesStepLimit();
        this.energyNoise = energyNoise;
    }

    /** A step chosen at the limit must not be refused for its rounding. */
    public static boolean breaksLimit(double speedRatio) {
        return speedRatio > SPEED_RATIO_LIMIT * (1 + 1e-12);
    }

    Extremes extremes() {
        return ranges;
    }

    /** Returns how many steps from this one can be planned now. What is seen at the last may change the plan. */
    static int stepsToPlan(long step) {
        return 1 + Math.floorMod(-step, INTERVAL);
    }

    boolean inspects(long step) {
        return step % (nearLimit ? CLOSE_INTERVAL : INTERVAL) == 0;
    }

    /** Raises a fault if the state before a step is bad. */
    void judge(long step, Tally tally, boolean inspected) {
        raiseIfSeen(Kind.NOT_FINITE, step, tally.peaks[Tally.NOT_FINITE]);
        raiseIfSeen(Kind.INVERTED, step, tally.peaks[Tally.INVERSION]);
        raiseIfSeen(Kind.LAW_LIMIT, step, tally.peaks[Tally.OVERSTRAIN]);
        if (inspected) {
            // A step past the limit makes energy too, and is the better thing to report.
            judgeSpeed(step, tally);
            judgeEnergy(step, tally);
        }
    }

    /** Returns all that the watch remembers. */
    double[] memory() {
        return new double[] {
            ranges.smallestJacobian,
            ranges.largestJacobian,
            ranges.smallestSpeedRatio,
            ranges.largestSpeedRatio,
            initialEnergy,
            largestInput,
            lastExcess,
            nearLimit ? 1 : 0
        };
    }

    void recall(double[] memory) {
        ranges = new Ranges(memory[0], memory[1], memory[2], memory[3]);
        initialEnergy = memory[4];
        largestInput = memory[5];
        lastExcess = memory[6];
        nearLimit = memory[7] != 0;
    }

    private void judgeEnergy(long step, Tally tally) {
        Sample.Energy energy = Measured.Energies.of(tally);
        double held = energy.kinetic() + energy.strain();
        if (step == 0) {
            initialEnergy = held;
        }
        double input = Math.max(largestInput, Math.abs(initialEnergy) + Math.abs(energy.work())) + energyNoise;
        double excess = held + energy.dissipated() - energy.work() - initialEnergy;
        boolean regular = step % INTERVAL == 0;
        boolean growing = regular && lastExcess > SUSPECT_EXCESS * input && excess > lastExcess;
        if (!Double.isFinite(excess)) {
            raiseIfSeen(Kind.NOT_FINITE, step, tally.peaks[Tally.KINETIC]);
        } else if (growing || excess > CERTAIN_EXCESS * input) {
            raiseIfSeen(Kind.ENERGY_GROWTH, step, tally.peaks[Tally.KINETIC]);
        } else if (regular) {
            largestInput = input - energyNoise;
            lastExcess = excess;
        }
    }

    private void judgeSpeed(long step, Tally tally) {
        double speedRatio = Math.sqrt(Math.max(0, tally.peaks[Tally.SPEED_RATIO_SQUARED].value));
        ranges = new Ranges(
                Math.min(ranges.smallestJacobian, -tally.peaks[Tally.NEGATED_JACOBIAN].value),
                Math.max(ranges.largestJacobian, tally.peaks[Tally.JACOBIAN].value),
                Math.min(ranges.smallestSpeedRatio, speedRatio),
                Math.max(ranges.largestSpeedRatio, speedRatio));
        if (enforcesStepLimit && breaksLimit(speedRatio)) {
            raiseIfSeen(Kind.STEP_LIMIT, step, tally.peaks[Tally.SPEED_RATIO_SQUARED]);
        }
        if (step % INTERVAL == 0) {
            double swing = ranges.largestSpeedRatio - ranges.smallestSpeedRatio;
            nearLimit = enforcesStepLimit && breaksLimit(ranges.largestSpeedRatio + swing / 2);
        }
    }

    private static void raiseIfSeen(Kind kind, long step, Peak worst) {
        if (!worst.isEmpty()) {
            throw new Fault.Raised(new Fault(kind, step, worst.x, worst.y));
        }
    }
}
