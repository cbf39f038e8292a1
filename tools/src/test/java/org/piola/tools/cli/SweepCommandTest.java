package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    /** A confined block is pressed by a known strain, and has a modulus of 4 mu. */
    private static final String CASE = """
            title = "<b>&"
            constants = { mu = 1, strain = 1e-5 }
            domain = { size = [1, 1], spacing = 0.25 }
            time = { end = 1, stages = 2 }
            material = [{ law = "svk", density = 1, shear_modulus = "mu", lame_lambda = "2 * mu" }]
            boundary = [
                { side = ["left", "right", "bottom"], type = "roller" },
                { name = "=top", side = "top", type = "displacement", value = [0, "-strain * t"] },
            ]
            """;

    @TempDir
    Path folder;

    private Outcome sweep(String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), CASE);
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "sweep",
                                file.toString(),
                                "--out",
                                folder.resolve("out").toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private List<CSVRecord> rows() throws IOException {
        try (CSVParser table = CSVParser.parse(
                Files.readString(folder.resolve("out/sweep.csv")),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return table.getRecords();
        }
    }

    @Test
    void eachCombinationGivesItsLastRow() throws IOException {
        Outcome outcome =
                sweep("--set", "mu=1,max(2, 3)", "--set", "strain=1e-5,-2e-5", "--set", "domain.cells=[2, 2]");

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(rows())
                .extracting(row -> row.get("mu") + " " + row.get("strain") + " "
                        + Math.round(1e5 * Double.parseDouble(row.get("'=top.fy"))))
                .containsExactly("1 1e-5 -4", "1 -2e-5 8", "max(2, 3) 1e-5 -12", "max(2, 3) -2e-5 24");
        assertThat(folder.resolve("out/sweep.html"))
                .content()
                .contains("&lt;b&gt;&amp;", "run-004/report.html", "=top.fy")
                .doesNotContain("<b>&");
    }

    @Test
    void itGoesOnPastARunThatFailsAndResumesWhatIsMissing() throws IOException {
        Outcome outcome = sweep("--set", "strain=2,1e-5,2e-5", "--threads", "1");

        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(rows()).extracting(row -> row.get("status")).containsExactly("diverged", "completed", "completed");
        assertThat(sweep("--set", "strain=2,1e-5,2e-5").err()).contains("this folder holds a sweep");

        FileTime finished = Files.getLastModifiedTime(folder.resolve("out/run-002/probes.csv"));
        assertThat(sweep("--set", "strain=2,1e-5,2e-5,3e-5", "--resume").out()).contains("3 of 4 runs completed");
        assertThat(Files.getLastModifiedTime(folder.resolve("out/run-002/probes.csv")))
                .isEqualTo(finished);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set mu=1,-1                                  | --set mu=-1
            --set mu=1,                                    | mu=
            --set mu                                       | --set mu
            --set mu=1,2 --set strain=1,2 --max-runs 3     | has 4 runs, and the limit is 3
            """)
    void everyCaseIsCheckedBeforeAnyRuns(String options, String message) throws IOException {
        Outcome outcome = sweep(options.split(" "));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void moreThanAThousandRunsAreRefused() throws IOException {
        String values = IntStream.rangeClosed(1, 32).mapToObj(Integer::toString).collect(Collectors.joining(","));

        assertThat(sweep("--set", "mu=" + values, "--set", "strain=" + values).err())
                .contains("has 1024 runs, and the limit is 1000");
    }
}
