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
    public List<Check> misses() {
        return checks.stream().filter(check -> !check.passes()).toList();
    }
}
