package org.piola.validation.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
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
        rows.add(labelled("case", Cells.ofChecks(List.of(), Double::toString).get(0)));
        for (Result result : results) {
            Cells.ofChecks(result.findings().checks(), Double::toString).stream()
                    .skip(1)
                    .forEach(row -> rows.add(labelled(result.name(), row)));
            result.failure().ifPresent(cause -> rows.add(List.of(result.name(), cause, "", "", "", "", Cells.MISS)));
        }
        return print(rows);
    }

    private static List<String> labelled(String label, List<String> cells) {
        List<String> row = new ArrayList<>(cells);
        row.add(0, label);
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
