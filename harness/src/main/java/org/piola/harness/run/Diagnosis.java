package org.piola.harness.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.piola.formats.input.Numbers;
import org.piola.harness.output.Course;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.DivergenceException.Kind;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Scheme;

/** The likely cause of a divergence, and what to try, given the settings that led to it. */
record Diagnosis(RunPlan plan, Course course, DivergenceException divergence, Extremes extremes) {
    /** Wave speeds are inspected only now and then, so one seen at this share of the limit may have passed it. */
    private static final double NEAR_LIMIT = 0.9;

    private static final double AIMED_SHARE_OF_LIMIT = 2.0 / 3;
    private static final double LEAST_SHRINKING = 2;
    private static final double MOST_SHRINKING = 4;

    /** The compact lattice keeps its own step stable. */
    boolean blamesStep() {
        return !isCompact()
                && (divergence.kind() == Kind.STEP_LIMIT || extremes.largestSpeedRatio() >= NEAR_LIMIT * limit());
    }

    private boolean isCompact() {
        return plan.definition().scheme().lattice() == Scheme.Lattice.COMPACT;
    }

    /** The most cells that a wave may cross in a step. */
    private double limit() {
        return 1.0 / dimensions();
    }

    private int dimensions() {
        return plan.setup().model().grid().dimensions();
    }

    /** A round step with room for the wave speed to go on rising to the end as it has so far. */
    double smallerStep() {
        double step = course.timeStepAt(divergence.step()) / course.partsAt(divergence.step());
        if (isCompact()) {
            return rounded(step / MOST_SHRINKING);
        }
        double rise = Math.max(0, extremes.largestSpeedRatio() - extremes.smallestSpeedRatio());
        double shareDone = (double) Math.max(1, divergence.step())
                / (double) plan.timeline().steps();
        double atEnd = extremes.largestSpeedRatio() + rise * (1 / shareDone - 1);
        double base = Math.min(step, plan.setup().defaultTimeStep());
        double smaller = Math.max(
                base / MOST_SHRINKING,
                Math.min(step / LEAST_SHRINKING, step * (AIMED_SHARE_OF_LIMIT * limit()) / atEnd));
        return rounded(smaller);
    }

    private static double rounded(double step) {
        return new BigDecimal(step, new MathContext(2, RoundingMode.DOWN)).doubleValue();
    }

    /** When, where and what. */
    String event() {
        return "at t = " + Numbers.brief(divergence.time()) + (plan.definition().isStaged() ? " (stage " : " (step ")
                + divergence.step() + "), near " + Numbers.brief(divergence.position()) + ": " + symptom();
    }

    String message() {
        if (plan.definition().isStaged()) {
            return "the run stopped " + event() + " The stages before it are kept. " + stageAdvice();
        }
        return (divergence.kind() == Kind.CRUSHED ? "the run stopped " : "the run diverged ") + event() + " "
                + (blamesStep() ? stepAdvice() : advice());
    }

    static String symptom(Kind kind, boolean isCompact, int dimensions) {
        return switch (kind) {
            case NOT_FINITE -> "the state is not finite.";
            case INVERTED -> "J <= 0, so the material has turned inside out.";
            case LAW_LIMIT -> "the strain is past the limit of the law.";
            case STEP_LIMIT ->
                isCompact
                        ? "strain has made the material so stiff that even a 64th of the first step is too long."
                        : "strain has raised the wave speed past the stable limit of "
                                + (dimensions == 2 ? "half" : "a third of") + " a cell per step.";
            case ENERGY_GROWTH -> "the energy has grown far beyond the work put in.";
            case CRUSHED -> "the body is crushed flat, to under a tenth of its thickness.";
            case UNSETTLED -> "the body does not come to rest.";
            case UNHELD -> "the body or an obstacle has gone far away, since nothing holds it against its load.";
            case PENETRATION -> "the body is deep inside an obstacle, or where its surface is not finite.";
        };
    }

    private String symptom() {
        String seen = symptom(divergence.kind(), isCompact(), dimensions());
        return blamesStep() && divergence.kind() != Kind.STEP_LIMIT
                ? seen + " Waves had reached " + Numbers.rounded(extremes.largestSpeedRatio(), 3)
                        + " of a cell per step, and the stable limit is " + Numbers.rounded(limit(), 3) + "."
                : seen;
    }

    private String stepAdvice() {
        String automatic = plan.definition().timing().step().isPresent() ? ", or remove step to let Piola choose" : "";
        return "The step of " + Numbers.brief(plan.timeline().timeStep()) + " is likely too long for this strain. Set "
                + stepSetting() + automatic + ". If that fails at about the same time, the material is being crushed or"
                + " pulled to its limit, or the scheme is unstable: try "
                + (divergence.kind() == Kind.LAW_LIMIT && hasGent() ? "a larger jm, " : "") + steadierScheme() + ".";
    }

    /** A stage has already been tried in smaller parts, and has no step to change. */
    private String stageAdvice() {
        return switch (divergence.kind()) {
            case NOT_FINITE ->
                "Most likely a formula of a load, boundary or obstacle is undefined then: guard it with if(...).";
            case INVERTED, ENERGY_GROWTH, STEP_LIMIT, LAW_LIMIT ->
                "Most likely the load is more than the body can bear, or creases it there. A solid that is incompressible must have room to bulge. Try a smaller load, a displacement in its place, or a rounder corner.";
            case CRUSHED ->
                "Check that the boundaries and obstacles leave it room, and that the load and the moduli are in the same units.";
            case PENETRATION, UNSETTLED, UNHELD -> advice();
        };
    }

    private String advice() {
        return switch (divergence.kind()) {
            case UNSETTLED ->
                "Most likely a contact keeps slipping, a load that follows the body makes it flutter, or an incompressible solid has no room. Try less friction, or run it as a motion.";
            case UNHELD -> "Hold it with a clamp, a roller, a displacement or an obstacle, or balance the loads.";
            case NOT_FINITE ->
                "Most likely a formula of a load, boundary or obstacle is undefined then: guard it with if(...)."
                        + " Otherwise the load is too violent: try " + stepSetting() + ", or " + steadierScheme() + ".";
            case INVERTED ->
                "Most likely the load crushes or creases it there"
                        + (isCompact() ? "" : ", or the scheme is unstable under it") + ". Try "
                        + steadierScheme() + ". If the load is sudden, ramp it up, or set " + stepSetting() + "."
                        + (plan.definition().body().obstacles().isEmpty()
                                ? ""
                                : " An obstacle must not jump, and must leave the body room.");
            case LAW_LIMIT ->
                (hasGent()
                                ? "Most likely the load stretches it further than jm allows. Try a larger jm under [[material]], or a smaller load."
                                : "Most likely the load overstretches its fibres, or leaves a sheet no thickness. Try a smaller load.")
                        + " If the load is sudden, ramp it up, or set " + stepSetting() + ".";
            case ENERGY_GROWTH ->
                isCompact()
                        ? "Most likely a sudden load or blow outran the step. Ramp it up, or set " + stepSetting() + "."
                        : "Most likely the scheme is unstable under a held load. Try " + steadierScheme() + ".";
            case PENETRATION ->
                "Most likely the obstacle jumps or appears there, or crushes the body against another one or a"
                        + " held face. Move it smoothly with t, and leave the body room. Its 'surface' must be finite"
                        + " wherever the body goes, and pass through zero with a slope.";
            case CRUSHED ->
                "No step can help. Check that the boundaries and obstacles leave it room, and that the load and the"
                        + " moduli are in the same units. A velocity goes on moving a face until its formula stops it.";
            case STEP_LIMIT ->
                "Most likely it is being crushed or pulled to the limit of its law there, and no step can help. Try "
                        + (hasGent() ? "a larger jm under [[material]], or " : "") + "a smaller load.";
        };
    }

    private boolean hasGent() {
        return plan.definition().settings().hasGentLaw();
    }

    private String stepSetting() {
        return "step = " + Numbers.brief(smallerStep()) + " under [time]";
    }

    private String steadierScheme() {
        return Advice.steadierRun(plan.definition().scheme());
    }
}
