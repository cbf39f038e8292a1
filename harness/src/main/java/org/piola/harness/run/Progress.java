package org.piola.harness.run;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.piola.formats.input.Numbers;
import org.piola.harness.output.Timeline;
import org.piola.kernel.simulation.Execution;

/** Times a run and reports on it: often on a terminal, and in a log more rarely as it goes on. */
final class Progress {
    /** The step that a run reached, and how fast this process got there. */
    record Speed(long reached, double seconds, double mlups) {}

    private static final double TERMINAL_GAP_SECONDS = 0.25;
    private static final double SHORTEST_GAP_SECONDS = 1;
    private static final double LONGEST_GAP_SECONDS = 60;
    private static final double GAP_PER_ELAPSED = 0.25;

    /** Until the JIT has compiled the kernel, an estimate would turn seconds into hours. */
    private static final double WARM_UP_SECONDS = 6;

    private record Moment(double seconds, long step) {}

    private final Timeline timeline;
    private final boolean untilRest;
    private final long cells;
    private final long firstStep;
    private final Log log;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private double nextSeconds = SHORTEST_GAP_SECONDS;

    /** The rate is taken since the older one: recently, because the first seconds include the JIT's warm-up. */
    private Moment older;

    private Moment newer;

    /** Announces the run and starts the clock. */
    Progress(RunPlan plan, Execution execution, long firstStep, Log log, LongSupplier nanoClock) {
        this.timeline = plan.timeline();
        this.untilRest = plan.definition().runsUntilRest();
        this.cells = plan.setup().solidCells();
        this.firstStep = firstStep;
        this.log = log;
        this.nanoClock = nanoClock;
        older = new Moment(0, firstStep);
        newer = older;
        log.say(plan.definition().title().replaceAll("\\p{Cc}", " "));
        log.say(Numbers.cells(plan.setup().model().grid()) + " cells, " + (untilRest ? "at most " : "")
                + timeline.steps() + " steps of "
                + Numbers.brief(timeline.timeStep()) + ", " + describe(execution)
                + (plan.ranks() > 1 ? " on each of " + plan.ranks() + " ranks" : ""));
        startNanos = nanoClock.getAsLong();
    }

    private static String describe(Execution execution) {
        int threads = execution.threads().orElseThrow();
        int lanes = execution.lanes().orElseThrow();
        return (lanes == 1 ? "scalar kernel" : "vector kernel (" + lanes * Double.SIZE + "-bit)") + ", " + threads
                + (threads == 1 ? " thread" : " threads");
    }

    void reached(long step) {
        double seconds = elapsed();
        if (seconds < nextSeconds || step <= newer.step()) {
            return;
        }
        double gap = Math.min(LONGEST_GAP_SECONDS, Math.max(SHORTEST_GAP_SECONDS, GAP_PER_ELAPSED * newer.seconds()));
        if (seconds >= newer.seconds() + gap) {
            older = newer;
            newer = new Moment(seconds, step);
        }
        double stepsPerSecond = (double) (step - older.step()) / (seconds - older.seconds());
        String pace = 100 * (step - firstStep) < timeline.steps() - firstStep && seconds < WARM_UP_SECONDS
                ? "warming up"
                : rate(stepsPerSecond) + "  " + Numbers.duration((double) (timeline.steps() - step) / stepsPerSecond)
                        + (untilRest ? " left at most" : " left");
        log.status(place(step) + pace);
        nextSeconds = seconds + (log.isTerminal() ? TERMINAL_GAP_SECONDS : gap);
    }

    /** Stops the clock at a step, which is before the last if the run diverged, was interrupted or came to rest. */
    Speed finish(long step) {
        double seconds = elapsed();
        double stepsPerSecond = seconds > 0 ? (double) (step - firstStep) / seconds : 0;
        if (step == timeline.steps()) {
            log.say(place(step) + rate(stepsPerSecond) + " over " + Numbers.duration(seconds));
        }
        return new Speed(step, seconds, mlups(stepsPerSecond));
    }

    private String place(long step) {
        return String.format(
                Locale.ROOT, "%3d%%  t = %-11s  ", 100 * step / timeline.steps(), Numbers.brief(timeline.timeAt(step)));
    }

    private String rate(double stepsPerSecond) {
        return String.format(Locale.ROOT, "%.1f million node updates/s", mlups(stepsPerSecond));
    }

    private double mlups(double stepsPerSecond) {
        return stepsPerSecond * (double) cells / 1e6;
    }

    private double elapsed() {
        return (double) (nanoClock.getAsLong() - startNanos) / 1e9;
    }
}
