package org.piola.kernel.internal.measure;

import java.nio.DoubleBuffer;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;

/**
 * Brings a run to rest. At each check it estimates the frequency of the slowest motion that is left, by Rayleigh's
 * quotient of the travel since the last check, and damps that critically. Rates and times are in units of the first step.
 */
public final class RestSearch {
    /** The steps between checks. */
    public static final int INTERVAL = 64;

    /** The values that {@link #recallAtFirstStep} takes. */
    public static final int MEMORY_AT_FIRST_STEP = 4;

    /** A little under critical, since too much damping costs more than too little. */
    private static final double SHARE_OF_CRITICAL = 0.9;

    /** The damping falls no faster than this over the time, so that even a motion with no stiffness dies out. */
    private static final double SLOWEST_FALL = 4;

    private static final double FASTEST_RISE = 1.5;
    private static final double LARGEST_DAMPING = 0.1;

    /** A body that ends up unloaded is compared with this share of the most energy that it has held. */
    private static final double LEAST_SHARE_OF_PEAK = 1e-4;

    /** Loads count as steady within this share of the tolerance. */
    private static final double STEADINESS = 0.1;

    private final LoadHistory loads;
    private final double timeStep;
    private final double tolerance;
    private final double firstDamping;
    private final OptionalDouble end;
    private OptionalDouble steadyFrom = OptionalDouble.empty();

    private double damping;
    private double imbalance = Double.POSITIVE_INFINITY;
    private double peakEnergy;
    private long checked;

    /** The times of the last check, and of the one before. */
    private double now;

    private double before;

    /** With an end, the run is to stop at rest if the loads are steady until then. */
    public RestSearch(LoadHistory loads, double timeStep, double firstDamping, double tolerance, OptionalDouble end) {
        this.timeStep = timeStep;
        this.tolerance = tolerance;
        this.firstDamping = firstDamping;
        this.end = end;
        this.loads = loads;
        damping = firstDamping;
    }

    /** Returns the critical damping of a wave that is twice as long as the grid. */
    public static double firstDamping(Grid grid, double cellsPerStep) {
        int longest =
                IntStream.range(0, grid.dimensions()).map(grid::cells).max().orElseThrow();
        return Math.min(LARGEST_DAMPING, 2 * Math.PI * cellsPerStep / longest);
    }

    public static boolean checks(long step) {
        return step > 0 && step % INTERVAL == 0;
    }

    public double damping() {
        return damping;
    }

    public double imbalance() {
        return imbalance;
    }

    public double tolerance() {
        return tolerance;
    }

    /** Returns whether the loads have been steady since the last check but one, and stay so up to any end. */
    public boolean loadsAreSteady() {
        if (end.isEmpty()) {
            return !isLoading();
        }
        if (steadyFrom.isEmpty()) {
            steadyFrom = OptionalDouble.of(loads.steadyFrom(end.getAsDouble(), timeStep, STEADINESS * tolerance));
        }
        return before * timeStep >= steadyFrom.getAsDouble();
    }

    public boolean isAtRest() {
        return imbalance <= tolerance && loadsAreSteady();
    }

    /** Returns whether the run is to stop now that it has taken some steps. */
    public boolean stopsAfter(long steps) {
        return end.isPresent() && steps == checked + 1 && isAtRest();
    }

    public void check(long step, double time, Tally tally) {
        checked = step;
        before = now;
        now = time;
        double strain = tally.unrest(Unrest.STRAIN).value();
        // While the loads change, the force does not tell the stiffness, but the shape so far gives a rough idea.
        double wanted = isLoading() || step == INTERVAL
                ? Math.min(
                        firstDamping,
                        critical(strain, tally.unrest(Unrest.DISPLACEMENT).value()))
                : critical(
                        tally.unrest(Unrest.RESISTANCE).value(),
                        tally.unrest(Unrest.TRAVEL).value());
        if (!Double.isNaN(wanted)) {
            double least = 1 / (1 / damping + (now - before) / SLOWEST_FALL);
            damping = Math.max(least, Math.min(wanted, Math.min(LARGEST_DAMPING, FASTEST_RISE * damping)));
        }
        double frequency = damping / 2;
        double left = tally.unrest(Unrest.VELOCITY).value()
                + tally.unrest(Unrest.FORCE).value() / (frequency * frequency)
                + tally.unrest(Unrest.CREEP).value();
        peakEnergy = Math.max(peakEnergy, strain + tally.unrest(Unrest.VELOCITY).value());
        imbalance = left == 0 ? 0 : Math.sqrt(left / Math.max(strain, LEAST_SHARE_OF_PEAK * peakEnergy));
    }

    /** Returns all that it remembers. */
    public double[] memory() {
        return new double[] {damping, imbalance, peakEnergy, (double) checked, before, now};
    }

    public void recall(double[] memory) {
        damping = memory[0];
        imbalance = memory[1];
        peakEnergy = memory[2];
        checked = (long) memory[3];
        before = memory[4];
        now = memory[5];
    }

    /** Takes up the memory of release 0.2.0, which lacks the times since its step never changed. */
    public void recallAtFirstStep(DoubleBuffer memory) {
        double last = memory.get(3);
        recall(new double[] {memory.get(0), memory.get(1), memory.get(2), last, Math.max(0, last - INTERVAL), last});
    }

    private boolean isLoading() {
        return loads.changes(before * timeStep, now * timeStep, STEADINESS * tolerance);
    }

    /** It is NaN if nothing has moved. */
    private static double critical(double stiffness, double mass) {
        return 2 * SHARE_OF_CRITICAL * Math.sqrt(Math.max(0, stiffness) / mass);
    }
}
