package org.piola.tools.bench;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** Times {@link Simulation#advance} on a shear wave, and gives no figure unless the wave came out right. */
public record Benchmark(ShearWave wave, Execution execution) {
    private static final double TIMED_SECONDS = 2;
    private static final double TELLING_ERROR = 0.1;
    private static final int CHECK_SIZE = 64;
    private static final int CHECK_STEPS = 100;

    /**
     * A timed run.
     *
     * @param execution the settings that the kernel used
     * @param error the relative L2 error of the velocity at the end
     * @param loops the source of the loops that were timed
     */
    public record Timing(Execution execution, long steps, double seconds, double mlups, double error, String loops) {}

    /** The run stayed finite, but is not the exact wave. */
    public static final class WrongResultException extends RuntimeException {
        WrongResultException(String message) {
            super(message);
        }
    }

    public long bytesNeeded() {
        return Setup.bytesNeeded(wave.model(), wave.scheme(), execution);
    }

    /** Warms the JIT up, then times the given steps, or as many as take about two seconds. */
    public Timing run(Duration warmUp, OptionalLong steps) {
        Timing timing;
        boolean conclusive;
        try (Simulation simulation = Simulation.start(wave.model(), wave.scheme(), execution)) {
            simulation.awaitWarmUp();
            long depth = simulation.execution().depth().orElseThrow();
            double stepsPerSecond = warmUp(simulation, depth, warmUp);
            long count = steps.orElse(depth * (long) Math.ceil(TIMED_SECONDS * stepsPerSecond / depth));
            double seconds = time(simulation, count);
            double mlups = 1e-6 * count * wave.cells() / seconds;
            timing = new Timing(
                    simulation.execution(), count, seconds, mlups, check(wave, simulation), simulation.loopSource());
            conclusive = wave.allowedError(simulation.time()) < TELLING_ERROR;
        }
        if (!conclusive) {
            checkShortRun(timing.execution());
        }
        return timing;
    }

    /** Takes a share of the steps that another rank times. */
    public void follow() {
        Setup.of(wave.model(), execution).follow(wave.scheme());
    }

    /** Returns the steps per second of the last batch. */
    private static double warmUp(Simulation simulation, long firstBatch, Duration duration) {
        double wanted = duration.toNanos() * 1e-9;
        double spent = 0;
        long batch = firstBatch;
        while (true) {
            double seconds = time(simulation, batch);
            spent += seconds;
            if (spent >= wanted) {
                return batch / seconds;
            }
            if (seconds < wanted / 16) {
                batch *= 2;
            }
        }
    }

    private static double time(Simulation simulation, long steps) {
        long start = System.nanoTime();
        simulation.advance(steps);
        return Math.max(1, System.nanoTime() - start) * 1e-9;
    }

    /** A small grid runs for so many periods that even a sound wave drifts out of phase, so a short run is judged. */
    private void checkShortRun(Execution used) {
        ShearWave small = wave.withSize(CHECK_SIZE);
        try (Simulation simulation = Simulation.start(small.model(), small.scheme(), used)) {
            simulation.advance(CHECK_STEPS);
            check(small, simulation);
        }
    }

    static double check(ShearWave wave, Simulation simulation) {
        double error = wave.error(simulation);
        double allowed = wave.allowedError(simulation.time());
        if (!(error <= allowed)) {
            throw new WrongResultException(String.format(
                    Locale.ROOT,
                    "the benchmark's wave is off by %.3g of its amplitude after %d steps, where %.3g is allowed",
                    error,
                    simulation.step(),
                    allowed));
        }
        return error;
    }
}
