package org.piola.harness.output;

import org.apache.commons.csv.CSVFormat;

/** How Piola's tables hold text. */
public final class CsvText {
    public static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvText() {}

    /** A spreadsheet would run a name like {@code =1+1}. Marking a leading apostrophe too keeps names distinct. */
    public static String of(String name) {
        return name.matches("(?s)\\s*[-=+@'].*") ? "'" + name : name;
    }
}
