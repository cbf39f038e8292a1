package org.piola.validation.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.piola.validation.study.Check;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The checks and notes in a folder of {@code piola validate --out}. */
final class SavedRun {
    private static final Pattern KNOWN_MISS = Pattern.compile("(.*) \\(recorded: (.*)\\)");
    private static final Pattern LIMIT = Pattern.compile("(within|at most|at least) (\\S+?)([%x]?)");

    private SavedRun() {}

    /** Returns the results of those of the studies that the folder has, in their order. */
    static List<Result> read(Path folder, List<Study> studies) throws IOException {
        List<CSVRecord> checks = rows(folder.resolve(ReportFolder.CHECKS));
        List<CSVRecord> notes = rows(folder.resolve(ReportFolder.NOTES));
        List<Result> results = new ArrayList<>();
        for (Study study : studies) {
            List<CSVRecord> own = of(study, checks);
            Optional<String> failure = own.stream()
                    .filter(row -> row.get("result").isEmpty())
                    .map(row -> row.get("quantity"))
                    .findFirst();
            Findings findings = new Findings(
                    of(study, notes).stream().map(row -> row.get("note")).toList(),
                    failure.isPresent()
                            ? List.of()
                            : own.stream().map(SavedRun::check).toList(),
                    List.of(),
                    List.of());
            if (!own.isEmpty()) {
                results.add(new Result(study.name(), study.title(), findings, failure, Duration.ZERO));
            }
        }
        return results;
    }

    static void write(Path folder, List<Result> results) throws IOException {
        Files.writeString(folder.resolve(ReportFolder.CHECKS), CsvReport.ofChecks(results));
        Files.writeString(folder.resolve(ReportFolder.NOTES), CsvReport.ofNotes(results));
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(file), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    private static List<CSVRecord> of(Study study, List<CSVRecord> rows) {
        return rows.stream().filter(row -> row.get("case").equals(study.name())).toList();
    }

    private static Check check(CSVRecord row) {
        Matcher known = KNOWN_MISS.matcher(row.get("target"));
        return new Check(
                row.get("quantity"),
                Double.parseDouble(row.get("result")),
                Double.parseDouble(row.get("reference")),
                row.get("source"),
                known.matches()
                        ? new Check.KnownMiss(target(known.group(1)), target(known.group(2)), row.get("cause"))
                        : target(row.get("target")));
    }

    /** Undoes {@link Cells#target}. */
    private static Check.Target target(String words) {
        Matcher limit = LIMIT.matcher(words.replace("no larger", "at most 1x").replace("no smaller", "at least 1x"));
        if (!limit.matches()) {
            throw new IllegalArgumentException("not a target: " + words);
        }
        double number = Double.parseDouble(limit.group(2));
        return switch (limit.group(1)) {
            case "at most" -> new Check.AtMost(number);
            case "at least" -> new Check.AtLeast(number);
            default -> limit.group(3).isEmpty() ? new Check.Near(number) : new Check.Within(number / 100);
        };
    }
}
