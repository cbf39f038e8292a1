package org.piola.kernel.internal.measure;

import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;

/**
 * Brings a run to rest, and judges how far it still is from there. At each check it estimates the frequency of the slowest motion
 * that is left, by Rayleigh's quotient of the travel since the last check, and damps that critically. Rates and times are in units
 * of the first step, and lengths in cells.
 */
public final class RestSearch {
    /** The fewest steps between checks. */
    public static final int INTERVAL = 64;

    /** The values that {@link #recallAtFirstStep} takes. */
    public static final int MEMORY_AT_FIRST_STEP = 4;

    /** A little under critical, since too much damping costs more than too little. */
    private static final double SHARE_OF_CRITICAL = 0.9;

    /** The damping falls no faster than this over the time, so that even a motion with no stiffness dies out. */
    private static final double SLOWEST_FALL = 4;

    private static final double FASTEST_RISE = 1.5;
    private static final double LARGEST_DAMPING = 0.1;

    /** A body that ends up unloaded is compared with this share of the largest displacement and forces that it has had. */
    private static final double LEAST_SHARE_OF_PEAK = 1e-2;

    /** Loads count as steady within this share of the tolerance. */
    private static final double STEADINESS = 0.1;

    /** A beam that is one cell thick has about this frequency, over the square of its length. No sound part is slower. */
    private static final double THINNEST_BEAM = 0.03;

    /** Iterated pressures are taken to slow a motion by at most this factor, until a test shows more. */
    private static final double SLOWEST_PRESSURES = 100;

    /** A mode that has once hidden behind others is settled this much more closely than they are. */
    private static final double CARE_OF_HIDDEN = 10;

    public final LoadHistory loads;
    public final Tolerances tolerances;
    public final double firstDamping;

    /** The checks come further apart only while the travel between two is under this share of the displacement. */
    private static final double CREEP = 0.005;

    private final double timeStep;

    private final double softest;
    private final OptionalDouble end;
    private OptionalDouble steadyFrom = OptionalDouble.empty();
    private Optional<Ramp> ramp = Optional.empty();

    private double damping;
    private double keepsDampingUntil;
    private double imbalance = Double.POSITIVE_INFINITY;
    private double strain;
    private double peakEnergy;
    private double peakForces;
    private double peakDisplacement;
    private double displacement;
    private Creeping motion = Creeping.NONE;

    /** The squared frequency of the slowest mode that a test has found. */
    private double hidden = Double.POSITIVE_INFINITY;

    private long checked;

    /** The steps to the next check. A slow creep is told from rounding, and from faster modes, only over a long time. */
    private long interval = INTERVAL;

    /** The speed of the travel, which here falls no faster than the damping, so that a turning point does not pass for rest. */
    private double speed;

    /** The times of the last check, and of the one before. */
    private double now;

    private double before;

    /**
     * What a precision allows, each as a share of the largest displacement.
     *
     * @param rest the imbalance that counts as rest
     * @param nudge the size of the disturbance with which rest is tested
     * @param rounding a travel that cannot be told from none
     */
    public record Tolerances(double rest, double nudge, double rounding) {
        public static final Tolerances DOUBLE = new Tolerances(1e-5, 1e-2, 1e-14);
        public static final Tolerances SINGLE = new Tolerances(1e-3, 1e-1, 3e-7);
    }

    /** With an end, the run is to stop at rest if the loads are steady until then. */
    public RestSearch(
            LoadHistory loads,
            Grid grid,
            double timeStep,
            double firstDamping,
            Tolerances tolerances,
            OptionalDouble end) {
        this.timeStep = timeStep;
        this.tolerances = tolerances;
        this.firstDamping = firstDamping;
        this.end = end;
        this.loads = loads;
        double frequency = THINNEST_BEAM / longest(grid) / longest(grid);
        softest = frequency * frequency;
        damping = firstDamping;
    }

    /** Returns the critical damping of a wave that is twice as long as the grid. */
    public static double firstDamping(Grid grid, double cellsPerStep) {
        return Math.min(LARGEST_DAMPING, 2 * Math.PI * cellsPerStep / longest(grid));
    }

    public static int longest(Grid grid) {
        return IntStream.range(0, grid.dimensions()).map(grid::cells).max().orElseThrow();
    }

    public boolean checks(long step) {
        return step == checked + interval;
    }

    public double damping() {
        return damping;
    }

    public double imbalance() {
        return imbalance;
    }

    /** Returns twice the strain energy at the last check. */
    public double strain() {
        return strain;
    }

    public Creeping motion() {
        return motion;
    }

    /** Returns the time of the last check. */
    public double time() {
        return now;
    }

    /** Returns the displacement that others are compared with. */
    public double size() {
        return Math.max(displacement, LEAST_SHARE_OF_PEAK * peakDisplacement);
    }

    public OptionalDouble end() {
        return end;
    }

    /** Returns whether the loads have been steady since the last check but one, and stay so up to any end. */
    public boolean loadsAreSteady() {
        if (end.isEmpty() || ramp.isPresent()) {
            return !isLoading();
        }
        if (steadyFrom.isEmpty()) {
            steadyFrom = OptionalDouble.of(loads.steadyFrom(end.getAsDouble(), timeStep, STEADINESS * tolerances.rest));
        }
        return before * timeStep >= steadyFrom.getAsDouble();
    }

    /** Returns whether the body seems to be at rest. Only a test can tell if it is. */
    public boolean isQuiet() {
        return imbalance <= tolerances.rest && loadsAreSteady();
    }

    /** Returns whether the last of some steps has made a check. */
    public boolean hasJustChecked(long steps) {
        return checked > 0 && steps == checked + 1;
    }

    /** Returns whether the travel is more than rounding. */
    public boolean isMoving() {
        return speed * motion.time() > tolerances.rounding * size();
    }

    /** Returns how much further the body could go, if its motion were as soft as any can be. */
    public double mostRemaining() {
        return isMoving() ? remaining(softest) : 0;
    }

    public void follow(Optional<Ramp> path) {
        ramp = path;
    }

    /** Goes on from a clock that has been set back to zero. */
    public void restart() {
        interval = INTERVAL;
        speed = 0;
        checked = 0;
        before = 0;
        now = 0;
        keepsDampingUntil = 0;
        unsettle();
    }

    /** Goes on as if its last check had been at an earlier step and time. */
    public void rewind(long step, double time) {
        checked = step / INTERVAL * INTERVAL;
        interval = INTERVAL;
        before = time - (now - before);
        now = time;
        keepsDampingUntil = 0;
    }

    public void unsettle() {
        imbalance = Double.POSITIVE_INFINITY;
    }

    /** Leaves the damping as it is for some time. */
    public void keepDamping(double time) {
        interval = INTERVAL;
        keepsDampingUntil = now + time;
    }

    /** Judges the last check, and all later ones, in the light of a mode with some squared frequency. */
    public void allowFor(double square) {
        hidden = Math.max(softest, Math.abs(square)) / CARE_OF_HIDDEN;
        imbalance = Math.max(imbalance, shareToGo(hidden));
    }

    public void check(long step, double time, Tally tally) {
        checked = step;
        before = now;
        now = time;
        motion = Creeping.of(tally, now - before);
        displacement = Math.max(0, tally.displacement.value);
        peakDisplacement = Math.max(peakDisplacement, displacement);
        speed = Math.max(motion.speed(), speed * StrictMath.exp(-damping * motion.time()));
        if (now > keepsDampingUntil) {
            adaptDamping(step, tally);
        }
        boolean creeps = motion.travel() < CREEP * size() && !isLoading();
        double covered = damping * motion.time();
        interval = creeps && covered < 0.5
                ? 2 * interval
                : motion.travel() > 4 * CREEP * size() || isLoading()
                        ? INTERVAL
                        : covered > 2 ? Math.max(INTERVAL, interval / 2) : interval;
        double square = damping * damping / 4;
        double slowing = motion.stiffness() / motion.lasting();
        double lasting = square / (slowing > 1 ? Math.min(slowing, SLOWEST_PRESSURES) : 1);
        imbalance =
                Math.max(Math.max(shareOfStrain(tally), shareOfForces(tally)), shareToGo(Math.min(lasting, hidden)));
    }

    private void adaptDamping(long step, Tally tally) {
        // While the loads change, the force does not tell the stiffness, but the shape so far gives a rough idea.
        double wanted = isLoading() || step == INTERVAL
                ? Math.min(
                        firstDamping,
                        critical(tally.unrest(Unrest.STRAIN).value()
                                / tally.unrest(Unrest.DISPLACEMENT).value()))
                : critical(motion.stiffness());
        if (!Double.isNaN(wanted)) {
            double least = 1 / (1 / damping + (now - before) / SLOWEST_FALL);
            damping = Math.max(least, Math.min(wanted, Math.min(LARGEST_DAMPING, FASTEST_RISE * damping)));
        }
    }

    /** The square root of the energy that is left to be released, over the strain energy. */
    private double shareOfStrain(Tally tally) {
        double frequency = Math.max(damping, firstDamping) / 2;
        strain = tally.unrest(Unrest.STRAIN).value();
        double velocity = tally.unrest(Unrest.VELOCITY).value();
        double left = velocity
                + tally.unrest(Unrest.FORCE).value() / (frequency * frequency)
                + tally.unrest(Unrest.CREEP).value();
        peakEnergy = Math.max(peakEnergy, strain + velocity);
        return left == 0
                ? 0
                : Math.sqrt(left / Math.max(strain, LEAST_SHARE_OF_PEAK * LEAST_SHARE_OF_PEAK * peakEnergy));
    }

    /** What the loads and reactions leave out of balance, over the forces on the surface. */
    private double shareOfForces(Tally tally) {
        double forces = tally.unrest(Unrest.SURFACE_FORCES).value();
        peakForces = Math.max(peakForces, forces);
        double net = 0;
        for (int axis = 0; axis < 3; axis++) {
            net = Math.max(net, Math.abs(tally.unrest(Unrest.NET_FORCE + axis).value()));
        }
        return peakForces == 0 ? 0 : net / Math.max(forces, LEAST_SHARE_OF_PEAK * peakForces);
    }

    private double shareToGo(double square) {
        return isMoving() ? remaining(square) / size() : 0;
    }

    /** Returns how much further the body would go, if its motion were a mode with some squared frequency. */
    private double remaining(double square) {
        return speed * Math.max(damping / square, 1 / Math.sqrt(square));
    }

    /** Returns all that it remembers. */
    public double[] memory() {
        return new double[] {
            damping,
            imbalance,
            peakEnergy,
            (double) checked,
            before,
            now,
            peakForces,
            peakDisplacement,
            displacement,
            hidden,
            keepsDampingUntil,
            (double) interval,
            speed,
            strain,
            motion.travel(),
            motion.time(),
            motion.stiffness(),
            motion.lasting(),
            (double) motion.node()
        };
    }

    public void recall(DoubleBuffer memory) {
        damping = memory.get();
        imbalance = memory.get();
        peakEnergy = memory.get();
        checked = (long) memory.get();
        before = memory.get();
        now = memory.get();
        peakForces = memory.get();
        peakDisplacement = memory.get();
        displacement = memory.get();
        hidden = memory.get();
        keepsDampingUntil = memory.get();
        interval = (long) memory.get();
        speed = memory.get();
        strain = memory.get();
        motion = new Creeping(memory.get(), memory.get(), memory.get(), memory.get(), (long) memory.get());
    }

    /** Takes up the memory of release 0.2.0, which lacks the times since its step never changed. Its rest was not tested. */
    public void recallAtFirstStep(DoubleBuffer memory) {
        damping = memory.get(0);
        peakEnergy = memory.get(2);
        now = memory.get(3);
        checked = (long) now;
        before = Math.max(0, now - INTERVAL);
        imbalance = memory.get(1) > tolerances.rest ? memory.get(1) : Double.POSITIVE_INFINITY;
    }

    private boolean isLoading() {
        return ramp.isPresent()
                ? before < ramp.get().duration()
                : loads.changes(before * timeStep, now * timeStep, STEADINESS * tolerances.rest);
    }

    /** It is NaN if nothing has moved. An unstable motion gets half as much, so that it neither stalls nor runs wild. */
    private static double critical(double square) {
        return SHARE_OF_CRITICAL * (square < 0 ? 1 : 2) * Math.sqrt(Math.abs(square));
    }
}
