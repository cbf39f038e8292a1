package org.piola.formats.shape;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.stream.ImageInputStream;

/** One directory of a TIFF, or of a JPEG's Exif block, for the few tags that must be known before ImageIO reads it. */
final class TiffTags {
    private static final int ENTRY_BYTES = 12;
    private static final int LITTLE_ENDIAN = 0x4949;
    private static final int SHORT = 3;
    private static final int LONG = 4;

    private final ImageInputStream in;
    private final long header;
    private final Map<Integer, Long> entries = new HashMap<>();
    private final long link;

    private TiffTags(ImageInputStream in, long header, long pointer) throws IOException {
        this.in = in;
        this.header = header;
        in.seek(pointer);
        long directory = header + in.readUnsignedInt();
        in.seek(directory);
        link = directory + Short.BYTES + (long) ENTRY_BYTES * in.readUnsignedShort();
        for (long entry = directory + Short.BYTES; entry < link; entry += ENTRY_BYTES) {
            in.seek(entry);
            entries.put(in.readUnsignedShort(), entry);
        }
    }

    /** Sets the stream's byte order to the file's. */
    static TiffTags first(ImageInputStream in, long header) throws IOException {
        in.seek(header);
        in.setByteOrder(in.readUnsignedShort() == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return new TiffTags(in, header, header + Integer.BYTES);
    }

    boolean isLast() throws IOException {
        in.seek(link);
        return in.readInt() == 0;
    }

    TiffTags next() throws IOException {
        return new TiffTags(in, header, link);
    }

    /** The first of a tag's whole numbers. */
    int value(int tag, int absent) throws IOException {
        Long entry = entries.get(tag);
        if (entry == null) {
            return absent;
        }
        in.seek(entry + Short.BYTES);
        int type = in.readUnsignedShort();
        if (type != SHORT && type != LONG) {
            return absent;
        }
        if (in.readUnsignedInt() * (type == SHORT ? Short.BYTES : Integer.BYTES) > Integer.BYTES) {
            in.seek(header + in.readUnsignedInt());
        }
        return type == SHORT ? in.readUnsignedShort() : in.readInt();
    }

    /** Where in the file the entry of a tag starts, or -1. */
    long position(int tag) {
        return entries.getOrDefault(tag, -1L);
    }
}
