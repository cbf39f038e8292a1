package org.piola.harness.run;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.piola.harness.input.Numbers;
import org.piola.harness.output.Timeline;
import org.piola.kernel.simulation.Execution;

/** Times a run and reports on it in plain lines, which grow rarer as it goes on. */
final class Progress {
    /** How fast the steps went. */
    record Speed(long steps, double seconds, double mlups) {}

    private static final double SHORTEST_GAP_SECONDS = 1;
    private static final double LONGEST_GAP_SECONDS = 60;
    private static final double GAP_PER_ELAPSED = 0.25;

    /** Until the JIT has compiled the kernel, an estimate would turn seconds into hours. */
    private static final double WARM_UP_SECONDS = 6;

    private final Timeline timeline;
    private final long cells;
    private final PrintWriter log;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private double nextSeconds = SHORTEST_GAP_SECONDS;
    private double lastSeconds;
    private long lastStep;

    /** Announces the run and starts the clock. */
    Progress(RunPlan plan, Execution execution, PrintWriter log, LongSupplier nanoClock) {
        this.timeline = plan.timeline();
        this.cells = plan.setup().solidCells();
        this.log = log;
        this.nanoClock = nanoClock;
        int threads = execution.threads().orElseThrow();
        int lanes = execution.lanes().orElseThrow();
        say("%s", plan.definition().title().replaceAll("\\p{Cc}", " "));
        say(
                "%s cells, %d steps of %s, %s, %d %s",
                Numbers.cells(plan.setup().model().grid()),
                timeline.steps(),
                Numbers.brief(timeline.timeStep()),
                lanes == 1 ? "scalar kernel" : "vector kernel (" + lanes * Double.SIZE + "-bit)",
                threads,
                threads == 1 ? "thread" : "threads");
        startNanos = nanoClock.getAsLong();
    }

    void reached(long step) {
        double seconds = elapsed();
        if (seconds < nextSeconds || step <= lastStep) {
            return;
        }
        // The recent rate, because the first seconds include the JIT's warm-up.
        double stepsPerSecond = (double) (step - lastStep) / (seconds - lastSeconds);
        long percent = 100 * step / timeline.steps();
        String pace = percent == 0 && seconds < WARM_UP_SECONDS
                ? "warming up"
                : String.format(
                        Locale.ROOT,
                        "%.1f million node updates/s  %s left",
                        mlups(stepsPerSecond),
                        duration((double) (timeline.steps() - step) / stepsPerSecond));
        say("%3d%%  t = %-11s  %s", percent, Numbers.brief(timeline.timeAt(step)), pace);
        lastStep = step;
        lastSeconds = seconds;
        nextSeconds =
                seconds + Math.min(LONGEST_GAP_SECONDS, Math.max(SHORTEST_GAP_SECONDS, GAP_PER_ELAPSED * seconds));
    }

    /** Stops the clock after {@code steps}, which are fewer than planned if the run diverged. */
    Speed finish(long steps) {
        double seconds = elapsed();
        Speed speed = new Speed(steps, seconds, seconds > 0 ? mlups((double) steps / seconds) : 0);
        if (steps == timeline.steps()) {
            say(
                    "100%%  t = %-11s  %.1f million node updates/s over %s",
                    Numbers.brief(timeline.end()), speed.mlups(), duration(seconds));
        }
        return speed;
    }

    private double mlups(double stepsPerSecond) {
        return stepsPerSecond * (double) cells / 1e6;
    }

    private double elapsed() {
        return (double) (nanoClock.getAsLong() - startNanos) / 1e9;
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        return seconds < 6000
                ? String.format(Locale.ROOT, "%.0f min", seconds / 60)
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void say(String format, Object... values) {
        log.println(String.format(Locale.ROOT, format, values));
        log.flush();
    }
}
