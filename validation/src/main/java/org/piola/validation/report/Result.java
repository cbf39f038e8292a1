package org.piola.validation.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.validation.study.Check.Verdict;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/**
 * One run of a study.
 *
 * @param failure why it gave no findings, if it did not
 */
public record Result(String name, String title, Findings findings, Optional<String> failure, Duration time) {
    private static final Findings NOTHING = new Findings(List.of(), List.of(), List.of(), List.of());

    /** Runs a study. Whatever stops it becomes a miss, so that the other studies still run. */
    public static Result of(Study study, Effort effort) {
        long start = System.nanoTime();
        Findings findings = NOTHING;
        String failure = null;
        try {
            findings = study.run(effort);
            if (findings.checks().isEmpty()) {
                failure = "it checked nothing";
            }
        } catch (DivergenceException divergence) {
            failure = "the solution diverged: " + divergence.getMessage();
        } catch (RuntimeException bug) {
            failure = "it stopped on a bug in Piola: " + bug + origin(bug);
        } catch (OutOfMemoryError exhausted) {
            failure = "it ran out of memory. Lower --max-size, or raise the limit with -Xmx in PIOLA_JAVA_OPTS";
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new Result(study.name(), study.title(), findings, Optional.ofNullable(failure), time);
    }

    /** Returns the worst verdict of its checks. */
    public Verdict verdict() {
        if (failure.isPresent() || !findings.misses().isEmpty()) {
            return Verdict.MISS;
        }
        return findings.judged(Verdict.KNOWN_MISS).isEmpty() ? Verdict.PASS : Verdict.KNOWN_MISS;
    }

    private static String origin(Throwable bug) {
        return bug.getStackTrace().length == 0 ? "" : " in " + bug.getStackTrace()[0];
    }
}
