package org.piola.validation.study;

import java.util.List;

/**
 * What a study found.
 *
 * @param notes sentences on the set-up, and on every choice that the source leaves open
 * @param checks each result beside its reference
 * @param tables the numbers behind them
 * @param figures for the report
 */
public record Findings(List<String> notes, List<Check> checks, List<Table> tables, List<Figure> figures) {
    /** Returns the checks that fail the study, which leaves out the known misses. */
    public List<Check> misses() {
        return judged(Check.Verdict.MISS);
    }

    public List<Check> judged(Check.Verdict verdict) {
        return checks.stream().filter(check -> check.verdict() == verdict).toList();
    }
}
