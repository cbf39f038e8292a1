package org.piola.validation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Results as the terminal shows them. */
public final class TextReport {
    private static final String INDENT = "  ";
    private static final int NOTE_WIDTH = 110;

    private TextReport() {}

    public static String list(List<Study> studies) {
        return aligned(
                "",
                studies.stream()
                        .map(study -> List.of(study.name(), study.title()))
                        .toList());
    }

    public static String of(Result result) {
        Findings findings = result.findings();
        List<String> blocks = new ArrayList<>();
        StringBuilder head = new StringBuilder(result.name() + ": " + result.title() + "\n");
        findings.notes().forEach(note -> head.append(wrapped(note)));
        blocks.add(head.toString());
        for (Table table : findings.tables()) {
            blocks.add(INDENT + table.name() + "\n" + aligned(INDENT, Cells.ofTable(table, Cells::brief)));
        }
        if (!findings.checks().isEmpty()) {
            blocks.add(aligned(INDENT, Cells.ofChecks(findings.checks(), Cells::brief))
                    + Cells.knownMisses(findings).stream()
                            .map(TextReport::wrapped)
                            .collect(Collectors.joining()));
        }
        blocks.add(INDENT + Cells.verdict(result.verdict()) + " in " + Cells.seconds(result.time())
                + result.failure().map(cause -> ": " + cause).orElse("") + "\n");
        return String.join("\n", blocks);
    }

    public static String summary(List<Result> results) {
        return aligned("", Cells.ofSummary(results)) + Cells.conclusion(results) + "\n";
    }

    private static String wrapped(String note) {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder(INDENT + "-");
        for (String word : note.split(" ", -1)) {
            if (line.length() + word.length() >= NOTE_WIDTH) {
                text.append(line).append('\n');
                line = new StringBuilder(INDENT + " ");
            }
            line.append(' ').append(word);
        }
        return text.append(line).append('\n').toString();
    }

    private static String aligned(String indent, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
