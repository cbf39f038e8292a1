package org.piola.harness.output;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** A table of numbers. Each row is written whole and at once, so the file can be plotted while the run goes on. */
final class CsvFile implements Closeable {

    private final Path file;
    private final FileChannel channel;
    private final CRC32C checksum;
    private long length;

    private CsvFile(Path file, long length, CRC32C checksum, StandardOpenOption... options) throws IOException {
        this.file = file;
        this.length = length;
        this.checksum = checksum;
        try {
            channel = FileChannel.open(file, options).truncate(length).position(length);
        } catch (IOException e) {
            throw WholeFile.cannotWrite(file, e);
        }
    }

    /** Creates the file, which must not exist, with its header. */
    static CsvFile create(Path file, List<String> header) throws IOException {
        CsvFile csv = new CsvFile(file, 0, new CRC32C(), StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        csv.append(CsvText.FORMAT.format(header.stream().map(CsvText::of).toArray()) + "\n");
        return csv;
    }

    /** Cuts the file back to a mark, to go on from there. */
    static CsvFile reopen(Path file, Tables.Mark mark) throws IOException {
        return new CsvFile(file, mark.length(), checksumOfStart(file, mark.length()), StandardOpenOption.WRITE);
    }

    static boolean reaches(Path file, Tables.Mark mark) {
        try {
            return checksumOfStart(file, mark.length()).getValue() == mark.checksum();
        } catch (IOException shortOrMissing) {
            return false;
        }
    }

    private static CRC32C checksumOfStart(Path file, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        try (InputStream in = new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), checksum)) {
            in.skipNBytes(length);
        }
        return checksum;
    }

    void write(List<Double> row) throws IOException {
        StringBuilder line = new StringBuilder();
        for (double value : row) {
            line.append(value).append(',');
        }
        line.setCharAt(line.length() - 1, '\n');
        append(line.toString());
    }

    private void append(String line) throws IOException {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                channel.write(rest);
            }
        } catch (IOException e) {
            // Half a number would read as another number.
            dropPartialRow(e);
            throw WholeFile.cannotWrite(file, e);
        }
        checksum.update(bytes);
        length += bytes.length;
    }

    private void dropPartialRow(IOException failure) {
        try {
            channel.truncate(length);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    /** Puts the rows so far on the disk. */
    Tables.Mark mark() throws IOException {
        try {
            channel.force(false);
        } catch (IOException e) {
            throw WholeFile.cannotWrite(file, e);
        }
        return new Tables.Mark(length, checksum.getValue());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
