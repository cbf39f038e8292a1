package org.piola.harness.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.piola.harness.casefile.Edit;
import org.piola.kernel.simulation.Execution;

/** Runs cases in a scratch folder, and reads their results back as a user's script would. */
final class Runs {
    /** Its pressure waves travel at 2 and its shear waves at 1. */
    static final String MATERIAL = """
            [[material]]
            law = "neo-hookean"
            density = 3
            shear_modulus = 3
            lame_lambda = 6
            """;

    private static final Report.Factory NO_REPORT = (plan, course, run, folder, gathered) -> () -> gathered;

    final Path caseFile;
    final Path out;
    final StringWriter log = new StringWriter();

    Runs(Path scratch) {
        caseFile = scratch.resolve("a case.toml");
        out = scratch.resolve("new/out");
    }

    void run(String text) throws Exception {
        run(text, Execution.automatic(), true);
    }

    void run(String text, Execution execution, boolean overwrite) throws Exception {
        run(text, execution, overwrite ? RunOptions.Earlier.OVERWRITE : RunOptions.Earlier.REFUSE, StopSignal.NEVER);
    }

    /** Runs a case on one thread, with some keys changed. They come in pairs of a path and a value. */
    void runWith(String text, String... settings) throws Exception {
        List<Edit> edits = IntStream.range(0, settings.length / 2)
                .mapToObj(i -> Edit.set(settings[2 * i], settings[2 * i + 1]))
                .toList();
        run(text, edits, Execution.automatic().withThreads(1), RunOptions.Earlier.OVERWRITE, StopSignal.NEVER);
    }

    String run(String text, Execution execution, RunOptions.Earlier earlier, StopSignal stop) throws Exception {
        return run(text, List.of(), execution, earlier, stop);
    }

    private String run(String text, List<Edit> edits, Execution execution, RunOptions.Earlier earlier, StopSignal stop)
            throws Exception {
        return CaseRunner.run(
                new RunOptions(Files.writeString(caseFile, text), edits, out, execution, earlier),
                NO_REPORT,
                new Log(new PrintWriter(log), false),
                stop);
    }

    String csv() throws IOException {
        return Files.readString(out.resolve("probes.csv"));
    }

    List<String> header() throws IOException {
        try (CSVParser parser = parser(csv())) {
            return parser.getHeaderNames();
        }
    }

    double[] column(String name) throws IOException {
        return column(csv(), name);
    }

    double last(String name) throws IOException {
        double[] values = column(name);
        return values[values.length - 1];
    }

    List<String> warnings() throws IOException {
        return summary().getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    double[] energy(String name) throws IOException {
        return column(Files.readString(out.resolve("energy.csv")), name);
    }

    private static double[] column(String csv, String name) throws IOException {
        try (CSVParser parser = parser(csv)) {
            return parser.stream()
                    .mapToDouble(row -> Double.parseDouble(row.get(name)))
                    .toArray();
        }
    }

    JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("summary.json")))
                .getAsJsonObject();
    }

    private static CSVParser parser(String csv) throws IOException {
        return CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get());
    }
}
