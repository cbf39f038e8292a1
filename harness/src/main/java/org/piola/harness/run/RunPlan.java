package org.piola.harness.run;

import java.util.List;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Located;
import org.piola.harness.checkpoint.Checkpoint;
import org.piola.harness.checkpoint.Resumption;
import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
import org.piola.harness.output.Summary;
import org.piola.harness.output.Timeline;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Ranks;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/**
 * A case that is laid out and has its first step, before its state is allocated.
 *
 * @param mayShrink whether the step shortens as the body stiffens
 */
public record RunPlan(Case definition, Setup setup, Timeline timeline, boolean mayShrink, int ranks) {
    private static final int DEFAULT_ROWS = 1000;
    private static final int DEFAULT_LEAST_STEPS_PER_ROW = 10;

    /** A run until rest may take a small part of the steps to its end. */
    private static final int MOST_STEPS_PER_ROW_UNTIL_REST = 100;

    /** Does what every rank must before the case is laid out. */
    static void admit(Case definition, Execution execution) throws InputException {
        MemoryCheck.require(definition, execution, MemoryCheck.freeHeap());
        execution
                .ranks()
                .ifPresent(
                        ranks -> ranks.setInputFingerprint(definition.settings().fingerprint()));
    }

    public static RunPlan of(Case definition, Execution execution) throws InputException {
        boolean mayShrink = definition.scheme().lattice() == Scheme.Lattice.COMPACT
                && definition.timing().step().isEmpty();
        return of(definition, execution, mayShrink);
    }

    /** The plan for a run whose instants must be known before it starts. A step that becomes too long is taken in parts. */
    public static RunPlan inEqualSteps(Case definition, Execution execution) throws InputException {
        return of(definition, execution, false);
    }

    private static RunPlan of(Case definition, Execution execution, boolean mayShrink) throws InputException {
        admit(definition, execution);
        Located<Double> end = definition.timing().end();
        int ranks = execution.ranks().map(Ranks::count).orElse(1);
        Setup setup;
        try {
            setup = definition.body().layOut(execution, end.value());
        } catch (ModelException e) {
            throw definition.explain(e);
        }
        if (definition.isStaged()) {
            int stages = definition.timing().stages().size();
            return checked(new RunPlan(
                    definition, setup, new Timeline(end.value(), stages, end.value() / stages), mayShrink, ranks));
        }
        double longest = definition
                .timing()
                .step()
                .map(Located::value)
                .orElseGet(() -> setup.firstTimeStep(paced(definition, mayShrink)));
        if (!(end.value() / longest <= Timeline.MAX_STEPS && end.value() >= Double.MIN_NORMAL)) {
            throw new InputException(new Problem(
                    definition.file(),
                    definition.timing().stepPlace(),
                    "the end time " + Numbers.brief(end.value()) + " is out of range for steps of "
                            + Numbers.brief(longest),
                    "Check the units of the times, moduli and density."));
        }
        return checked(new RunPlan(definition, setup, Timeline.dividing(end.value(), longest), mayShrink, ranks));
    }

    private static RunPlan checked(RunPlan plan) throws InputException {
        try {
            plan.setup.check(plan.scheme());
        } catch (ModelException e) {
            throw plan.definition.explain(e);
        }
        return plan;
    }

    private static Scheme paced(Case definition, boolean mayShrink) {
        return mayShrink
                ? definition
                        .scheme()
                        .withShrinkingStep(definition.timing().end().value())
                : definition.scheme();
    }

    /** The plan for a run that may have begun with stairs, whose cells then come from a picture's whole pixels. */
    static RunPlan resuming(Case definition, Resumption resumption, Execution execution) throws InputException {
        Scheme.Edges edges = resumption instanceof Resumption.FromCheckpoint found
                ? found.run().edges()
                : resumption instanceof Resumption.FromZero again
                        ? again.run().edges()
                        : definition.scheme().edges();
        Case asBegun = definition.withScheme(definition.scheme().withEdges(edges));
        // The other ranks do not see the folder, and lay the case out as it is written.
        if (execution.ranks().map(Ranks::count).orElse(1) > 1 && !asBegun.body().equals(definition.body())) {
            throw new InputException(new Problem(
                    definition.file(),
                    definition.body().grid().place(),
                    "the run began with stairs for the edges of its picture, and several ranks must be told so",
                    "Add edges = \"stairs\" under [domain]."));
        }
        RunPlan plan = of(asBegun, execution);
        return new RunPlan(definition, plan.setup, plan.timeline, plan.mayShrink, plan.ranks);
    }

    public RunPlan along(Timeline other) {
        return new RunPlan(definition, setup, other, mayShrink, ranks);
    }

    RunPlan withEdges(Scheme.Edges edges) {
        return new RunPlan(
                definition.withScheme(definition.scheme().withEdges(edges)), setup, timeline, mayShrink, ranks);
    }

    /** The same run with steps no longer than this. */
    RunPlan withStep(double longest) {
        return along(Timeline.dividing(definition.timing().end().value(), longest));
    }

    public Scheme scheme() {
        return definition.isStaged()
                ? definition.scheme()
                : paced(definition, mayShrink).withTimeStep(timeline.timeStep());
    }

    /** Returns a new course, for one simulation of this plan to be followed with. */
    public Course newCourse() {
        return definition.isStaged()
                ? Course.ofStages(timeline, definition.timing().stages())
                : new Course(timeline, definition.timing().end().value());
    }

    public Simulation start() throws InputException {
        try {
            return setup.start(scheme());
        } catch (ModelException e) {
            throw definition.explain(e);
        }
    }

    RunRecord record(List<Summary.Restart> restarts) {
        long stepsPerRow = Math.max(DEFAULT_LEAST_STEPS_PER_ROW, Math.round((double) timeline.steps() / DEFAULT_ROWS));
        if (definition.runsUntilRest()) {
            stepsPerRow = Math.min(stepsPerRow, MOST_STEPS_PER_ROW_UNTIL_REST);
        }
        return new RunRecord(
                Checkpoint.FORMAT_VERSION,
                definition.settings(),
                timeline.end(),
                timeline,
                stepsPerRow,
                restarts,
                definition.scheme().edges() == Scheme.Edges.SMOOTH,
                true,
                null);
    }

    public Ending ending(Course course) {
        return new Ending(course, definition.runsUntilRest());
    }

    public List<Problem> warnings() {
        return definition.warningsOn(setup, timeline.steps());
    }
}
