package org.piola.tools.cli;

import org.piola.harness.run.ModesRun;
import org.piola.kernel.simulation.Modes;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The state that modes are taken round. */
final class ModeOptions {
    @Option(
            names = "--loaded",
            description = "Take the modes at rest under the loads of the end time. Default for a static case.")
    private boolean loaded;

    @Option(names = "--unloaded", description = "Take the modes with no loads. Default for a motion.")
    private boolean unloaded;

    boolean isGiven() {
        return loaded || unloaded;
    }

    /** {@code option} is the one that gave the count. */
    ModesRun.Request request(CommandLine command, String option, int count) {
        if (count < 1 || count > Modes.MOST) {
            throw new ParameterException(command, option + " must be from 1 to " + Modes.MOST + ", not " + count);
        } else if (loaded && unloaded) {
            throw new ParameterException(command, "give only one of --loaded and --unloaded");
        }
        return new ModesRun.Request(
                count, loaded ? ModesRun.Around.LOADED : unloaded ? ModesRun.Around.UNLOADED : ModesRun.Around.DEFAULT);
    }
}
