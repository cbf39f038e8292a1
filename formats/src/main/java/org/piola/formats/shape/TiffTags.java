package org.piola.formats.shape;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;

/** One directory of a TIFF, a BigTIFF, or a JPEG's Exif block. */
final class TiffTags {
    private static final int LITTLE_ENDIAN = 0x4949;
    private static final int BIG_TIFF = 43;
    private static final int MOST_ENTRIES = 1 << 16;
    private static final int MOST_VALUES = 1 << 22;

    /** The bytes of a value, by the number of its type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    /** The values of one tag, and where in the file they are. */
    record Entry(int type, long count, long position) {
        long bytes() {
            return SIZES[type] * count;
        }
    }

    private final ImageInputStream in;
    private final long header;
    private final boolean isBig;
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();
    private final Map<Integer, Long> firstNumbers = new HashMap<>();
    private final long next;

    private TiffTags(ImageInputStream in, long header, boolean isBig, long directory) throws IOException {
        this.in = in;
        this.header = header;
        this.isBig = isBig;
        seek(header + directory);
        long count = isBig ? in.readLong() : in.readUnsignedShort();
        int wide = isBig ? Long.BYTES : Integer.BYTES;
        long start = in.getStreamPosition();
        int entryBytes = 2 * Short.BYTES + 2 * wide;
        require(count >= 0 && count < MOST_ENTRIES);
        for (long at = start; at < start + count * entryBytes; at += entryBytes) {
            seek(at);
            int tag = in.readUnsignedShort();
            int type = in.readUnsignedShort();
            long values = offset();
            if (type < SIZES.length && SIZES[type] > 0 && values > 0 && values <= Integer.MAX_VALUE) {
                Entry entry = new Entry(
                        type, values, SIZES[type] * values <= wide ? in.getStreamPosition() : header + offset());
                entries.put(tag, entry);
                if (tag < BaselineTIFFTagSet.TAG_JPEG_TABLES
                        && (type == TIFFTag.TIFF_SHORT || type == TIFFTag.TIFF_LONG || type > TIFFTag.MAX_DATATYPE)) {
                    seek(entry.position());
                    firstNumbers.put(tag, number(type));
                }
            }
        }
        seek(start + count * entryBytes);
        next = offset();
    }

    /** Sets the stream's byte order to the file's. */
    static TiffTags first(ImageInputStream in, long header) throws IOException {
        in.seek(header);
        in.setByteOrder(in.readUnsignedShort() == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean isBig = in.readUnsignedShort() == BIG_TIFF;
        in.skipBytes(isBig ? Integer.BYTES : 0);
        return new TiffTags(in, header, isBig, isBig ? in.readLong() : in.readUnsignedInt());
    }

    private long offset() throws IOException {
        return isBig ? in.readLong() : in.readUnsignedInt();
    }

    private long number(int type) throws IOException {
        return SIZES[type] == Long.BYTES
                ? in.readLong()
                : SIZES[type] == Integer.BYTES ? in.readUnsignedInt() : in.readUnsignedShort();
    }

    private void seek(long position) throws IOException {
        require(position >= 0 && position <= in.length());
        in.seek(position);
    }

    private static void require(boolean isWithinFile) throws EOFException {
        if (!isWithinFile) {
            throw new EOFException();
        }
    }

    boolean isLast() {
        return next == 0;
    }

    TiffTags next() throws IOException {
        return new TiffTags(in, header, isBig, next);
    }

    /** In the order of their tags. */
    Map<Integer, Entry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    /** The first of a tag's whole numbers. */
    int value(int tag, int absent) {
        return (int) Math.min(Integer.MAX_VALUE, firstNumbers.getOrDefault(tag, (long) absent));
    }

    long[] numbers(Entry entry) throws IOException {
        require(entry.count() <= MOST_VALUES && entry.bytes() <= in.length());
        seek(entry.position());
        long[] numbers = new long[(int) entry.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(entry.type());
        }
        return numbers;
    }

    /** Its first few million bytes. */
    byte[] bytes(Entry entry) throws IOException {
        seek(entry.position());
        byte[] bytes = new byte[(int) Math.min(entry.bytes(), MOST_VALUES)];
        in.readFully(bytes);
        return bytes;
    }

    String text(int tag) throws IOException {
        Entry entry = entries.get(tag);
        return entry == null ? "" : new String(bytes(entry), StandardCharsets.UTF_8).replace("\0", "");
    }

    /** A fraction, or 1 if there is none. */
    double ratio(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null || entry.type() != TIFFTag.TIFF_RATIONAL) {
            return 1;
        }
        seek(entry.position());
        double numerator = (double) in.readUnsignedInt();
        return numerator / (double) in.readUnsignedInt();
    }
}
