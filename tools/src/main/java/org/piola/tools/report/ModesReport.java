package org.piola.tools.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Case;
import org.piola.harness.run.ModesRun;

/** The report of {@code piola modes}: the page of a run, with a frame for each mode. */
public final class ModesReport {
    private ModesReport() {}

    public static void write(Path file, ModesRun.Found found, String state) throws IOException {
        Case definition = found.definition();
        List<Double> frequencies = found.modes().frequencies();
        Animation animation = new Animation(
                found.setup(),
                definition.scheme().edges(),
                Plane.of(definition.body()),
                found.course(),
                frequencies.size(),
                false);
        StringBuilder rows = new StringBuilder();
        for (int mode = 1; mode <= frequencies.size(); mode++) {
            animation.add(found.modes().shape(mode), mode);
            rows.append(ReportPage.row(
                    "Mode " + mode, Numbers.rounded(frequencies.get(mode - 1), 5) + " cycles per unit of time"));
        }

        ReportPage.Words words = new ReportPage.Words(
                definition.title(),
                "<p id=\"status\" class=\"completed\">The modes " + Markup.text(state) + ".</p>",
                ReportPage.warnings(
                        found.warnings().stream().map(Problem::message).toList()),
                "Each shape is drawn on the unloaded body. Its size and sign mean nothing.",
                rows.toString());
        ReportPage.write(
                file,
                definition,
                words,
                animation,
                PageData.of(definition, found.setup(), animation, PageData.Story.ofModes(frequencies)));
    }
}
