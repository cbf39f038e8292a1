package org.piola.harness.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The content of {@code summary.json}, whose keys are these names in snake case. See {@code docs/outputs.md}. */
public record Summary(
        int formatVersion,
        String status,
        String title,
        List<String> overrides,
        List<Integer> grid,
        long cells,
        double spacing,
        long steps,
        double timeStep,
        double time,
        double end,
        String lattice,
        String edges,
        String precision,
        double omega,
        String filter,
        double damping,
        boolean automaticDamping,
        @Nullable Rest rest,
        String kernel,
        int lanes,
        double vectorShare,
        int threads,
        int ranks,
        double wallSeconds,
        double mlups,
        @Nullable Range jacobian,
        @Nullable Range waveSpeedRatio,
        double overlap,
        List<String> warnings,
        List<StepChange> stepChanges,
        List<Restart> restarts,
        @Nullable Failure failure) {

    /** Covers every file in the folder. It rises when a key or column changes its meaning, or goes. */
    public static final int FORMAT_VERSION = 1;

    public static final String COMPLETED = "completed";
    public static final String DIVERGED = "diverged";
    public static final String INTERRUPTED = "interrupted";

    /** The least and greatest values seen. */
    public record Range(double min, double max) {
        /** The range, or null if it has no bounds that JSON can hold. */
        public static @Nullable Range ifFinite(double min, double max) {
            return Double.isFinite(min) && Double.isFinite(max) ? new Range(min, max) : null;
        }
    }

    /**
     * How near to rest a run was at its last check.
     *
     * @param imbalance null if there has been no check
     * @param stable whether the state of rest has withstood a nudge, or null if there has been none to test
     */
    public record Rest(
            boolean reached,
            @Nullable Double imbalance,
            double tolerance,
            boolean loadsSteady,
            @Nullable Boolean stable) {}

    /** From {@code step} on, each step is {@code timeStep} long, and is taken in equal {@code parts}. */
    public record StepChange(long step, double time, double timeStep, int parts, List<Double> position) {}

    /** An attempt on the paper's lattice that was given up at {@code time} for one with a smaller step. */
    public record Restart(String kind, double time, List<Double> position, double timeStep, double nextTimeStep) {}

    /** Why and where a run diverged. */
    public record Failure(String kind, List<Double> position, String message) {}
}
