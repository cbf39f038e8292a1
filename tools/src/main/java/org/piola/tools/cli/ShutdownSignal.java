package org.piola.tools.cli;

import java.util.concurrent.CompletableFuture;
import org.piola.harness.run.StopSignal;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the JVM open until the command has ended. */
final class ShutdownSignal implements StopSignal {
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean raised;

    @Override
    public void listen() {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            // After a plain exit, other hooks such as a profiler's must be left to finish.
                            if (!exitCode.isDone()) {
                                raised = true;
                                // Otherwise the code would be the signal's, whatever came of the checkpoint.
                                Runtime.getRuntime().halt(exitCode.join());
                            }
                        },
                        "piola-shutdown"));
    }

    @Override
    public boolean isRaised() {
        return raised;
    }

    /** Ends the process. */
    void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }
}
