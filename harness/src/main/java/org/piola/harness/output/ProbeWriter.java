package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Sample.PointState;

/** Writes {@code probes.csv}. Each row is flushed, so the file can be plotted while the run goes on. */
public final class ProbeWriter implements Closeable {
    private static final List<Quantity> COLUMNS = List.of(Quantity.values());

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Path file;
    private final CSVPrinter printer;
    private final int probes;
    private final Timeline timeline;

    /** Creates the file, which must not exist, with its header. */
    public ProbeWriter(Path file, List<String> names, Timeline timeline) throws IOException {
        this.file = file;
        this.probes = names.size();
        this.timeline = timeline;
        List<String> header = new ArrayList<>(List.of("t"));
        names.forEach(name -> COLUMNS.forEach(column -> header.add(asText(name) + "." + column.label())));
        printer = new CSVPrinter(Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW), FORMAT);
        printer.printRecord(header);
    }

    /** A spreadsheet would run a name like {@code =1+1}. Marking a leading apostrophe too keeps names distinct. */
    private static String asText(String name) {
        return name.matches("(?s)\\s*[-=+@'].*") ? "'" + name : name;
    }

    /** Adds a row. It is called from inside the kernel's loop, so a failure is unchecked. */
    public void write(Sample sample) {
        try {
            printer.print(timeline.timeAt(sample.step()));
            for (int probe = 0; probe < probes; probe++) {
                PointState state = sample.probe(probe);
                for (Quantity column : COLUMNS) {
                    printer.print(column.of(state));
                }
            }
            printer.println();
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
