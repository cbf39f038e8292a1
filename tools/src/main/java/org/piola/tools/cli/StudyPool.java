package org.piola.tools.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.piola.kernel.simulation.Execution;
import org.piola.validation.report.Result;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Study;

/** Runs studies side by side. Most have grids too small for a second thread, so that is the way to use the cores. */
record StudyPool(Execution execution, OptionalInt maxSize, Consumer<String> progress) {
    /** Shows each result when it is ready, one at a time, and returns them all in the order of the studies. */
    List<Result> run(List<Study> studies, Consumer<Result> show) {
        int cores = execution.threads().orElse(Runtime.getRuntime().availableProcessors());
        // A large refinement needs all the memory and all the cores.
        int workers = maxSize.isPresent() ? 1 : Math.min(cores, studies.size());
        Execution each = workers == 1 ? execution : execution.withThreads(cores / workers);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<Study> queue = new ArrayList<>(studies);
            if (workers > 1) {
                // The longest come last in the list, and should start first.
                Collections.reverse(queue);
            }
            List<CompletableFuture<Result>> results = queue.stream()
                    .map(study -> CompletableFuture.supplyAsync(() -> runOne(study, each, show), pool))
                    .toList();
            return studies.stream()
                    .map(study -> results.get(queue.indexOf(study)).join())
                    .toList();
        } finally {
            pool.shutdown();
        }
    }

    private Result runOne(Study study, Execution each, Consumer<Result> show) {
        Result result =
                Result.of(study, new Effort(false, maxSize, each, line -> progress.accept(study.name() + ": " + line)));
        synchronized (this) {
            show.accept(result);
        }
        return result;
    }
}
