package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Figure.Point;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;
import picocli.CommandLine;

class ValidateCommandTest {
    private static final List<Study> STUDIES = List.of(
            new Fake("broken", "Throws", effort -> {
                throw new IllegalStateException("no mesh");
            }),
            new Fake("close", "Is 1% off", effort -> findings(1.01)),
            new Fake("far", "Is 10% off", effort -> findings(1.1)),
            new Fake("known", "Misses as recorded", effort -> withKnownMiss(1.1)),
            new Fake("grown", "Misses by more than recorded", effort -> withKnownMiss(1.3)),
            new Fake("undefined", "Is not a number", effort -> findings(Double.NaN)),
            new Fake("idle", "Checks nothing", effort -> new Findings(List.of(), List.of(), List.of(), List.of())),
            new Fake(
                    "echo",
                    "Gives its settings",
                    effort -> findings(effort.maxSize().orElse(0)
                            + effort.execution().threads().orElse(0))));

    private record Fake(String name, String title, Function<Effort, Findings> body) implements Study {
        @Override
        public Findings run(Effort effort) {
            return body.apply(effort);
        }
    }

    @Test
    void aLongCaseIsNamedAndLeftOutUnlessAllAreAskedFor() {
        List<Study> studies = List.of(
                new Fake("close", "Passes", effort -> findings(1)), new Fake("hertz", "Misses", effort -> findings(2)));
        StringWriter out = new StringWriter();
        CommandLine plain = new CommandLine(new ValidateCommand(studies)).setOut(new PrintWriter(out));
        assertThat(plain.execute()).isZero();
        assertThat(out.toString()).contains("Not run, because they are long: hertz.");
        assertThat(new CommandLine(new ValidateCommand(studies))
                        .setOut(new PrintWriter(out))
                        .execute("--all"))
                .isEqualTo(1);
    }

    @Test
    void aResultStandsBesideItsReference() {
        Outcome outcome = validate("Close", "close");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out())
                .containsPattern("u, <b> +1.010 +1 +paper +within 3% +pass")
                .contains("a <note>", "2.500e-04", "1 of 1 passed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"far", "grown", "undefined", "broken", "idle"})
    void aMissExitsWithOneAndTheOthersStillRun(String name, @TempDir Path folder) {
        Outcome outcome = validate(name, "close", "--out", folder.toString());
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("MISS", "1 of 2 passed", "Missed: " + name + ".");
        assertThat(folder.resolve("checks.csv"))
                .content()
                .containsPattern("\n" + name + ",.*,MISS,.*\nclose,.*,pass,\n");
    }

    @Test
    void aKnownMissIsCountedApartWithItsCauseAndIsNeverAPass(@TempDir Path folder) {
        Outcome outcome = validate("known", "close", "--out", folder.toString());
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out())
                .containsPattern("grip +1.100 +1 +theory +within 1% \\(recorded: within 20%\\) +known miss")
                .containsPattern("known +1 of 2 +1 +\\S+ s +known miss")
                .contains("Known miss (grip): It <slips>.", "1 of 2 passed. Known misses in 1: known.");
        assertThat(folder.resolve("checks.csv"))
                .content()
                .startsWith("case,quantity,result,reference,source,target,verdict,cause\n")
                .contains("known,grip,1.1,1.0,theory,within 1% (recorded: within 20%),known miss,It <slips>.\n");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("known: <span class=\"KNOWN_MISS\">known miss", "It &lt;slips&gt;.", "1 of 2 passed");
    }

    @Test
    void theOptionsReachTheStudy() {
        assertThat(validate("echo", "--max-size", "512", "--threads", "3").out())
                .containsPattern("<b> +515 ");
    }

    @Test
    void theReportStandsAloneAndKeepsTextAsText(@TempDir Path folder) {
        validate("close", "--out", folder.toString());
        assertThat(folder.resolve("close.errors.csv")).hasContent("n,\"u, L2\",order\n32,2.5E-4,\n");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("a &lt;note&gt;", "u, &lt;b&gt;", "&lt;curve&gt;", "<circle", ">pressure</text>")
                .doesNotContain("<note>", "<b>", "<curve>", "NaN", "Infinity", "http", "src=", "<script");
    }

    @Test
    void anEarlierReportIsReplacedAndOtherFilesStay(@TempDir Path folder) throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.csv"), "mine");
        validate("far", "close", "--out", folder.toString());
        assertThat(validate("close", "--out", folder.toString()).exitCode()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("1 of 1 passed");
        assertThat(notes).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "checks.csv", "close.errors.csv", ".piola-validate"})
    void aFileThatTheUserWroteOrEditedIsNeverReplaced(String name, @TempDir Path root) throws IOException {
        Path used = root.resolve("used");
        validate("close", "--out", used.toString());
        for (Path folder : List.of(root, used)) {
            Path file = Files.writeString(folder.resolve(name), "mine");
            Outcome outcome = validate("close", "--out", folder.toString());
            assertThat(outcome.exitCode()).isEqualTo(2);
            assertThat(outcome.out()).isEmpty();
            assertThat(file).hasContent("mine");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            periodic-msm      | Did you mean 'periodic-mms'?
            --max-size 131072 | of memory, and the limit is
            --max-size 0      | --max-size must be from
            --threads 0       | --threads
            """)
    void aMistakeIsRefusedBeforeAnythingIsWritten(String arguments, String message, @TempDir Path root) {
        Outcome outcome = Outcome.of(
                ("validate|--out|" + root.resolve("out") + "|" + arguments.replace(' ', '|')).split("\\|", -1));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void theListNamesEachCaseOnce() {
        Outcome outcome = Outcome.of("validate", "--list");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out().lines().map(line -> line.split(" ", -1)[0]))
                .contains("periodic-mms")
                .doesNotHaveDuplicates();
    }

    private static Findings withKnownMiss(double value) {
        Check.Target known = new Check.KnownMiss(new Check.Within(0.01), new Check.Within(0.2), "It <slips>.");
        List<Check> checks = List.of(
                new Check("mass", 1, 1, "theory", new Check.Within(0.01)),
                new Check("grip", value, 1, "theory", known));
        return new Findings(List.of(), checks, List.of(), List.of());
    }

    private static Findings findings(double value) {
        Figure.Series curve = new Figure.Series("<curve>", false, List.of(1.0, 2.0, 4.0), List.of(value, 0.0, 1e-3));
        List<List<Point>> rows = List.of(
                List.of(new Point(0, 0, 1), new Point(1, 0, 1)), List.of(new Point(0, 1, 1), new Point(1, 1, value)));
        return new Findings(
                List.of("a <note>"),
                List.of(new Check("u, <b>", value, 1, "paper", new Check.Within(0.03))),
                List.of(new Table(
                        "errors",
                        List.of("n", "u, L2", "order"),
                        List.of(new Table.Row("32", List.of(2.5e-4, Double.NaN))))),
                List.of(
                        new Figure.Plot("Errors", "n", "error", true, List.of(curve)),
                        new Figure.FieldMap("Map", "pressure", rows)));
    }

    private static Outcome validate(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new CommandLine(new ValidateCommand(STUDIES))
                .setExecutionExceptionHandler(Piola.commandLine(Session.PLAIN).getExecutionExceptionHandler())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Outcome(exitCode, out.toString(), err.toString());
    }
}
