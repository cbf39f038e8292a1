package org.piola.harness.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.Course;
import org.piola.harness.output.Summary;
import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Simulation;

/** Tells the user how near to rest a run has come, if it has automatic damping or runs until rest. */
record RestOutcome(RunPlan plan, long step, double time, Settling settling, Optional<Boolean> isStable) {
    static Optional<RestOutcome> of(RunPlan plan, Course course, Simulation simulation) {
        return simulation
                .settling()
                .map(settling -> new RestOutcome(
                        plan, simulation.step(), course.timeAt(simulation.step()), settling, simulation.isStable()));
    }

    /** Warns of each state that the body could not stay in. */
    static List<Problem> instabilities(RunPlan plan, Simulation simulation) {
        return simulation.instabilities().stream()
                .map(event -> {
                    String where = " t = " + Numbers.brief(event.time()) + ", most of all near "
                            + Numbers.brief(event.position());
                    Path file = plan.definition().file();
                    return switch (event.kind()) {
                        case SNAP_THROUGH ->
                            new Problem(
                                    file,
                                    Problem.NO_LINE,
                                    "the body snapped through just before" + where,
                                    "The curve jumps there, to the next stable state. To follow the part that it skips, give a displacement in place of the load.");
                        case UNSTABLE_REST ->
                            new Problem(
                                    file,
                                    Problem.NO_LINE,
                                    "the state of rest was unstable at" + where
                                            + ", so the run went on to a stable one",
                                    "The body has buckled. If it could go several ways, add a small load or flaw to choose one.");
                        case ROCKING ->
                            new Problem(
                                    file,
                                    Problem.NO_LINE,
                                    "the body kept rocking at" + where
                                            + ", between states whose energies differ by under 0.3%, and was left in one",
                                    "A round section between smooth plates does this. Give them friction, or model half of it on a roller.");
                    };
                })
                .toList();
    }

    /** For the log of a run that has ended, unless it gets the warning. */
    Optional<String> line() {
        if (settling.isAtRest()) {
            return Optional.of("At rest at " + when() + (plan.definition().isStaged() ? " (stage " : " (step ") + step
                    + "): " + imbalance() + "." + (isStable.orElse(false) ? " It is stable." : ""));
        }
        return plan.definition().runsUntilRest() || plan.definition().isStaged()
                ? Optional.empty()
                : Optional.of("Not at rest at " + when() + ": " + distance() + ".");
    }

    List<Problem> warnings() {
        Optional<Problem> unstable = isStable.filter(stable -> !stable)
                .map(stable -> new Problem(
                        plan.definition().file(),
                        Problem.NO_LINE,
                        "the last state of rest is unstable, and no stable one was found",
                        "Add a small load or flaw that chooses the way it buckles, or run it as a motion."));
        return Stream.concat(notAtRest().stream(), unstable.stream()).toList();
    }

    /** For a run that was to stop at rest, and has reached its end first. */
    private Optional<Problem> notAtRest() {
        Case definition = plan.definition();
        if (settling.isAtRest() || !(definition.runsUntilRest() || definition.isStaged())) {
            return Optional.empty();
        }
        String cure = definition.isStaged()
                ? "It could get no nearer, so trust only so many digits. A contact with much friction can do this."
                : !settling.loadsAreSteady()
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
                settling.loadsAreSteady(),
                isStable.orElse(null));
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
