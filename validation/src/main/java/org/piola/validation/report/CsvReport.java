package org.piola.validation.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.piola.validation.study.Check;
import org.piola.validation.study.Table;

/** Results as CSV, with every digit. */
final class CsvReport {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvReport() {}

    static String ofTable(Table table) throws IOException {
        return print(Cells.ofTable(table, Double::toString));
    }

    /** Every check of every study. A study that stopped has one row, which gives the cause. */
    static String ofChecks(List<Result> results) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(between("case", Cells.ofChecks(List.of(), Double::toString).get(0), "cause"));
        for (Result result : results) {
            for (Check check : result.findings().checks()) {
                List<String> cells =
                        Cells.ofChecks(List.of(check), Double::toString).get(1);
                rows.add(between(result.name(), cells, Cells.cause(check)));
            }
            String miss = Cells.verdict(Check.Verdict.MISS);
            result.failure().ifPresent(cause -> rows.add(List.of(result.name(), cause, "", "", "", "", miss, "")));
        }
        return print(rows);
    }

    static String ofNotes(List<Result> results) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("case", "note"));
        for (Result result : results) {
            result.findings().notes().forEach(note -> rows.add(List.of(result.name(), note)));
        }
        return print(rows);
    }

    private static List<String> between(String first, List<String> cells, String last) {
        List<String> row = new ArrayList<>(cells);
        row.add(0, first);
        row.add(last);
        return row;
    }

    private static String print(List<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            printer.printRecords(rows);
        }
        return text.toString();
    }
}
