package org.piola.tools.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.piola.harness.output.Json;
import org.piola.harness.output.Summary;

/**
 * How one run of a sweep has ended.
 *
 * @param curves its {@code probes.csv} by column, thinned but for the last row. It is empty if the run wrote no row.
 */
record Ended(Variant variant, Status status, List<String> warnings, Map<String, List<Double>> curves) {
    private static final int MOST_ROWS = 200;

    enum Status {
        COMPLETED,
        DIVERGED,
        INTERRUPTED,
        FAILED,
        WAITING;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads what a run that has started has left in its folder. */
    static Ended read(Variant variant, Status status) throws IOException {
        Summary summary =
                Json.READABLE.fromJson(Files.readString(variant.folder().resolve("summary.json")), Summary.class);
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        try (CSVParser table = CSVParser.parse(
                variant.folder().resolve("probes.csv"),
                StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            List<CSVRecord> rows = table.getRecords();
            int stride = 1 + (rows.size() - 1) / MOST_ROWS;
            for (String column : rows.isEmpty() ? List.<String>of() : table.getHeaderNames()) {
                curves.put(
                        column,
                        IntStream.range(0, rows.size())
                                .filter(row -> row % stride == 0 || row == rows.size() - 1)
                                .mapToObj(row -> Double.valueOf(rows.get(row).get(column)))
                                .toList());
            }
        }
        return new Ended(variant, status, summary.warnings(), curves);
    }

    /** A run whose reason for having no results is its one warning. */
    static Ended empty(Variant variant, Status status, String reason) {
        return new Ended(variant, status, List.of(reason), Map.of());
    }

    Ended with(String warning) {
        return new Ended(
                variant,
                status,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                curves);
    }

    /** Returns the columns that any of some runs has, in order. */
    static List<String> columnsOf(List<Ended> runs) {
        return runs.stream()
                .flatMap(run -> run.curves.keySet().stream())
                .distinct()
                .toList();
    }
}
