package org.piola.kernel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.piola.kernel.internal.runtime.Damping;

/** The numerical settings, which affect the results. Immutable. */
public final class Scheme {
    /** What a node stores, and how it takes a step. More may be added. */
    public enum Lattice {
        /** A displacement and a velocity on each face of a cell. It holds large loads of either sign. */
        COMPACT,
        /** Feng and Chu's scheme exactly. It is for waves, short runs and studies of that scheme. */
        PAPER
    }

    /** The numbers that nodes are stored and stepped in. Sums, times and outputs are always doubles. */
    public enum Precision {
        DOUBLE,
        /** Half the memory and about twice the speed, with some seven digits in each step. */
        SINGLE
    }

    /** What becomes of the cells that a slanted or curved edge crosses. */
    public enum Edges {
        /** Each is fitted to the true surface. Only the compact lattice can do this. */
        SMOOTH,
        /** Each is whole or empty, by its centre. */
        STAIRS
    }

    /** How the paper's lattice sets its populations at time zero. */
    public enum Start {
        SECOND_ORDER,
        /** Equilibrium alone, which makes the run first order. */
        EQUILIBRIUM
    }

    /** How the paper's lattice closes free and traction faces. */
    public enum TractionRule {
        /** One stress evaluation per face. It serves any shape. */
        EXPLICIT,
        /** Feng and Chu's Newton solve. It has a larger error, serves only a plain box, and means the paper's lattice. */
        NEWTON
    }

    private OptionalDouble timeStep = OptionalDouble.empty();
    private double omega = 2;
    private Optional<Lattice> lattice = Optional.empty();
    private Optional<Filter> filter = Optional.empty();
    private Precision precision = Precision.DOUBLE;
    private Optional<Edges> edges = Optional.empty();
    private double damping;
    private boolean hasAutomaticDamping;
    private OptionalDouble restHorizon = OptionalDouble.empty();
    private OptionalDouble shrinkingEnd = OptionalDouble.empty();
    private boolean isStatic;
    private List<Double> stages = List.of();
    private Start start = Start.SECOND_ORDER;
    private TractionRule tractionRule = TractionRule.EXPLICIT;
    private boolean enforcesStepLimit = true;

    private Scheme() {}

    /** Returns the compact lattice with smooth edges, doubles, no damping, and the step of {@link Setup#defaultTimeStep}. */
    public static Scheme defaults() {
        return new Scheme();
    }

    public Scheme withTimeStep(double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("the time step must be positive and finite, not " + step);
        }
        return with(copy -> copy.timeStep = OptionalDouble.of(step));
    }

    /**
     * Chooses the lattice.
     *
     * @throws IllegalArgumentException if the filter, omega or the traction rule means the other one; setting those
     *     afterwards is refused in the same way
     */
    public Scheme withLattice(Lattice choice) {
        return with(copy -> copy.lattice = Optional.of(choice));
    }

    /**
     * Chooses the edges, which by default are smooth on the compact lattice and stairs on the paper's.
     *
     * @throws IllegalArgumentException if they are smooth and the lattice is the paper's
     */
    public Scheme withEdges(Edges choice) {
        return with(copy -> copy.edges = Optional.of(choice));
    }

    public Scheme withPrecision(Precision choice) {
        return with(copy -> copy.precision = choice);
    }

    /** Sets the relaxation rate. One below 2 means the paper's lattice, which is then first order, and creeps under load. */
    public Scheme withOmega(double rate) {
        if (!(rate > 0 && rate <= 2)) {
            throw new IllegalArgumentException("omega must be above 0 and at most 2, not " + rate);
        }
        return with(copy -> copy.omega = rate);
    }

    /** Chooses the lattice in the words of release 0.1.0. An omega below 2 or the Newton rule overrides it. */
    public Scheme withFilter(Filter choice) {
        return with(copy -> copy.filter = Optional.of(choice));
    }

    /** Sets mass-proportional damping, in 1/time. */
    public Scheme withDamping(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("the damping must be finite and not negative, not " + rate);
        }
        return with(copy -> {
            copy.damping = rate;
            copy.hasAutomaticDamping = false;
            copy.isStatic = false;
        });
    }

    /** Lets Piola choose the damping as it goes, to reach a static state soon. The way there is then not the body's true motion. */
    public Scheme withAutomaticDamping() {
        return with(copy -> {
            copy.damping = 0;
            copy.hasAutomaticDamping = true;
        });
    }

    /**
     * Adds to automatic damping all else that brings rest sooner and does not change it. No bulk modulus, density or stiff material
     * then shortens the step, and a material may be {@link org.piola.kernel.material.Material#incompressible incompressible}.
     */
    public Scheme forStatics() {
        return withAutomaticDamping().with(copy -> copy.isStatic = true);
    }

    Scheme withTrueInertia() {
        return with(copy -> copy.isStatic = false);
    }

    /**
     * Makes each step of a simulation a stage, which finds the state of rest at the next of some times. It is {@link #forStatics}, and
     * chooses its own time step. Inertia and viscosity play no part, and Prony terms relax in these times. A stage that fails is cut
     * in halves. If those fail too, {@link Simulation#advance} throws, and every earlier stage has been recorded.
     *
     * @param times in rising order, from zero or later
     */
    public Scheme inStages(double... times) {
        if (times.length == 0
                || !(times[0] >= 0 && Double.isFinite(times[times.length - 1]))
                || !IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1])) {
            throw new IllegalArgumentException(
                    "the times of the stages must be finite, not negative, and in rising order");
        }
        return forStatics()
                .with(copy -> copy.stages = Arrays.stream(times).boxed().toList());
    }

    /**
     * Makes {@link Simulation#advance} return as soon as the body is at rest, and has been tested. See {@link Settling} and {@link Simulation#isStable}.
     *
     * @param end the time up to which the loads must be steady
     */
    public Scheme untilRest(double end) {
        return with(copy -> copy.restHorizon = OptionalDouble.of(checkedEnd(end)));
    }

    /**
     * Lets the compact lattice start with a longer step, and shorten it as the body stiffens. {@link Simulation#advance} returns
     * early whenever it does. Without this, every step keeps its length, and one that has become too long is taken in parts.
     *
     * @param end a time at which a step is still to end, if the first step divides it
     */
    public Scheme withShrinkingStep(double end) {
        return with(copy -> copy.shrinkingEnd = OptionalDouble.of(checkedEnd(end)));
    }

    private static double checkedEnd(double end) {
        if (!(end > 0 && Double.isFinite(end))) {
            throw new IllegalArgumentException("the end must be positive and finite, not " + end);
        }
        return end;
    }

    public Scheme withStart(Start choice) {
        return with(copy -> copy.start = choice);
    }

    public Scheme withTractionRule(TractionRule choice) {
        return with(copy -> copy.tractionRule = choice);
    }

    /** Lets waves travel more than half a cell per step. Past that limit a run may stay finite and be wrong. */
    public Scheme ignoringStepLimit() {
        return with(copy -> copy.enforcesStepLimit = false);
    }

    public OptionalDouble timeStep() {
        return timeStep;
    }

    public double omega() {
        return omega;
    }

    /** Returns the lattice that was chosen, or else the one that the other settings mean. */
    public Lattice lattice() {
        return lattice.orElse(needsPaper() ? Lattice.PAPER : Lattice.COMPACT);
    }

    /** Returns the word that was given, or else the one that means this scheme's lattice. */
    public Filter filter() {
        return filter.orElse(lattice() == Lattice.PAPER ? Filter.NONE : Filter.LIGHT);
    }

    /** Returns the edges that were chosen, or else the default of this scheme's lattice. */
    public Edges edges() {
        return edges.orElse(lattice() == Lattice.PAPER ? Edges.STAIRS : Edges.SMOOTH);
    }

    public Precision precision() {
        return precision;
    }

    /** Returns the damping that was set, which is 0 if it is automatic. */
    public double damping() {
        return damping;
    }

    public boolean hasAutomaticDamping() {
        return hasAutomaticDamping;
    }

    /** Returns the end that was given to {@link #untilRest}. */
    public OptionalDouble restHorizon() {
        return restHorizon;
    }

    OptionalDouble shrinkingEnd() {
        return lattice() == Lattice.COMPACT ? shrinkingEnd : OptionalDouble.empty();
    }

    public boolean isStatic() {
        return isStatic;
    }

    /** Returns the times of the stages, or an empty list. */
    public List<Double> stages() {
        return stages;
    }

    Damping.Aim aim() {
        if (isStatic) {
            return stages.isEmpty() ? Damping.Aim.STATICS : Damping.Aim.STAGES;
        }
        return hasAutomaticDamping || restHorizon.isPresent() ? Damping.Aim.REST : Damping.Aim.MOTION;
    }

    public Start start() {
        return start;
    }

    public TractionRule tractionRule() {
        return tractionRule;
    }

    public boolean enforcesStepLimit() {
        return enforcesStepLimit;
    }

    private Scheme with(Consumer<Scheme> change) {
        Scheme copy = new Scheme();
        copy.timeStep = timeStep;
        copy.omega = omega;
        copy.lattice = lattice;
        copy.filter = filter;
        copy.precision = precision;
        copy.edges = edges;
        copy.damping = damping;
        copy.hasAutomaticDamping = hasAutomaticDamping;
        copy.restHorizon = restHorizon;
        copy.shrinkingEnd = shrinkingEnd;
        copy.start = start;
        copy.isStatic = isStatic;
        copy.stages = stages;
        copy.tractionRule = tractionRule;
        copy.enforcesStepLimit = enforcesStepLimit;
        change.accept(copy);
        if (!copy.stages.isEmpty() && !copy.isStatic) {
            throw new IllegalArgumentException("stages choose their own damping");
        }
        if (copy.lattice() == Lattice.COMPACT && copy.needsPaper()) {
            throw new IllegalArgumentException(
                    "the compact lattice was chosen, but Filter.NONE, an omega below 2 and the Newton rule mean the paper's");
        }
        if (copy.lattice.equals(Optional.of(Lattice.PAPER)) && copy.filter() != Filter.NONE) {
            throw new IllegalArgumentException(
                    "the paper's lattice was chosen, but Filter." + copy.filter() + " means the compact one");
        }
        if (copy.lattice() == Lattice.PAPER && copy.edges() == Edges.SMOOTH) {
            throw new IllegalArgumentException("the paper's lattice cannot have smooth edges");
        }
        return copy;
    }

    private boolean needsPaper() {
        return omega < 2 || tractionRule == TractionRule.NEWTON || filter.equals(Optional.of(Filter.NONE));
    }
}
