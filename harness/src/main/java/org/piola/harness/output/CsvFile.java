package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table of numbers. Each row is flushed, so the file can be plotted while the run goes on. */
final class CsvFile implements Closeable {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Path file;
    private final CSVPrinter printer;

    /** Creates the file, which must not exist, with its header. */
    CsvFile(Path file, List<String> header) throws IOException {
        this.file = file;
        printer = new CSVPrinter(Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW), FORMAT);
        printer.printRecord(header.stream().map(CsvFile::asText).toList());
    }

    /** A spreadsheet would run a name like {@code =1+1}. Marking a leading apostrophe too keeps names distinct. */
    private static String asText(String name) {
        return name.matches("(?s)\\s*[-=+@'].*") ? "'" + name : name;
    }

    /** Adds a row. It is called from inside the kernel's loop, so a failure is unchecked. */
    void write(List<Double> row) {
        try {
            printer.printRecord(row);
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(ResultFolder.cannotWrite(file, e));
        }
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
