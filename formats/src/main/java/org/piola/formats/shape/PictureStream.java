package org.piola.formats.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * One page of a TIFF, as ImageIO is shown it: the file, with a plain directory for that page added at its end. So the JDK
 * decodes the pixels of files whose directories it cannot follow, such as a BigTIFF.
 */
final class PictureStream extends ImageInputStreamImpl {
    /** Offsets in a plain directory have 32 bits, and it needs some room of its own. */
    static final long MAX_BYTES = 4_000_000_000L;

    private static final int ENTRY_BYTES = 12;
    private static final short CLASSIC_TIFF = 42;

    private final ImageInputStream file;
    private final long end;
    private final byte[] header;
    private final byte[] directory;

    /** A change replaces the values of a tag, or with none takes the tag out. */
    PictureStream(ImageInputStream file, TiffTags tags, Map<Integer, long[]> changes) throws IOException {
        this.file = file;
        end = file.length();
        ByteOrder order = file.getByteOrder();
        header = ByteBuffer.allocate(Long.BYTES)
                .order(order)
                .putShort((short) (order == ByteOrder.LITTLE_ENDIAN ? 0x4949 : 0x4D4D))
                .putShort(CLASSIC_TIFF)
                .putInt((int) end)
                .array();
        Map<Integer, long[]> numbers = new HashMap<>(changes);
        for (Map.Entry<Integer, TiffTags.Entry> tag : tags.entries().entrySet()) {
            if (tag.getValue().type() > TIFFTag.MAX_DATATYPE && !changes.containsKey(tag.getKey())) {
                numbers.put(tag.getKey(), tags.numbers(tag.getValue()));
            }
        }
        directory = directoryOf(tags, numbers, order);
    }

    private byte[] directoryOf(TiffTags tags, Map<Integer, long[]> numbers, ByteOrder order) throws IOException {
        List<Integer> kept = Stream.concat(tags.entries().keySet().stream(), numbers.keySet().stream())
                .filter(tag -> numbers.getOrDefault(tag, new long[1]).length > 0)
                .distinct()
                .sorted()
                .toList();
        int spare = Short.BYTES + ENTRY_BYTES * kept.size() + Integer.BYTES;
        ByteBuffer out = ByteBuffer.allocate(spare
                        + Integer.BYTES
                                * numbers.values().stream()
                                        .mapToInt(values -> values.length)
                                        .sum())
                .order(order);
        out.putShort((short) kept.size());
        for (int tag : kept) {
            long[] values = numbers.get(tag);
            out.putShort((short) tag);
            if (values == null) {
                TiffTags.Entry entry = Objects.requireNonNull(tags.entries().get(tag));
                out.putShort((short) entry.type()).putInt((int) entry.count());
                if (entry.bytes() > Integer.BYTES) {
                    out.putInt((int) entry.position());
                } else {
                    out.put(Arrays.copyOf(tags.bytes(entry), Integer.BYTES));
                }
            } else if (values.length == 1 && values[0] >> Short.SIZE == 0 && !isOnlyLong(tag)) {
                out.putShort((short) TIFFTag.TIFF_SHORT)
                        .putInt(1)
                        .putShort((short) values[0])
                        .putShort((short) 0);
            } else {
                out.putShort((short) TIFFTag.TIFF_LONG).putInt(values.length).putInt((int)
                        (values.length == 1 ? values[0] : end + spare));
                for (long value : values) {
                    out.putInt(spare, (int) value);
                    spare += Integer.BYTES;
                }
            }
        }
        return out.array();
    }

    private static boolean isOnlyLong(int tag) {
        TIFFTag known = BaselineTIFFTagSet.getInstance().getTag(tag);
        return known != null && !known.isDataTypeOK(TIFFTag.TIFF_SHORT);
    }

    @Override
    public long length() {
        return end + directory.length;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        bitOffset = 0;
        if (streamPos >= length()) {
            return -1;
        }
        int count;
        if (streamPos < header.length || streamPos >= end) {
            byte[] part = streamPos < end ? header : directory;
            int from = (int) (streamPos < end ? streamPos : streamPos - end);
            count = Math.min(length, part.length - from);
            System.arraycopy(part, from, bytes, offset, count);
        } else {
            file.seek(streamPos);
            count = file.read(bytes, offset, length);
        }
        streamPos += count;
        return count;
    }
}
