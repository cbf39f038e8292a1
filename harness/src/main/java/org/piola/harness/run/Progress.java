package org.piola.harness.run;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.piola.formats.input.Numbers;
import org.piola.harness.output.Course;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;
import org.piola.kernel.simulation.StepChange;

/** Times a run and reports on it: often on a terminal, and in a log more rarely as it goes on. */
final class Progress {
    /** The step or stage that a run reached, the steps that this has taken, and how fast this process got there. */
    record Speed(long reached, long steps, double seconds, double mlups) {}

    private static final double TERMINAL_GAP_SECONDS = 0.25;
    private static final double SHORTEST_GAP_SECONDS = 1;
    private static final double LONGEST_GAP_SECONDS = 60;
    private static final double GAP_PER_ELAPSED = 0.25;

    /** Until the JIT has compiled the kernel, an estimate would turn seconds into hours. */
    private static final double WARM_UP_SECONDS = 6;

    private record Moment(double seconds, long step) {}

    private final Course course;
    private final boolean untilRest;
    private final boolean mayShrink;
    private final boolean isStaged;
    private final long cells;
    private final long firstStep;
    private final Log log;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private double nextSeconds = SHORTEST_GAP_SECONDS;

    /** The rate is taken since the older one: recently, because the first seconds include the JIT's warm-up. */
    private Moment older;

    private Moment newer;

    /** The steps that the run has taken outside the case's time, and those that it had when this process first heard of them. */
    private long settlingSteps;

    private long earlierSettlingSteps = -1;

    /** The last stage that is finished. */
    private long stage;

    /** Announces the run and starts the clock. */
    Progress(RunPlan plan, Course course, Execution execution, long firstStep, Log log, LongSupplier nanoClock) {
        this.course = course;
        this.mayShrink = plan.mayShrink();
        this.isStaged = plan.definition().isStaged();
        this.untilRest = plan.definition().runsUntilRest();
        this.cells = plan.setup().solidCells();
        this.firstStep = firstStep;
        this.log = log;
        this.nanoClock = nanoClock;
        older = new Moment(0, firstStep);
        newer = older;
        stage = Math.max(0, firstStep - 1);
        log.say(plan.definition().title().replaceAll("\\p{Cc}", " "));
        log.say(Numbers.cells(plan.setup().model().grid()) + " cells, " + (untilRest ? "at most " : "")
                + course.steps()
                + (isStaged
                        ? (course.steps() == 1 ? " stage" : " stages")
                        : (course.timeStepAt(firstStep) == course.timeStepAt(0) ? " steps of " : " steps, now of ")
                                + Numbers.brief(course.timeStepAt(firstStep)))
                + ", " + describe(execution)
                + (plan.ranks() > 1 ? " on each of " + plan.ranks() + " ranks" : ""));
        if (course.partsAt(firstStep) > 1) {
            announce(course.changes().get(course.changes().size() - 1));
        }
        startNanos = nanoClock.getAsLong();
    }

    private static String describe(Execution execution) {
        int threads = execution.threads().orElseThrow();
        int lanes = execution.lanes().orElseThrow();
        return (lanes == 1 ? "scalar kernel" : "vector kernel (" + lanes * Double.SIZE + "-bit)") + ", " + threads
                + (threads == 1 ? " thread" : " threads");
    }

    /** Brings the course up to date, and says what has changed. */
    void follow(Simulation simulation) {
        course.follow(simulation.stepChanges()).forEach(this::announce);
    }

    private void announce(StepChange change) {
        log.say("From t = " + Numbers.brief(course.timeAt(change.step()))
                + (mayShrink
                        ? " the step is " + Numbers.brief(change.timeStep())
                        : " each step is taken in " + change.parts() + " parts")
                + ", to stay stable near " + Numbers.brief(change.position()) + ".");
    }

    /** No end can be foreseen for a search for rest, so this shows how near it is. */
    void settling(long steps, double time, double imbalance) {
        earlierSettlingSteps = earlierSettlingSteps < 0 ? steps : earlierSettlingSteps;
        settlingSteps = steps;
        double seconds = elapsed();
        if (seconds >= nextSeconds) {
            log.status((isStaged ? "stage " + (stage + 1) + " of " + course.steps() : "testing for rest") + "  t = "
                    + Numbers.brief(time) + "  imbalance " + Numbers.rounded(imbalance, 2) + "  "
                    + rate((double) (steps - earlierSettlingSteps) / seconds));
            nextSeconds = seconds + (log.isTerminal() ? TERMINAL_GAP_SECONDS : gapAfter(seconds));
        }
    }

    private static double gapAfter(double seconds) {
        return Math.min(LONGEST_GAP_SECONDS, Math.max(SHORTEST_GAP_SECONDS, GAP_PER_ELAPSED * seconds));
    }

    void reached(long step) {
        stage = step;
        double seconds = elapsed();
        // The last step has a line of its own, from finish.
        if (isStaged || seconds < nextSeconds || step <= newer.step() || step == course.steps()) {
            return;
        }
        double gap = gapAfter(newer.seconds());
        if (seconds >= newer.seconds() + gap) {
            older = newer;
            newer = new Moment(seconds, step);
        }
        double partsPerSecond = partsBetween(older.step(), step) / (seconds - older.seconds());
        String pace = 100 * (step - firstStep) < course.steps() - firstStep && seconds < WARM_UP_SECONDS
                ? "warming up"
                : rate(partsPerSecond) + "  " + Numbers.duration(partsBetween(step, course.steps()) / partsPerSecond)
                        + (untilRest ? " left at most" : " left");
        log.status(place(step) + pace);
        nextSeconds = seconds + (log.isTerminal() ? TERMINAL_GAP_SECONDS : gap);
    }

    /** Stops the clock at a step, which is before the last if the run diverged, was interrupted or came to rest. */
    Speed finish(long step) {
        double seconds = elapsed();
        double parts = (isStaged ? 0 : partsBetween(firstStep, step))
                + (double) (settlingSteps - Math.max(0, earlierSettlingSteps));
        double partsPerSecond = seconds > 0 ? parts / seconds : 0;
        if (step == course.steps() && (!isStaged || stage == step)) {
            log.say(place(step) + rate(partsPerSecond) + " over " + Numbers.duration(seconds));
        }
        return new Speed(step, isStaged ? settlingSteps : step, seconds, mlups(partsPerSecond));
    }

    private double partsBetween(long from, long to) {
        return (double) (course.partsBefore(to) - course.partsBefore(from));
    }

    private String place(long step) {
        return String.format(
                Locale.ROOT, "%3d%%  t = %-11s  ", course.percentAt(step), Numbers.brief(course.timeAt(step)));
    }

    private String rate(double partsPerSecond) {
        return String.format(Locale.ROOT, "%.1f million node updates/s", mlups(partsPerSecond));
    }

    private double mlups(double partsPerSecond) {
        return partsPerSecond * (double) cells / 1e6;
    }

    private double elapsed() {
        return (double) (nanoClock.getAsLong() - startNanos) / 1e9;
    }
}
