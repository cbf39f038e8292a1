package org.piola.formats.shape;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.function.LongPredicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.piola.formats.input.FileErrors;

/**
 * Where and how a scan stores its numbers.
 *
 * @param start where in the file its encoded data begin, or {@link #AT_END}
 * @param skipped how many of the decoded bytes come before the first sample
 * @param slope a label is this times the stored number, plus the intercept
 */
record Samples(
        Path file,
        long start,
        Encoding encoding,
        long skipped,
        SampleType type,
        ByteOrder order,
        double slope,
        double intercept) {
    /** The samples are the last bytes of the file. */
    static final long AT_END = -1;

    private static final int BUFFER_BYTES = 1 << 16;

    /** Labels that were scaled to fit a type come back only this nearly. */
    private static final double SCALING_SLACK = 0.02;

    enum Encoding {
        RAW,
        TEXT,
        GZIP,
        ZLIB,
        BZIP2
    }

    /** Gives the wanted ones of some samples to the labels, and returns whether the file holds more. */
    boolean copy(long count, LongPredicate wanted, Labels labels) throws ShapeException {
        try (InputStream stored = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES)) {
            long first = start == AT_END ? Files.size(file) - count * type.bytes : start;
            if (first < 0 || first > Files.size(file)) {
                throw new EOFException();
            }
            stored.skipNBytes(first);
            try (InputStream in = decoded(stored)) {
                in.skipNBytes(skipped);
                return encoding == Encoding.TEXT
                        ? copyText(in, count, wanted, labels)
                        : copyBinary(in, count, wanted, labels);
            }
        } catch (FileSystemException e) {
            throw new ShapeException(
                    "keeps its voxels in " + file + ", and that cannot be read: " + FileErrors.reason(e),
                    "Keep the two files together.");
        } catch (IOException e) {
            throw new ShapeException(
                    e instanceof EOFException
                            ? "is cut short: it has fewer voxels than its header says"
                            : "has damaged voxels",
                    "Copy or save it again.");
        }
    }

    private InputStream decoded(InputStream stored) throws IOException {
        return switch (encoding) {
            case RAW, TEXT -> stored;
            case GZIP -> new GZIPInputStream(stored, BUFFER_BYTES);
            case ZLIB -> new InflaterInputStream(stored);
            case BZIP2 -> new BZip2CompressorInputStream(stored, true);
        };
    }

    private boolean copyBinary(InputStream in, long count, LongPredicate wanted, Labels labels)
            throws IOException, ShapeException {
        ByteBuffer data = ByteBuffer.allocate(BUFFER_BYTES).order(order);
        boolean isScaled = slope != 1 || intercept != 0;
        for (long index = 0; index < count; ) {
            int length = (int) Math.min(BUFFER_BYTES, (count - index) * type.bytes);
            if (in.readNBytes(data.array(), 0, length) < length) {
                throw new EOFException();
            }
            for (int at = 0; at < length; at += type.bytes, index++) {
                if (wanted.test(index)) {
                    labels.add(
                            type.isWhole() && !isScaled
                                    ? type.whole(data, at)
                                    : Labels.whole(
                                            slope * type.number(data, at) + intercept, isScaled ? SCALING_SLACK : 0));
                }
            }
        }
        // Reading to the end tests the checksum. A line end after the data is harmless.
        return in.readNBytes(3).length == 3;
    }

    private static boolean copyText(InputStream in, long count, LongPredicate wanted, Labels labels)
            throws ShapeException {
        Scanner words = new Scanner(in, StandardCharsets.ISO_8859_1).useDelimiter("[\\s,]+");
        try {
            for (long index = 0; index < count; index++) {
                String word = words.next();
                if (wanted.test(index)) {
                    labels.add(Labels.whole(Double.parseDouble(word), 0));
                }
            }
        } catch (NumberFormatException | NoSuchElementException e) {
            throw new ShapeException(
                    "has fewer numbers than its header says, or other text among them", "Copy or save it again.");
        }
        return words.hasNext();
    }
}
