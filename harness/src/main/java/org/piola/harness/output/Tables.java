package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** {@code probes.csv} and {@code energy.csv}, which grow together. */
public final class Tables implements Closeable {
    /** The bytes that a table held at some moment, and their CRC-32C. */
    public record Mark(long length, long checksum) {}

    /** How far both tables had got. */
    public record Marks(Mark probes, Mark energy) {
        /** The first table that no longer begins with those bytes. */
        public Optional<Path> spoiltIn(ResultFolder folder) {
            if (!CsvFile.reaches(folder.probes(), probes)) {
                return Optional.of(folder.probes());
            }
            return CsvFile.reaches(folder.energy(), energy) ? Optional.empty() : Optional.of(folder.energy());
        }
    }

    private final CsvFile probes;
    private final CsvFile energy;

    private Tables(CsvFile probes, CsvFile energy) {
        this.probes = probes;
        this.energy = energy;
    }

    public static Tables create(ResultFolder folder, Columns columns) throws IOException {
        return new Tables(
                CsvFile.create(folder.probes(), columns.ofProbes()), CsvFile.create(folder.energy(), Columns.ENERGY));
    }

    /** Cuts the tables back to their marks, and shows the rows that remain to a listener. */
    public static Tables reopen(ResultFolder folder, Marks marks, Consumer<Reading> listener) throws IOException {
        Tables tables = new Tables(
                CsvFile.reopen(folder.probes(), marks.probes()), CsvFile.reopen(folder.energy(), marks.energy()));
        try (CSVParser probeRows = CSVParser.parse(folder.probes(), StandardCharsets.UTF_8, CsvFile.FORMAT);
                CSVParser energyRows = CSVParser.parse(folder.energy(), StandardCharsets.UTF_8, CsvFile.FORMAT)) {
            Iterator<CSVRecord> energies = energyRows.stream().skip(1).iterator();
            probeRows.stream()
                    .skip(1)
                    .forEachOrdered(row -> listener.accept(new Reading(numbers(row), numbers(energies.next()))));
        }
        return tables;
    }

    private static List<Double> numbers(CSVRecord row) {
        return row.stream().map(Double::valueOf).toList();
    }

    public void write(Reading reading) throws IOException {
        probes.write(reading.probeRow());
        energy.write(reading.energyRow());
    }

    /** Puts the rows so far on the disk. */
    public Marks mark() throws IOException {
        return new Marks(probes.mark(), energy.mark());
    }

    @Override
    public void close() throws IOException {
        try (energy) {
            probes.close();
        }
    }
}
