package org.piola.kernel.simulation;

import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The numerical settings, which affect the results. Immutable. */
public final class Scheme {
    /** How the populations are set at time zero. */
    public enum Start {
        SECOND_ORDER,
        /** Equilibrium alone, which makes the run first order. */
        EQUILIBRIUM
    }

    /** How free and traction faces are closed. */
    public enum TractionRule {
        /** One stress evaluation per face. It serves any shape. */
        EXPLICIT,
        /** Feng and Chu's Newton solve. It has a larger error, and serves only a plain box. */
        NEWTON
    }

    private OptionalDouble timeStep = OptionalDouble.empty();
    private double omega = 2;
    private Filter filter = Filter.LIGHT;
    private double damping;
    private Start start = Start.SECOND_ORDER;
    private TractionRule tractionRule = TractionRule.EXPLICIT;
    private boolean enforcesStepLimit = true;

    private Scheme() {}

    /** Returns omega 2, the light filter, no damping, and the step of {@link Setup#defaultTimeStep}. */
    public static Scheme defaults() {
        return new Scheme();
    }

    public Scheme withTimeStep(double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("the time step must be positive and finite, not " + step);
        }
        return with(copy -> copy.timeStep = OptionalDouble.of(step));
    }

    /** Sets the relaxation rate. Below 2 the scheme is first order, and a held load creeps. */
    public Scheme withOmega(double rate) {
        if (!(rate > 0 && rate <= 2)) {
            throw new IllegalArgumentException("omega must be above 0 and at most 2, not " + rate);
        }
        return with(copy -> copy.omega = rate);
    }

    public Scheme withFilter(Filter choice) {
        return with(copy -> copy.filter = choice);
    }

    /** Sets mass-proportional damping, in 1/time. */
    public Scheme withDamping(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("the damping must be finite and not negative, not " + rate);
        }
        return with(copy -> copy.damping = rate);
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

    public Filter filter() {
        return filter;
    }

    public double damping() {
        return damping;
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
        copy.filter = filter;
        copy.damping = damping;
        copy.start = start;
        copy.tractionRule = tractionRule;
        copy.enforcesStepLimit = enforcesStepLimit;
        change.accept(copy);
        return copy;
    }
}
