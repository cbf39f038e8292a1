package org.piola.tools.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.piola.harness.output.CsvText;

/** The text of {@code sweep.csv}: the last row of each run, after what sets it apart. */
final class SweepTable {
    private SweepTable() {}

    static String of(List<String> names, List<Ended> runs) throws IOException {
        List<String> columns = Ended.columnsOf(runs);
        StringBuilder text = new StringBuilder();
        try (CSVPrinter table = new CSVPrinter(text, CsvText.FORMAT)) {
            table.printRecord(Stream.of(
                            List.of("run"),
                            names.stream().map(CsvText::of).toList(),
                            List.of("status", "warnings"),
                            columns)
                    .flatMap(List::stream));
            for (Ended run : runs) {
                List<String> row = new ArrayList<>(List.of(run.variant().name()));
                run.variant()
                        .values()
                        .forEach(value ->
                                row.add(value.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? value : CsvText.of(value)));
                row.add(run.status().word());
                row.add(Integer.toString(run.warnings().size()));
                for (String column : columns) {
                    List<Double> curve = run.curves().get(column);
                    row.add(curve == null ? "" : curve.get(curve.size() - 1).toString());
                }
                table.printRecord(row);
            }
        }
        return text.toString();
    }
}
