package org.piola.tools.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringSubstitutor;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseSettings;
import org.piola.harness.output.Columns;
import org.piola.harness.output.Summary;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.simulation.Setup;

/** {@code report.html}: one page that needs no other file and no network. Every part has a cap on its size. */
final class ReportPage {
    private static final int MOST_WARNINGS = 30;
    private static final int MOST_SETTINGS_CHARACTERS = 100_000;

    /** It escapes the characters that could end a script element. */
    private static final Gson JSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .setStrictness(Strictness.LENIENT)
            .create();

    private ReportPage() {}

    static void write(
            Path file,
            Case definition,
            Setup setup,
            Summary summary,
            Animation animation,
            Traces traces,
            LoadCurves loadCurves)
            throws IOException {
        Words words =
                new Words(summary.title(), status(summary), notes(summary), omitted(traces.columns), run(summary));
        write(
                file,
                definition,
                words,
                animation,
                PageData.of(definition, setup, animation, PageData.Story.ofRun(summary, traces, loadCurves)));
    }

    /** The parts of the page that tell what was done. All but the title are markup. */
    record Words(String title, String status, String notes, String omitted, String run) {}

    static void write(Path file, Case definition, Words words, Animation animation, PageData data) throws IOException {
        int dimensions = animation.nodes.dimensions();
        Map<String, String> parts = Map.ofEntries(
                Map.entry("title", Markup.text(words.title)),
                Map.entry("style", Scripts.resource("page.css")),
                Map.entry("status", words.status),
                Map.entry("notes", words.notes),
                Map.entry("thinned", thinned(animation.nodes)),
                Map.entry("omitted", words.omitted),
                Map.entry("run", words.run),
                Map.entry("settings", settings(definition.settings())),
                Map.entry(
                        "per",
                        definition.body().isAxisymmetric()
                                ? ", for the whole ring"
                                : dimensions == 2 ? ", per unit thickness" : ""),
                Map.entry("library", Scripts.library(dimensions)),
                Map.entry("script", Scripts.own(dimensions)));
        StringSubstitutor filler = new StringSubstitutor(parts).setDisableSubstitutionInValues(true);
        String[] aroundData = Scripts.resource("page.html").split(Pattern.quote("${data}"), 2);
        WholeFile.write(file, channel -> {
            Writer page = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
            page.write(filler.replace(aroundData[0]));
            JSON.getAdapter(PageData.class).write(JSON.newJsonWriter(page), data);
            page.write(filler.replace(aroundData[1]));
            page.flush();
        });
    }

    private static String status(Summary summary) {
        String reached = "t = " + Numbers.brief(summary.time());
        String planned = " of " + Numbers.brief(summary.end()) + ". ";
        Summary.Failure failure = summary.failure();
        Summary.Rest rest = summary.rest();
        String text;
        if (failure != null) {
            text = "Diverged at " + reached + planned + "Distrust the last results: " + failure.message();
        } else if (summary.status().equals(Summary.INTERRUPTED)) {
            text = "Interrupted at " + reached + planned + "Run again with --resume to go on.";
        } else if (rest != null && rest.reached()) {
            text = "At rest at " + reached + ".";
        } else {
            text = "Completed to " + reached + (rest == null ? "." : ", but not at rest.");
        }
        return "<p id=\"status\" class=\"" + summary.status() + "\">" + Markup.text(text) + "</p>";
    }

    private static String notes(Summary summary) {
        List<String> notes =
                new ArrayList<>(summary.warnings().stream().limit(MOST_WARNINGS).toList());
        if (summary.warnings().size() > MOST_WARNINGS) {
            notes.add("summary.json holds " + (summary.warnings().size() - MOST_WARNINGS) + " more.");
        }
        summary.restarts()
                .forEach(restart -> notes.add("A step of " + Numbers.brief(restart.timeStep())
                        + " proved too long at t = " + Numbers.brief(restart.time()) + ", so the run began again with "
                        + Numbers.brief(restart.nextTimeStep()) + "."));
        return warnings(notes);
    }

    static String warnings(List<String> notes) {
        return notes.isEmpty()
                ? ""
                : notes.stream()
                        .map(note -> "<li>" + Markup.text(note) + "</li>\n")
                        .collect(Collectors.joining("", "<h2>Warnings</h2>\n<ul id=\"warnings\">\n", "</ul>"));
    }

    private static String thinned(DrawnNodes nodes) {
        return nodes.isEveryNode()
                ? ""
                : "Only " + sizes(nodes.counts()) + " of the nodes are drawn, so a peak or a thin part"
                        + " may be missed. Set fields_every under [output] to get them all.";
    }

    private static String sizes(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    }

    private static String omitted(Columns columns) {
        return columns.probes().size() > Traces.MOST_PROBES || columns.parts().size() > Traces.MOST_BOUNDARIES
                ? "Only the first " + Traces.MOST_PROBES + " probes and " + Traces.MOST_BOUNDARIES
                        + " forces are plotted. probes.csv has them all."
                : "";
    }

    private static String steps(Summary summary) {
        String first = summary.steps() + " of " + Numbers.brief(summary.timeStep());
        if (summary.stepChanges().isEmpty()) {
            return first;
        }
        Summary.StepChange last =
                summary.stepChanges().get(summary.stepChanges().size() - 1);
        return first
                + (last.parts() > 1
                        ? ", taken in up to " + last.parts() + " parts"
                        : ", shrinking to " + Numbers.brief(last.timeStep()));
    }

    private static String run(Summary summary) {
        return row(
                        "Grid",
                        sizes(summary.grid()) + " cells of " + Numbers.brief(summary.spacing()) + ", " + summary.cells()
                                + " solid")
                + (summary.overrides().isEmpty() ? "" : row("Overrides", String.join(" ", summary.overrides())))
                + row("Steps", steps(summary))
                + row("Volume ratio J", range(summary.jacobian()))
                + row(
                        "Cells crossed per step",
                        range(summary.waveSpeedRatio()) + " (stable up to "
                                + (summary.grid().size() == 3 ? "1/3" : "0.5") + ")")
                + row("Kernel", summary.kernel())
                + row(
                        "Threads",
                        summary.threads() + (summary.ranks() > 1 ? " on each of " + summary.ranks() + " ranks" : ""))
                + row(
                        "Speed",
                        Numbers.rounded(summary.mlups(), 3) + " million node updates/s over "
                                + Numbers.duration(summary.wallSeconds()));
    }

    private static String range(Summary.@Nullable Range range) {
        return range == null ? "unknown" : Numbers.brief(range.min()) + " to " + Numbers.brief(range.max());
    }

    private static String settings(CaseSettings settings) {
        StringBuilder rows = new StringBuilder();
        String section = "";
        for (CaseSettings.Setting setting : settings.entries()) {
            if (rows.length() > MOST_SETTINGS_CHARACTERS) {
                return rows + row("...", "The case file has more.");
            }
            if (!setting.section().equals(section)) {
                section = setting.section();
                rows.append("</tbody><tbody><tr><th colspan=\"2\">" + Markup.text(section) + "</th></tr>\n");
            }
            rows.append(row(setting.key(), setting.shown()));
        }
        return rows.toString();
    }

    static String row(String name, String value) {
        return "<tr><td>" + Markup.text(name) + "</td><td>" + Markup.text(value) + "</td></tr>\n";
    }
}
