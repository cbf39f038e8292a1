package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** {@code probes.csv} and {@code energy.csv}. */
public final class Tables implements Output, Closeable {
    /** The bytes that a table held at some moment, and their CRC-32C. */
    public record Mark(long length, long checksum) {}

    /** How far both tables had got. */
    public record Marks(Mark probes, Mark energy) {
        /** The first table that no longer begins with those bytes. */
        public Optional<Path> spoiltIn(ResultFolder folder, boolean narrowEnergy) {
            if (!CsvFile.reaches(folder.probes(), probes)) {
                return Optional.of(folder.probes());
            }
            boolean sound = narrowEnergy
                    ? NarrowEnergy.reaches(folder.energy(), energy)
                    : CsvFile.reaches(folder.energy(), energy);
            return sound ? Optional.empty() : Optional.of(folder.energy());
        }

        /** Gives the {@code lattice} column to a table that was marked without it, and returns the marks that then hold. */
        public Marks widenEnergyIn(ResultFolder folder) throws IOException {
            return new Marks(probes, NarrowEnergy.widen(folder.energy(), energy));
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
                CsvFile.create(folder.probes(), columns.header()), CsvFile.create(folder.energy(), EnergyRow.HEADER));
    }

    /** Cuts the tables back to their marks, and shows the rows that remain to other outputs. */
    public static Tables reopen(ResultFolder folder, Marks marks, List<Output> others) throws IOException {
        Tables tables = new Tables(
                CsvFile.reopen(folder.probes(), marks.probes()), CsvFile.reopen(folder.energy(), marks.energy()));
        replay(folder.probes(), others, (other, values) -> other.addProbes(new ProbeRow(values)));
        replay(folder.energy(), others, (other, values) -> other.addEnergy(EnergyRow.of(values)));
        return tables;
    }

    private interface Delivery {
        void accept(Output other, List<Double> values) throws IOException;
    }

    private static void replay(Path file, List<Output> others, Delivery delivery) throws IOException {
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CsvText.FORMAT)) {
            for (Iterator<CSVRecord> rows = parser.stream().skip(1).iterator(); rows.hasNext(); ) {
                List<Double> values = rows.next().stream().map(Double::valueOf).toList();
                for (Output other : others) {
                    delivery.accept(other, values);
                }
            }
        }
    }

    @Override
    public void addProbes(ProbeRow row) throws IOException {
        probes.write(row.values());
    }

    @Override
    public void addEnergy(EnergyRow row) throws IOException {
        energy.write(row.values());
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
