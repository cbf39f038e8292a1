package org.piola.harness.run;

import java.util.Optional;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.Course;
import org.piola.harness.output.Summary;
import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Simulation;

/** Tells the user how near to rest a run has come, if it has automatic damping or runs until rest. */
record RestOutcome(RunPlan plan, long step, double time, Settling settling) {
    static Optional<RestOutcome> of(RunPlan plan, Course course, Simulation simulation) {
        return simulation
                .settling()
                .map(settling -> new RestOutcome(plan, simulation.step(), course.timeAt(simulation.step()), settling));
    }

    /** For the log of a run that has ended, unless it gets the warning. */
    Optional<String> line() {
        if (settling.isAtRest()) {
            return Optional.of("At rest at " + when() + " (step " + step + "): " + imbalance() + ".");
        }
        return plan.definition().runsUntilRest()
                ? Optional.empty()
                : Optional.of("Not at rest at " + when() + ": " + distance() + ".");
    }

    /** For a run that was to stop at rest, and has reached its end first. */
    Optional<Problem> warning() {
        Case definition = plan.definition();
        if (settling.isAtRest() || !definition.runsUntilRest()) {
            return Optional.empty();
        }
        String cure = !settling.loadsAreSteady()
                ? "Let the loads and obstacles reach their last values well before 'end', or give a later one."
                : "Give a later 'end'"
                        + (definition.scheme().hasAutomaticDamping() ? "" : ", or set damping = \"auto\"")
                        + ". A body that nothing holds against its load never comes to rest.";
        return Optional.of(new Problem(
                definition.file(),
                definition.timing().end().place(),
                "the body is not at rest at the end, " + when() + ": " + distance(),
                cure));
    }

    Summary.Rest summary() {
        return new Summary.Rest(
                settling.isAtRest(),
                Double.isFinite(settling.imbalance()) ? settling.imbalance() : null,
                settling.tolerance(),
                settling.loadsAreSteady());
    }

    private String when() {
        return "t = " + Numbers.brief(time);
    }

    private String distance() {
        return Double.isFinite(settling.imbalance())
                ? imbalance() + ", and the loads were " + (settling.loadsAreSteady() ? "steady" : "still changing")
                : "the run was too short to measure how far from rest it is";
    }

    private String imbalance() {
        return "the imbalance is " + Numbers.rounded(settling.imbalance(), 2) + ", against a tolerance of "
                + Numbers.brief(settling.tolerance());
    }
}
