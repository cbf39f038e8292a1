package org.piola.validation.report;

import static org.piola.formats.svg.Svg.escape;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.piola.validation.study.Check.Verdict;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Table;

/** Results as one page that needs no other file, no script and no network. */
final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Piola validation</title>
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff;
                   max-width: 1080px; margin: 2em auto; padding: 0 1em }
            h2 { margin: 2em 0 0; padding-top: .6em; border-top: 2px solid #222 }
            .table { overflow-x: auto; margin: 1em 0 }
            table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
            th, td { text-align: left; padding: 2px 18px 2px 0; border-bottom: 1px solid #e3e3e3 }
            td + td { white-space: nowrap }
            .PASS { color: #00714f } .KNOWN_MISS { color: #9a5b00; font-weight: bold }
            .MISS { color: #c21807; font-weight: bold }
            .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(440px, 100%), 1fr)); gap: 20px }
            figure { margin: 0; break-inside: avoid } figcaption, summary { font-weight: 600 }
            summary { cursor: pointer; margin-top: .6em }
            svg { width: 100%; font-size: 12px }
            </style></head><body>
            <h1>Piola validation</h1>
            """;

    private final StringBuilder page = new StringBuilder(HEAD);

    private HtmlReport() {}

    static String of(List<Result> results) {
        HtmlReport report = new HtmlReport();
        report.element("p", Cells.conclusion(results));
        report.table(Cells.ofSummary(results), name -> "<a href=\"#" + name + "\">" + name + "</a>");
        results.forEach(report::section);
        return report.page + "</body></html>\n";
    }

    private void section(Result result) {
        Findings findings = result.findings();
        page.append("<h2 id=\"" + escape(result.name()) + "\">" + escape(result.name()) + ": "
                + cell(Cells.verdict(result.verdict())) + "</h2>\n");
        element("p", result.title());
        result.failure().ifPresent(cause -> element("p", "No verdict could be reached: " + cause));
        page.append("<ul>\n");
        findings.notes().forEach(note -> element("li", note));
        page.append("</ul>\n");
        if (!findings.checks().isEmpty()) {
            table(Cells.ofChecks(findings.checks(), Cells::brief), UnaryOperator.identity());
        }
        Cells.knownMisses(findings).forEach(sentence -> element("p", sentence));
        page.append("<div class=\"figures\">\n");
        findings.figures().forEach(this::figure);
        page.append("</div>\n");
        for (Table table : findings.tables()) {
            page.append("<details>");
            element("summary", "Table: " + table.name());
            table(Cells.ofTable(table, Cells::brief), UnaryOperator.identity());
            page.append("</details>\n");
        }
    }

    private void figure(Figure figure) {
        page.append("<figure>");
        element("figcaption", figure.title());
        page.append(
                figure instanceof Figure.Plot plot ? PlotPicture.of(plot) : MapPicture.of((Figure.FieldMap) figure));
        page.append("</figure>\n");
    }

    private void table(List<List<String>> rows, UnaryOperator<String> escapedLabel) {
        page.append("<div class=\"table\"><table><tr>");
        rows.get(0).forEach(heading -> element("th", heading));
        page.append("</tr>\n");
        for (List<String> row : rows.subList(1, rows.size())) {
            page.append("<tr><td>" + escapedLabel.apply(escape(row.get(0))) + "</td>");
            row.stream().skip(1).forEach(text -> page.append("<td>" + cell(text) + "</td>"));
            page.append("</tr>\n");
        }
        page.append("</table></div>\n");
    }

    private static String cell(String text) {
        return Stream.of(Verdict.values())
                .filter(verdict -> Cells.verdict(verdict).equals(text))
                .findFirst()
                .map(verdict -> "<span class=\"" + verdict + "\">" + text + "</span>")
                .orElseGet(() -> escape(text));
    }

    private void element(String tag, String text) {
        page.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }
}
